import type { Language, Languages } from "./languages.ts";

/** The byte before was the last of a cell that is not sure. */
export interface Doubt {
  readonly slot: number;
  /** What may follow, once the cell has been set aside to be read. */
  readonly rest: Language;
}

/** Lets a record go on past a cell that is not sure. A doubt stands as a dead end, so none can be passed unseen. */
export class Doubts {
  readonly #languages: Languages;
  readonly #byDeadEnd = new Map<Language, Doubt>();

  constructor(languages: Languages) {
    this.#languages = languages;
  }

  /** Any cell of the shape, and then the rest. Unless the cell is sure, the rest's first symbol leads to a doubt. */
  cellThen(slot: number, shape: Language, sure: Language, rest: Language): Language {
    const languages = this.#languages;
    if (shape === languages.nothing || rest === languages.nothing) return languages.nothing;
    return languages.define(`cell ${slot} ${shape.id} ${sure.id} ${rest.id}`, false, (symbol) => {
      const within = this.cellThen(slot, shape.after(symbol), sure.after(symbol), rest);
      const beyond = shape.hasEmptyText ? rest.after(symbol) : languages.nothing;
      if (beyond === languages.nothing) return within;
      return languages.either([within, sure.hasEmptyText ? beyond : this.#deadEnd({ slot, rest: beyond })]);
    });
  }

  at(language: Language): Doubt | undefined {
    return this.#byDeadEnd.get(language);
  }

  #deadEnd(doubt: Doubt): Language {
    const languages = this.#languages;
    const deadEnd = languages.define(`doubt ${doubt.slot} ${doubt.rest.id}`, false, () => languages.nothing);
    this.#byDeadEnd.set(deadEnd, doubt);
    return deadEnd;
  }
}
