// A strptime or strftime pattern, taken apart and checked.
import { demand } from "../../core/options.ts";
import { quote } from "../../core/quote.ts";

/** The value that a pattern is for. */
export type TemporalKind = "date" | "time" | "datetime";

const PARTS = {
  Y: "year",
  y: "year",
  m: "month",
  b: "month",
  B: "month",
  d: "day",
  e: "day",
  j: "day",
  a: "weekday",
  A: "weekday",
  H: "hour",
  I: "hour",
  p: "half of the day",
  M: "minute",
  S: "second",
  f: "fraction",
  z: "offset",
} as const;

export type Directive = keyof typeof PARTS;

/** A directive, or one character that stands for itself. */
export interface Token {
  readonly directive: Directive | undefined;
  readonly literal: string;
}

const DATE_DIRECTIVES = "YymbBdejaA";
const TIME_DIRECTIVES = "HIpMSf";

function refuse(pattern: string, what: string, hint: string): never {
  throw new TypeError(`Expected a format ${what}, got ${quote(pattern)}: ${hint}`);
}

function tokenize(pattern: string): Token[] {
  demand(typeof pattern === "string" && pattern.trim() !== "", 'a format such as "%Y-%m-%d"', pattern);
  const tokens: Token[] = [];
  for (let at = 0; at < pattern.length; at++) {
    const character = pattern[at]!;
    const letter = character === "%" ? pattern.charAt(++at) : undefined;
    if (letter === undefined || letter === "%") tokens.push({ directive: undefined, literal: character });
    else if (Object.hasOwn(PARTS, letter)) tokens.push({ directive: letter as Directive, literal: "" });
    else {refuse(
        pattern,
        "of known directives",
        `${quote(`%${letter}`)} is none of %${Object.keys(PARTS).join(" %")} %%`,
      );}
  }
  return tokens;
}

/** Whether the token is one of these directives. */
export function isOneOf(token: Token | undefined, directives: string): boolean {
  return token?.directive !== undefined && directives.includes(token.directive);
}

export function isNumeric(token: Token | undefined): boolean {
  return token !== undefined && (isOneOf(token, "YymdejHIMSf") || /\d/.test(token.literal));
}

/** Whether a literal `UTC`, `GMT` or closing `Z` is all that the pattern says of its zone. */
export function namesUtc(pattern: string): boolean {
  const literals = pattern.replace(/%./g, " ").trimEnd();
  return !pattern.includes("%z") && /(?:^|[^A-Za-z])(?:(?:UTC|GMT)(?![A-Za-z+-])|Z$)/.test(literals);
}

/** The tokens of a pattern to write with. Throws if it asks for a part that the kind lacks. */
export function writingTokens(pattern: string, kind: TemporalKind): Token[] {
  const tokens = tokenize(pattern);
  if (kind === "datetime") return tokens;
  const own = kind === "date" ? DATE_DIRECTIVES : TIME_DIRECTIVES;
  const stray = tokens.find((token) => token.directive !== undefined && !isOneOf(token, own))?.directive;
  if (stray !== undefined) refuse(pattern, `for a ${kind}`, `a ${kind} has no ${PARTS[stray]} for %${stray}`);
  return tokens;
}

/** The tokens of a pattern to read with. Throws unless text in it has one whole value of the kind. */
export function readingTokens(pattern: string, kind: TemporalKind): Token[] {
  const tokens = tokenize(pattern.trim());
  const gap = gapIn(tokens, kind);
  if (gap !== undefined) refuse(pattern, `that determines a ${kind}`, gap);
  return tokens;
}

function hasOnlyYearAndMonth(tokens: readonly Token[]): boolean {
  return tokens.every((token) => token.directive === undefined || isOneOf(token, "YymbB"));
}

/** Whether the pattern gives a year or a month, which stands for its first day. */
export const isPeriodFormat = (pattern: string): boolean => hasOnlyYearAndMonth(tokenize(pattern));

function gapIn(tokens: readonly Token[], kind: TemporalKind): string | undefined {
  const has = (directives: string): boolean => tokens.some((token) => isOneOf(token, directives));
  const parts: string[] = tokens.flatMap(({ directive }) => directive === undefined ? [] : [PARTS[directive]]);
  if (has("j")) parts.push("month");
  if (parts.length === 0) return 'it has no directive, as in "%Y-%m-%d %H:%M:%S"';
  const repeated = parts.find((part, index) => parts.indexOf(part) < index);
  if (repeated !== undefined) return `it gives the ${repeated} twice (%m is the month, %M the minute)`;

  const isPeriod = kind !== "time" && hasOnlyYearAndMonth(tokens);
  const needed = [
    ...isPeriod ? ["year"] : kind !== "time" || has(DATE_DIRECTIVES) ? ["year", "month", "day"] : [],
    ...kind === "time" || has("MSf") ? ["hour"] : [],
    ...has("Sf") ? ["minute"] : [],
    ...has("f") ? ["second"] : [],
  ];
  const missing = needed.find((part) => !parts.includes(part));
  if (missing !== undefined) return `it has no ${missing}`;
  if (has("I") !== has("p")) return "%I and %p need each other";
  if (kind === "time" && has("z")) return "a time of day cannot keep the offset of %z";
  const open = tokens.find((token, index) => isOneOf(token, "ef") && isNumeric(tokens[index + 1]));
  return open && `nothing shows where the digits of %${open.directive} end`;
}
