// Numbers of one layout, such as `$9,999.99`, differ only in their digits, so they are ordered as their bytes are. One
// that lies between two that the survey has had shows nothing new, as a number or as a text, and need not be read.
import { NULL, TAKEN } from "../../reader/batch/vector.ts";
import { type Cells, SEEN } from "./cells.ts";

const WORDS = 4;
const LONGEST = 4 * WORDS;
const SLOTS = 64;
const MOST_LAYOUTS = 40;

/** The places in a slot. The layout and the two bounds take `WORDS` each. */
const LAYOUT = 0;
const LEAST = 4;
const MOST = 8;
/** Zero in a free slot. */
const LENGTH = 12;
/** Where the first digit stands, or `CLOSED` if the survey has to have every cell of the layout. */
const FIRST_DIGIT = 13;
/** A row of this batch that holds the greatest so far, and may be dropped for a greater one. Otherwise -1. */
const SPARE_ROW = 14;
const SLOT_SIZE = 16;
const CLOSED = -1;

const ZEROS = 0x30303030;

/** By length and word: the bits that belong to the cell. */
const MASKS = /* @__PURE__ */ Int32Array.from({ length: WORDS * (LONGEST + 1) }, (_, at) => {
  const bytes = Math.floor(at / WORDS) - 4 * (at % WORDS);
  return bytes <= 0 ? 0 : -1 << 32 - 8 * Math.min(bytes, 4);
});

/** The cell at hand. Each byte is xored with `0`, so a digit is its value. */
const words = /* @__PURE__ */ new Int32Array(WORDS);

/** The word with its digits cleared. */
function layoutOf(word: number): number {
  const overNine = ((word & 0x7f7f7f7f) + 0x76767676 | word) >>> 7 & 0x01010101;
  return word & Math.imul(overNine, 0xff);
}

const byteAt = (array: Int32Array, first: number, at: number): number =>
  array[first + (at >> 2)]! >>> 24 - 8 * (at & 3) & 0xff;

function compareWith(slots: Int32Array, bound: number): number {
  for (let index = 0; index < WORDS; index++) {
    if (words[index] !== slots[bound + index]) return words[index]! < slots[bound + index]! ? -1 : 1;
  }
  return 0;
}

export class LayoutRanges {
  readonly #slots = new Int32Array(SLOTS * SLOT_SIZE);
  readonly #followsOrder: (cell: unknown) => boolean;
  #layouts = 0;

  /** `followsOrder` says of a layout's first cell whether the least and the greatest like it show all there is. */
  constructor(followsOrder: (cell: unknown) => boolean) {
    this.#followsOrder = followsOrder;
  }

  /** Sets the cells that lie within their layout's range to `SEEN`. False if none is left for the survey. */
  drop(cells: Cells): boolean {
    const { length, starts, ends, states, block: { view } } = cells.vector;
    const slots = this.#slots;
    const lastStart = view.byteLength - LONGEST;
    let isAnyLeft = false;
    for (let row = 0; row < length; row++) {
      const start = starts[row]!;
      const size = ends[row]! - start | 0;
      const state = states[row];
      if (state === NULL || state === SEEN) continue;
      if (state !== TAKEN || size > LONGEST || start > lastStart) {
        isAnyLeft = true;
        continue;
      }
      const a = (view.getInt32(start) ^ ZEROS) & MASKS[WORDS * size]!;
      const b = (view.getInt32(start + 4) ^ ZEROS) & MASKS[WORDS * size + 1]!;
      const c = (view.getInt32(start + 8) ^ ZEROS) & MASKS[WORDS * size + 2]!;
      const d = (view.getInt32(start + 12) ^ ZEROS) & MASKS[WORDS * size + 3]!;
      const slot = slotOf(slots, size, layoutOf(a), layoutOf(b), layoutOf(c), layoutOf(d));
      // The first four bytes settle most cells. No cell is within the bounds of a free or a closed slot.
      if (a > slots[slot + LEAST]! && a < slots[slot + MOST]!) states[row] = SEEN;
      else {
        words[0] = a;
        words[1] = b;
        words[2] = c;
        words[3] = d;
        if (slots[slot + LENGTH] === 0) this.#add(slot, cells, row);
        else if (slots[slot + FIRST_DIGIT] !== CLOSED) widen(slots, slot, states, row);
        isAnyLeft ||= states[row] === TAKEN;
      }
    }
    for (let slot = 0; isAnyLeft && slot < slots.length; slot += SLOT_SIZE) slots[slot + SPARE_ROW] = -1;
    return isAnyLeft;
  }

  #add(slot: number, { vector: { starts, ends }, cellAt }: Cells, row: number): void {
    if (this.#layouts === MOST_LAYOUTS) return;
    this.#layouts++;
    const slots = this.#slots;
    const size = slots[slot + LENGTH] = ends[row]! - starts[row]!;
    slots[slot + SPARE_ROW] = -1;
    let firstDigit = 0;
    while (firstDigit < size && byteAt(words, 0, firstDigit) > 9) firstDigit++;
    slots[slot + FIRST_DIGIT] = firstDigit < size && this.#followsOrder(cellAt(row)) ? firstDigit : CLOSED;
    for (let index = 0; index < WORDS; index++) {
      slots[slot + LAYOUT + index] = layoutOf(words[index]!);
      slots[slot + LEAST + index] = slots[slot + MOST + index] = words[index]!;
    }
  }
}

/** The slot of a layout, or a free one. */
function slotOf(slots: Int32Array, size: number, a: number, b: number, c: number, d: number): number {
  const hash = Math.imul(Math.imul(a + size ^ c << 3, 0x85ebca6b) + (b ^ d << 3) | 0, 0x9e3779b1);
  for (let index = hash >>> 26;; index = index + 1 & SLOTS - 1) {
    const slot = index * SLOT_SIZE;
    const differences = slots[slot + LENGTH]! ^ size | slots[slot + LAYOUT]! ^ a | slots[slot + LAYOUT + 1]! ^ b |
      slots[slot + LAYOUT + 2]! ^ c | slots[slot + LAYOUT + 3]! ^ d;
    if (differences === 0 || slots[slot + LENGTH] === 0) return slot;
  }
}

/** Makes the cell at hand a bound, or drops it. */
function widen(slots: Int32Array, slot: number, states: Uint8Array, row: number): void {
  if (compareWith(slots, slot + MOST) > 0) {
    // Of ascending ids, only the last of a batch is left. The first without a leading zero is news, and stays.
    if (slots[slot + SPARE_ROW]! >= 0) states[slots[slot + SPARE_ROW]!] = SEEN;
    slots[slot + SPARE_ROW] = byteAt(slots, slot + MOST, slots[slot + FIRST_DIGIT]!) === 0 ? -1 : row;
    for (let index = 0; index < WORDS; index++) slots[slot + MOST + index] = words[index]!;
  } else if (compareWith(slots, slot + LEAST) < 0) {
    for (let index = 0; index < WORDS; index++) slots[slot + LEAST + index] = words[index]!;
  } else states[row] = SEEN;
}
