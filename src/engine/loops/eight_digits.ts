// Reads up to eight digits as two 32-bit words (SWAR). A loop over them would end at a place that the processor cannot
// predict, and that costs more than all the arithmetic.

const ZEROS = 0x30303030;
const HIGH_BITS = 0x80808080 | 0;
/** Sets the high bit of each byte that is over 9. */
const OVER_NINE = 0x76767676;

/** By the number of digits, which stand last: the bytes that they take of each word. */
const FIRST_MASKS = /* @__PURE__ */ Int32Array.of(0, 0, 0, 0, 0, -1 << 24, -1 << 16, -1 << 8, -1);
const SECOND_MASKS = /* @__PURE__ */ Int32Array.of(0, -1 << 24, -1 << 16, -1 << 8, -1, -1, -1, -1, -1);

/** The number in the `count` bytes before `end`, or -1 unless those are from one to eight digits. */
export function digitsBefore(view: DataView, end: number, count: number): number {
  if (count < 1 || count > 8 || end < 8) return -1;
  const first = (view.getInt32(end - 8, true) ^ ZEROS) & FIRST_MASKS[count]!;
  const second = (view.getInt32(end - 4, true) ^ ZEROS) & SECOND_MASKS[count]!;
  if (((first + OVER_NINE | first | second + OVER_NINE | second) & HIGH_BITS) !== 0) return -1;
  return Math.imul(fourDigits(first), 10_000) + fourDigits(second) | 0;
}

/** Whether `digitsBefore` would give a number. */
export function areDigitsBefore(view: DataView, end: number, count: number): boolean {
  if (count < 1 || count > 8 || end < 8) return false;
  const first = (view.getInt32(end - 8, true) ^ ZEROS) & FIRST_MASKS[count]!;
  const second = (view.getInt32(end - 4, true) ^ ZEROS) & SECOND_MASKS[count]!;
  return ((first + OVER_NINE | first | second + OVER_NINE | second) & HIGH_BITS) === 0;
}

/** Joins the digits into pairs, and then the pairs. The first digit is the lowest byte. */
function fourDigits(word: number): number {
  const pairs = Math.imul(word, 10) + (word >>> 8) & 0x00ff00ff;
  return Math.imul(pairs, 100) + (pairs >>> 16) & 0xffff;
}
