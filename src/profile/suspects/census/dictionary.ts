import { cut } from "../../../core/quote.ts";
import { copyOf } from "../../accumulators.ts";
import { ruledText } from "./cell_hash.ts";
import { ABSENT, HashIndex } from "./hash_index.ts";

/** Codes take 16 bits. These two are no value's. */
export const BLANK = 0xffff;
export const UNKNOWN = 0xfffe;

export const LONGEST_KEPT = 256;
/** A value takes one unit of room for each so many characters, or part of them. */
const UNIT_LENGTH = 32;
const MOST_ROOM = 49_152;
const ROOM_IN_FILE = 2 ** 20;
/** What is sampled at each rate, as a share of the room. */
const SAMPLED_SHARE = 1 / 64;

/** What the columns of one file share. */
export class FileRoom {
  columns = 0;
  /** Columns that JSON brings late each get less room, but not so much less that it could never run out. */
  left = 1.5 * ROOM_IN_FILE;

  get ofColumn(): number {
    return Math.min(MOST_ROOM, ROOM_IN_FILE / this.columns);
  }
}

/**
 * A column's different values, each with a code and a count. Once its room is full, it takes every second new value,
 * then every fourth, and so on, and counts those from there on. That is Estan and Varghese's "sample and hold".
 */
export class Dictionary {
  /** By code. A text is cut at `LONGEST_KEPT`. A literal is no text in the file, as JSON's `12` is not. */
  readonly texts: string[] = [];
  readonly areLiterals: boolean[] = [];
  /** By code: the cells that were counted, and how many the first of them stands for. */
  readonly counts: number[] = [];
  readonly weights: number[] = [];
  /** One in so many new values is taken. */
  stride = 1;
  /** How many cells are not blank. */
  filled = 0;
  readonly #index = new HashIndex();
  readonly #file: FileRoom;
  #used = 0;
  #passed = 0;

  constructor(file: FileRoom) {
    this.#file = file;
    file.columns++;
  }

  get isSampled(): boolean {
    return this.stride > 1;
  }

  /** Gives each hash its code. */
  encode(hashes: Int32Array, length: number, codes: Uint16Array): void {
    const index = this.#index;
    for (let row = 0; row < length; row++) {
      const high = hashes[2 * row + 1]!;
      const code = high === 0 ? BLANK : index.indexOf(hashes[2 * row]!, high);
      codes[row] = code === ABSENT ? UNKNOWN : code;
    }
  }

  /** The same, and counts them. */
  count(hashes: Int32Array, length: number, cellAt: (row: number) => unknown, codes: Uint16Array): void {
    const index = this.#index, counts = this.counts;
    let blanks = 0;
    for (let row = 0; row < length; row++) {
      const high = hashes[2 * row + 1]!;
      let code = high === 0 ? BLANK : index.indexOf(hashes[2 * row]!, high);
      if (high === 0) blanks++;
      else if (code !== ABSENT) counts[code]!++;
      else code = ++this.#passed < this.stride ? UNKNOWN : this.#add(hashes[2 * row]!, high, cellAt(row));
      codes[row] = code;
    }
    this.filled += length - blanks;
  }

  #add(low: number, high: number, cell: unknown): number {
    const file = this.#file;
    this.#passed = 0;
    if (file.left <= 0 || this.texts.length === UNKNOWN) {
      this.stride *= 2;
      return UNKNOWN;
    }
    const text = copyOf(cut(ruledText(cell), LONGEST_KEPT));
    this.texts.push(text);
    this.areLiterals.push(typeof cell !== "string");
    this.counts.push(1);
    this.weights.push(this.stride);
    const units = Math.ceil(text.length / UNIT_LENGTH);
    file.left -= units;
    this.#used += units;
    if (this.#used >= file.ofColumn * (this.isSampled ? SAMPLED_SHARE : 1)) {
      this.#used = 0;
      this.stride *= 2;
    }
    return this.#index.add(low, high);
  }
}
