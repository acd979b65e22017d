import { isSpace } from "../../core/text.ts";
import { SPACE } from "../tokenize/text_window.ts";
import type { Block } from "./block.ts";

/** A cell that every loop so far has taken. */
export const TAKEN = 0;
/** The same, for text that still has its quotes doubled. */
export const ESCAPED = 1;
export const NULL = 2;
/** A cell that is left to the type's `read`. */
export const UNREAD = 3;

/** How many of `parts` each cell has. */
export const PARTS = 4;

/** By byte: 1 if it may be part of white space. */
export const MAY_BE_SPACE = /* @__PURE__ */ Uint8Array.from(
  { length: 256 },
  (_, byte) => Number(byte >= 0x80 || isSpace(byte)),
);

/** One column of a batch. Its arrays are by row, and are used again for the next batch. */
export class Vector {
  readonly block: Block;
  length = 0;
  /** Each cell's bytes in the block, without quotes and padding. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly states: Uint8Array;
  /** What a loop has read: a number that orders the values, and the parts of a date or time. */
  readonly numbers: Float64Array;
  readonly parts: Int32Array;
  /** Set to 1 for a row in which a cell is left unread. Several vectors may share it. */
  readonly pending: Uint8Array;
  /** Whether a blank cell is `NULL`, and whether padding may be dropped. If not, the cell is left. */
  takesNull = true;
  trims = true;
  /** Which of JSON's unquoted values to take by their text. */
  literal: "number" | "boolean" | undefined = undefined;
  /** The doubled character, if any cell is `ESCAPED`. */
  quote: string | undefined = undefined;

  constructor(block: Block, pending: Uint8Array) {
    this.block = block;
    this.pending = pending;
    this.starts = new Int32Array(pending.length);
    this.ends = new Int32Array(pending.length);
    this.states = new Uint8Array(pending.length);
    this.numbers = new Float64Array(pending.length);
    this.parts = new Int32Array(PARTS * pending.length);
  }

  place(row: number, bytes: Uint8Array, start: number, end: number): void {
    if (start === end || (MAY_BE_SPACE[bytes[start]!]! | MAY_BE_SPACE[bytes[end - 1]!]!) !== 0) {
      return this.#placeTrimmed(row, bytes, start, end);
    }
    this.starts[row] = start;
    this.ends[row] = end;
    this.states[row] = TAKEN;
  }

  placeNull(row: number): void {
    if (this.takesNull) this.states[row] = NULL;
    else this.leave(row);
  }

  leave(row: number): void {
    this.states[row] = UNREAD;
    this.pending[row] = 1;
  }

  /** The text of a cell that is `TAKEN` or `ESCAPED`. */
  text(row: number): string {
    const text = this.block.slice(this.starts[row]!, this.ends[row]!);
    return this.states[row] === ESCAPED ? text.replaceAll(this.quote! + this.quote, () => this.quote!) : text;
  }

  #placeTrimmed(row: number, bytes: Uint8Array, start: number, end: number): void {
    let first = start;
    let last = end;
    // Padding is nearly always spaces.
    while (first < last && bytes[last - 1 | 0] === SPACE) last--;
    while (first < last && bytes[first] === SPACE) first++;
    if (first < last && (MAY_BE_SPACE[bytes[first]!]! | MAY_BE_SPACE[bytes[last - 1 | 0]!]!) !== 0) {
      for (let length; first < last && (length = spaceAt(bytes, first)) > 0;) first += length;
      for (let length; first < last && (length = spaceBefore(bytes, last)) > 0;) last -= length;
    }
    if (first === last) return this.placeNull(row);
    if (!this.trims && last - first < end - start) return this.leave(row);
    this.starts[row] = first;
    this.ends[row] = last;
    this.states[row] = TAKEN;
  }
}

/** How many bytes the white space takes that begins here. Zero if none does. */
export function spaceAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0x80) return MAY_BE_SPACE[lead]!;
  if (lead < 0xc0 || lead >= 0xf0) return 0;
  const second = bytes[at + 1]! & 0x3f;
  if (lead < 0xe0) return isSpace((lead & 0x1f) << 6 | second) ? 2 : 0;
  return isSpace((lead & 0x0f) << 12 | second << 6 | bytes[at + 2]! & 0x3f) ? 3 : 0;
}

/** The same for white space that ends here. */
export function spaceBefore(bytes: Uint8Array, end: number): number {
  let at = end - 1;
  while ((bytes[at]! & 0xc0) === 0x80) at--;
  return spaceAt(bytes, at);
}
