import { UNKNOWN } from "../suspects/census/dictionary.ts";

/** A column with more different values has no value set, however many of them are suspect. */
export const MOST_FOLLOWED = 600;

/** Where each of a column's values comes first and last. In a sorted file, the values so far say nothing of the next. */
export class Spread {
  readonly #firsts: number[] = [];
  readonly #lasts: number[] = [];
  #count = 0;

  add(code: number): void {
    if (code >= UNKNOWN) return;
    this.#count++;
    if (code >= MOST_FOLLOWED) return;
    this.#firsts[code] ??= this.#count;
    this.#lasts[code] = this.#count;
  }

  isInBothHalves(code: number): boolean {
    return this.#firsts[code]! <= this.#count / 2 && this.#lasts[code]! > this.#count / 2;
  }
}
