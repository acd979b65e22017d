// What a survey keeps of the values that pass through it. All of it is bounded.
import { cut } from "../core/quote.ts";
import { compare } from "../validators/order.ts";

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
