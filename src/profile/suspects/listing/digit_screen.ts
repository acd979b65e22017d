// Most cells of a column with very many values are not in its dictionary. Ids, amounts and dates differ only in their
// digits, so such a cell is fine if each of its numbers lies between those of fine cells that are otherwise the same.
import { HashIndex } from "../census/hash_index.ts";

const MOST_RUNS = 8;
const MOST_TEMPLATES = 4096;
const LONGEST_RUN = 15;
/** Whether a later day is real depends on the month. */
const LAST_SURE_DAY = 28;

export class DigitScreen {
  readonly #templates = new HashIndex();
  /** By template and run: the least and the greatest. */
  readonly #ranges: number[] = [];
  /** Of the last cell: the hash of all but the values of its digits, and those values. */
  #low = 0;
  #high = 0;
  #runs = 0;
  readonly #numbers = new Float64Array(MOST_RUNS);
  readonly #hasDays: boolean;

  constructor(hasDays: boolean) {
    this.#hasDays = hasDays;
  }

  passes(bytes: Uint8Array, start: number, end: number): boolean {
    if (!this.#read(bytes, start, end)) return false;
    const template = this.#templates.indexOf(this.#low, this.#high);
    if (template < 0) return false;
    const ranges = this.#ranges, numbers = this.#numbers;
    for (let run = 0, at = 2 * MOST_RUNS * template; run < this.#runs; run++, at += 2) {
      if (numbers[run]! < ranges[at]! || numbers[run]! > ranges[at + 1]!) return false;
    }
    return true;
  }

  /** Says that the cell that did not pass last is fine. */
  widen(): void {
    if (this.#runs === 0) return;
    let template = this.#templates.indexOf(this.#low, this.#high);
    if (template < 0) {
      if (this.#templates.size === MOST_TEMPLATES) return;
      template = this.#templates.add(this.#low, this.#high);
      for (let run = 0; run < MOST_RUNS; run++) this.#ranges.push(Infinity, -Infinity);
    }
    for (let run = 0, at = 2 * MOST_RUNS * template; run < this.#runs; run++, at += 2) {
      const number = this.#numbers[run]!;
      const mayBeDay = this.#hasDays && number > LAST_SURE_DAY && number <= 31;
      this.#ranges[at] = Math.min(this.#ranges[at]!, number);
      this.#ranges[at + 1] = Math.max(this.#ranges[at + 1]!, mayBeDay ? LAST_SURE_DAY : number);
    }
  }

  /** False if the cell has no digits, or too many. */
  #read(bytes: Uint8Array, start: number, end: number): boolean {
    let low = 0, high = end - start, runs = 0;
    this.#runs = 0;
    for (let at = start; at < end;) {
      let sign = bytes[at++]!;
      if (sign >= 0x30 && sign <= 0x39) {
        const first = at - 1;
        let number = sign - 0x30;
        for (; at < end && bytes[at]! >= 0x30 && bytes[at]! <= 0x39; at++) number = number * 10 + bytes[at]! - 0x30;
        if (runs === MOST_RUNS || at - first > LONGEST_RUN) return false;
        this.#numbers[runs++] = number;
        sign = 0x100 + 2 * (at - first) + Number(first === start && sign === 0x30);
      }
      low = Math.imul(low ^ sign, 0x01000193);
      high = Math.imul(high + sign, 0x9e3779b1) ^ high >>> 15;
    }
    this.#low = low;
    this.#high = high | 1;
    this.#runs = runs;
    return runs > 0;
  }
}
