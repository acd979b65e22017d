// What a survey keeps of the values that pass through it. All of it is bounded.
import { cut } from "../core/quote.ts";
import { compare } from "../validators/order.ts";

const MOST_DISTINCT_IN_COLUMN = 10_000;
const MOST_DISTINCT_IN_FILE = 500_000;
const LONGEST_KEPT_WHOLE = 40;

/** A slice keeps its whole chunk alive, and a copy does not. */
export function copyOf(text: string): string {
  return JSON.parse(JSON.stringify(text));
}

export const excerptOf = (text: string): string => copyOf(cut(text));

/** The least and the greatest of some values. */
export class Extremes<T> {
  min: T | undefined;
  max: T | undefined;

  /** `keep` gives the form of a value that may be held on to. */
  add(value: T, keep?: (value: T) => T): void {
    if (this.min === undefined || precedes(value, this.min)) this.min = keep ? keep(value) : value;
    if (this.max === undefined || precedes(this.max, value)) this.max = keep ? keep(value) : value;
  }
}

function precedes<T>(a: T, b: T): boolean {
  return typeof a === "object" || typeof b === "object" ? compare(a, b) < 0 : a < b;
}

/** The room for distinct values that the columns of one file share. */
export class Allowance {
  left = MOST_DISTINCT_IN_FILE;
}

/** Counts different texts until the column's room, or the file's, is used up. */
export class DistinctTexts {
  capped = false;
  readonly #seen = new Set<string | number>();
  readonly #allowance: Allowance;

  constructor(allowance: Allowance) {
    this.#allowance = allowance;
  }

  get count(): number {
    return this.#seen.size;
  }

  /** The short ones. */
  get texts(): string[] {
    return [...this.#seen].filter((key) => typeof key === "string");
  }

  /** Gives true only if this very text has come before. */
  add(text: string): boolean {
    const isShort = text.length <= LONGEST_KEPT_WHOLE;
    if (this.capped) return isShort && this.#seen.has(text);
    const key = isShort ? text : hashOf(text);
    if (this.#seen.has(key)) return isShort;
    this.capped = this.#seen.size === MOST_DISTINCT_IN_COLUMN || this.#allowance.left === 0;
    if (this.capped) return false;
    this.#seen.add(isShort ? copyOf(text) : key);
    this.#allowance.left--;
    return false;
  }
}

/** 53 bits, from two multiplicative hashes. */
function hashOf(text: string): number {
  let [low, high] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ code, 0x9e3779b1);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
