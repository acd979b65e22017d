import { TAKEN, type Vector } from "../../../reader/batch/vector.ts";
import { hashCell } from "./cell_hash.ts";
import { type Dictionary, LONGEST_KEPT } from "./dictionary.ts";
import { ABSENT, HashIndex } from "./hash_index.ts";

export const MOST_REMEMBERED = 2 ** 20;
export const MOST_REPEATED = 2 ** 18;
/** A whole number below this takes one bit, so there is no limit to how many are remembered. */
const BITMAP_LENGTH = 2 ** 27;
/** Where so many come again, they are meant to. */
const MOST_SHARE = 0.55;
const FIRST_LOOK = 1000;

/** Finds the values, or the rows, that come more than once where most do not. */
export class Repeats {
  /** The hashes that came again. */
  repeated = new HashIndex();
  /** How many there were, and how many of them had come before. */
  total = 0;
  repeats = 0;
  /** So many came again that it has stopped looking. */
  areUsual = false;
  /** It has met one that it had no room to remember. */
  isFull = false;
  #seen = new HashIndex();
  #bitmap = new Uint8Array(0);

  /** Those of a column of text that was not watched, if its dictionary has all values whole and a few came again. */
  static in({ texts, counts, areLiterals, filled, isSampled }: Dictionary): Repeats | undefined {
    const count = filled - texts.length;
    if (isSampled || count === 0 || count > 0.02 * filled || areLiterals.includes(true)) return undefined;
    const [found, hash] = [new Repeats(), new Int32Array(2)];
    found.total = filled;
    found.repeats = count;
    for (const text of texts.filter((_, code) => counts[code]! > 1)) {
      hashCell(text, hash, 0);
      if (text.length < LONGEST_KEPT - 1) found.repeated.add(hash[0]!, hash[1]!);
    }
    return found;
  }

  /** A hash of zero is a blank, which repeats nothing. `vector` has the cells, if they are those of one column. */
  add(hashes: Int32Array, length: number, vector?: Vector): void {
    for (let row = 0; row < length && !this.areUsual; row++) {
      const low = hashes[2 * row]!, high = hashes[2 * row + 1]!;
      if (high === 0) continue;
      this.total++;
      const number = vector === undefined ? -1 : smallNumberAt(vector, row);
      if (number >= 0 ? this.#meetsNumber(number) : this.#meetsHash(low, high)) this.#addRepeat(low, high);
    }
  }

  /** Frees all but `repeated`. */
  forget(): void {
    this.#seen = new HashIndex();
    this.#bitmap = new Uint8Array(0);
  }

  #meetsNumber(number: number): boolean {
    const byte = number >> 3, bit = 1 << (number & 7);
    if (byte >= this.#bitmap.length) {
      const old = this.#bitmap;
      this.#bitmap = new Uint8Array(Math.min(2 * byte + 64, BITMAP_LENGTH / 8));
      this.#bitmap.set(old);
    }
    const bits = this.#bitmap[byte]!;
    this.#bitmap[byte] = bits | bit;
    return (bits & bit) !== 0;
  }

  #meetsHash(low: number, high: number): boolean {
    if (this.#seen.indexOf(low, high) !== ABSENT) return true;
    if (this.#seen.size < MOST_REMEMBERED) this.#seen.add(low, high);
    else this.isFull = true;
    return false;
  }

  #addRepeat(low: number, high: number): void {
    const isNew = this.repeated.indexOf(low, high) === ABSENT;
    if (isNew && this.repeated.size < MOST_REPEATED) this.repeated.add(low, high);
    else this.isFull ||= isNew;
    this.areUsual = ++this.repeats > FIRST_LOOK && this.repeats > MOST_SHARE * this.total;
    if (this.areUsual) this.forget();
  }
}

/** The cell as a number for the bitmap, or -1. With a leading zero it would be another text for the same number. */
function smallNumberAt({ starts, ends, states, block: { bytes } }: Vector, row: number): number {
  const start = starts[row]!, end = ends[row]!;
  if (states[row] !== TAKEN || end - start > 9 || bytes[start] === 0x30) return -1;
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at]! - 0x30;
    if (digit < 0 || digit > 9) return -1;
    number = number * 10 + digit;
  }
  return number < BITMAP_LENGTH ? number : -1;
}
