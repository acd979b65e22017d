/** A symbol is an ASCII code, or this: any other character that is not white space. */
export const BEYOND_ASCII = 0x80;

/** A regular set of texts, known by what may follow each first symbol: its Brzozowski derivatives. */
export class Language {
  readonly id: number;
  readonly hasEmptyText: boolean;
  readonly #derive: (symbol: number) => Language;
  readonly #derived: (Language | undefined)[] = [];

  constructor(id: number, hasEmptyText: boolean, derive: (symbol: number) => Language) {
    this.id = id;
    this.hasEmptyText = hasEmptyText;
    this.#derive = derive;
  }

  /** The rest of each text that begins with the symbol. */
  after(symbol: number): Language {
    return this.#derived[symbol] ??= this.#derive(symbol);
  }
}

/** Makes languages. Those that are built alike are one object, so following derivatives comes back to known ones. */
export class Languages {
  /** A measure of the time and memory that they have taken. */
  size = 0;
  readonly #known = new Map<string, Language>();
  readonly #members = new Map<Language, readonly Language[]>();
  readonly nothing: Language = this.define("nothing", false, () => this.nothing);
  readonly emptyText: Language = this.define("empty text", true, () => this.nothing);
  readonly anything: Language = this.define("anything", true, () => this.anything);

  /** Equal keys must mean equal languages. */
  define(key: string, hasEmptyText: boolean, derive: (symbol: number) => Language): Language {
    return this.#known.get(key) ?? this.remember(key, () => new Language(this.#known.size, hasEmptyText, derive));
  }

  remember(key: string, make: () => Language): Language {
    if (!this.#known.has(key)) {
      this.#known.set(key, make());
      this.size += key.length;
    }
    return this.#known.get(key)!;
  }

  oneSymbol(key: string, has: (symbol: number) => boolean): Language {
    return this.define(`symbol ${key}`, false, (symbol) => has(symbol) ? this.emptyText : this.nothing);
  }

  /** Exactly these symbols, in order. */
  word(symbols: Iterable<number>): Language {
    return Array.from(symbols, (own) => this.oneSymbol(`${own}`, (symbol) => symbol === own))
      .reduceRight((rest, first) => this.#followedBy(first, rest), this.emptyText);
  }

  sequence(...parts: readonly Language[]): Language {
    return parts.reduceRight((rest, first) => this.#followedBy(first, rest), this.emptyText);
  }

  repeat(part: Language, least = 0, most = Infinity): Language {
    if (most === 0) return this.emptyText;
    return this.define(
      `${part.id}{${least},${most}}`,
      least === 0 || part.hasEmptyText,
      (symbol) => this.#followedBy(part.after(symbol), this.repeat(part, Math.max(least - 1, 0), most - 1)),
    );
  }

  either(choices: readonly Language[]): Language {
    const open = choices.filter((choice) => choice !== this.nothing);
    if (open.length < 2) return open[0] ?? this.nothing;
    const members = [...new Set(open.flatMap((choice) => this.#members.get(choice) ?? choice))]
      .sort((a, b) => a.id - b.id);
    if (members.length === 1) return members[0]!;
    const language = this.define(
      members.map(({ id }) => id).join("|"),
      members.some(({ hasEmptyText }) => hasEmptyText),
      (symbol) => this.either(members.map((member) => member.after(symbol))),
    );
    this.#members.set(language, members);
    return language;
  }

  all(demands: readonly Language[]): Language {
    return demands.reduce((others, demand) => this.#both(others, demand), this.anything);
  }

  allBut(language: Language): Language {
    if (language === this.nothing) return this.anything;
    if (language === this.anything) return this.nothing;
    return this.define(`!${language.id}`, !language.hasEmptyText, (symbol) => this.allBut(language.after(symbol)));
  }

  #both(one: Language, other: Language): Language {
    if (one === this.nothing || other === this.anything) return one;
    if (other === this.nothing || one === this.anything) return other;
    return this.define(
      `${one.id}&${other.id}`,
      one.hasEmptyText && other.hasEmptyText,
      (symbol) => this.#both(one.after(symbol), other.after(symbol)),
    );
  }

  #followedBy(first: Language, rest: Language): Language {
    if (first === this.nothing || rest === this.emptyText) return first;
    if (first === this.emptyText || rest === this.nothing) return rest;
    return this.define(`${first.id},${rest.id}`, first.hasEmptyText && rest.hasEmptyText, (symbol) => {
      const withinFirst = this.#followedBy(first.after(symbol), rest);
      return first.hasEmptyText ? this.either([withinFirst, rest.after(symbol)]) : withinFirst;
    });
  }
}
