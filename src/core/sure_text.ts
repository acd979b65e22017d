// Types and checks describe the text that surely passes them, so that `check` can count a row without reading it.
// A description may leave out text that passes. It never takes in text that fails.
import type { Fault } from "./fault.ts";

/** A regular expression as data. Those that we write are never run, only turned into an automaton. */
export type Pattern = Pick<RegExp, "source" | "flags">;

/** Short, trimmed ASCII text that surely fails with the code of this Fault. Without a pattern, there is none. */
export interface Refusal {
  readonly pattern: Pattern | undefined;
  /** It is the text that does not match. */
  readonly isNegated?: boolean;
  readonly fault: Fault;
}

/** What a type knows of the trimmed text that it reads. A method gives undefined for what it cannot describe. */
export interface SureText {
  /** The type reads any text that matches all of these. */
  readonly patterns: readonly Pattern[];
  /** `"itself"`: the value is the text. `"number"` and `"boolean"`: JSON may write the value without quotes. */
  readonly value?: "itself" | "number" | "boolean" | undefined;
  /** A type that wraps this one, and reads more, must drop these. */
  readonly refusals?: readonly Refusal[] | undefined;
  /** Of the text that it reads, the part whose value is at least this. */
  readonly atLeast?: (bound: unknown) => Pattern | undefined;
  readonly atMost?: (bound: unknown) => Pattern | undefined;
  readonly withinScale?: (decimals: number) => Pattern | undefined;
}

/** The patterns that a type's sure text must match too, if it is to pass a check. */
export type Narrowing = (text: SureText) => readonly (Pattern | undefined)[];

/** For a check of text, which says nothing of the text of other values. */
export function ofText(describe: () => Pattern | readonly Pattern[] | undefined): Narrowing {
  return ({ value }) => [value === "itself" ? describe() : undefined].flat();
}

/** The same for its refusals. */
export function refusingText(describe: () => readonly Refusal[]): (text: SureText) => readonly Refusal[] {
  return ({ value }) => value === "itself" ? describe() : [];
}

export const anyText = (): SureText => ({ patterns: [], value: "itself" });

const MOST_WORDS = 500;

/** Matches a whole text that is any of the alternatives. */
export function whole(...alternatives: string[]): Pattern {
  return { source: `^(?:${alternatives.join("|") || "[]"})$`, flags: "u" };
}

export function literal(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
}

/** Matches any of the words, unless they are too many to be worth it. */
export function anyWord(words: readonly string[]): Pattern | undefined {
  return words.length > MOST_WORDS ? undefined : whole(...words.map(literal));
}

/** The alternatives for text that has the form of `limit`, and digits that come no earlier, or no later, than its. */
export function digitsBeyond(limit: string, side: "above" | "below"): string[] {
  const differing = [...limit].flatMap((sign, at) => {
    const [least, most] = side === "above" ? [Number(sign) + 1, 9] : [0, Number(sign) - 1];
    const rest = limit.slice(at + 1).replace(/\d/g, "\\d");
    return least <= most ? `${limit.slice(0, at)}[${least}-${most}]${rest}` : [];
  });
  return [limit, ...differing];
}
