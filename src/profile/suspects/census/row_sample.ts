import { BLANK } from "./dictionary.ts";

/** Columns after these are compared with no other. */
export const MOST_COMPARED = 64;
const MOST_ROWS = 2 ** 18;

/** The codes of a file's rows: all of them, then every second, every fourth, and so on. */
export class RowSample {
  length = 0;
  stride = 1;
  /** By slot and row. */
  readonly #columns: Uint16Array[] = [];
  #capacity = 1024;
  #rows = 0;
  /** The rows of the batch at hand that it takes. */
  #picked: number[] = [];

  codesOf(slot: number): Uint16Array {
    return this.#column(slot).subarray(0, this.length);
  }

  /** Makes room for the next rows, whose cells are blank until `set` gives them. A row with the hash zero is left out. */
  extend(rowHashes: Int32Array, length: number): void {
    this.#picked = [];
    for (let row = 0; row < length; row++) {
      if (rowHashes[2 * row + 1] === 0 || this.#rows++ % this.stride !== 0) continue;
      this.#picked.push(row);
      if (++this.length === MOST_ROWS) this.#thin();
    }
    if (this.length <= this.#capacity) return;
    this.#capacity = Math.min(4 * this.#capacity, MOST_ROWS);
    this.#columns.forEach((codes, slot) => {
      this.#columns[slot] = new Uint16Array(this.#capacity).fill(BLANK);
      this.#columns[slot].set(codes);
    });
  }

  set(slot: number, codes: Uint16Array): void {
    if (slot >= MOST_COMPARED) return;
    const [column, picked] = [this.#column(slot), this.#picked];
    for (let at = 0, to = this.length - picked.length; at < picked.length; at++) column[to + at] = codes[picked[at]!]!;
  }

  #column(slot: number): Uint16Array {
    return this.#columns[slot] ??= new Uint16Array(this.#capacity).fill(BLANK);
  }

  #thin(): void {
    const firstPicked = this.length - this.#picked.length;
    this.#picked = this.#picked.filter((_, at) => (firstPicked + at) % 2 === 0);
    this.length /= 2;
    this.stride *= 2;
    this.#columns.forEach((codes) => {
      for (let row = 0; row < MOST_ROWS / 2; row++) codes[row] = codes[2 * row]!;
      codes.fill(BLANK, MOST_ROWS / 2);
    });
  }
}
