import type { Pattern } from "../../core/sure_text.ts";
import { BEYOND_ASCII, type Language, type Languages } from "./languages.ts";

/** These keep recursion shallow. */
const MOST_TERMS = 200;
const MOST_DEPTH = 8;

const GROUP_OPENING = /\((?:\?:|\?<\w{1,99}>|(?!\?))/y;
const QUANTIFIER = /(?:([*+?])|\{(\d{1,15})(,(\d{1,15})?)?\})\??/y;
const CHARACTER_CLASS = /\[(?:[^\\\]]|\\[^]){0,999}\]/y;
const ESCAPE = /\\(?:[dDsSwWfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[^\w])/y;
const PROPERTY = /\\[pP]\{[\w=]{1,99}\}/y;
const PLAIN_CHARACTER = /[^$()*+?[\\\]^{|}]/y;

/**
 * Some or all of the texts in which the pattern is found. It is none if the pattern is more than characters, groups,
 * alternatives, quantifiers and anchors at its ends.
 */
export function patternLanguage(languages: Languages, pattern: Pattern): Language {
  return languages.remember(`/${pattern.source}/${pattern.flags}`, () => parse(languages, pattern));
}

function parse(languages: Languages, { source, flags }: Pattern): Language {
  const { anything, emptyText, nothing } = languages;
  const isUnicode = flags.includes("u");
  let at = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(source);
    at += match?.[0].length ?? 0;
    return match;
  }

  const skip = (sign: string): boolean => source[at] === sign && ++at > 0;

  /** It stops before what it does not know. */
  function alternatives(depth: number): Language {
    const beyondEnd = (anchor: string): Language => depth > 0 || skip(anchor) ? emptyText : anything;
    const choices = [];
    do {
      const terms = [beyondEnd("^")];
      for (let next; terms.length < MOST_TERMS && (next = atom(depth));) terms.push(quantified(next));
      choices.push(languages.sequence(...terms, beyondEnd("$")));
    } while (skip("|"));
    return languages.either(choices);
  }

  function atom(depth: number): Language | undefined {
    const start = at;
    if (depth < MOST_DEPTH && take(GROUP_OPENING)) {
      const group = alternatives(depth + 1);
      if (skip(")")) return group;
      at = start;
      return undefined;
    }
    const match = take(PLAIN_CHARACTER) ?? take(CHARACTER_CLASS) ?? take(ESCAPE) ?? (isUnicode ? take(PROPERTY) : null);
    return match === null ? undefined : character(languages, match[0], flags.replace(/[^isu]/g, ""));
  }

  function quantified(part: Language): Language {
    const [token, sign, least, comma, most] = take(QUANTIFIER) ?? [];
    if (token === undefined) return part;
    if (sign !== undefined) return languages.repeat(part, sign === "+" ? 1 : 0, sign === "?" ? 1 : Infinity);
    return languages.repeat(part, Number(least), Number(comma === undefined ? least : most ?? Infinity));
  }

  if (/[^dgimsu]/.test(flags)) return nothing;
  const language = alternatives(0);
  return at === source.length ? language : nothing;
}

/** The platform says which of ASCII a character or a class stands for. Of the rest, only `[^]` is known to take all. */
function character(languages: Languages, source: string, flags: string): Language {
  const code = source.charCodeAt(0);
  if (source.length === 1 && source !== "." && code < BEYOND_ASCII && !flags.includes("i")) {
    return languages.word([code]);
  }
  let matcher: RegExp | undefined;
  return languages.oneSymbol(`/${source}/${flags}`, (symbol) => {
    if (symbol === BEYOND_ASCII) return source === "[^]" && flags.includes("u");
    return (matcher ??= new RegExp(source, flags)).test(String.fromCharCode(symbol));
  });
}
