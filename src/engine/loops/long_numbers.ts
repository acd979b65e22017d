// Floats of more than 15 digits, or with an exponent. A pair of doubles holds some 31 digits (Dekker, 1971), which is
// enough to find the nearest double without making a string.
import { isDigit } from "../../core/text.ts";
import { EXACT_DIGITS } from "../../parsers/numbers/numeral.ts";
import type { Block } from "../../reader/batch/block.ts";
import { PARTS, type Vector } from "../../reader/batch/vector.ts";
import { digitsBefore } from "./eight_digits.ts";

/** The place in a vector's `parts` that is 0 if such a float is sure to print as it is written, and else 1. */
export const ROUNDED_PART = 3;

const HEAD_DIGITS = 7;
const MOST_DIGITS = 21;
const MOST_EXPONENT_DIGITS = 3;
/** A double holds every power of ten up to this, and a pair of them up to twice this. */
const LAST_EXACT_POWER = 22;
const ZERO = 0x30;
const MINUS = 0x2d;
const PLUS = 0x2b;

/** What `a * b` loses when it is rounded to `product`. */
function productError(a: number, b: number, product: number): number {
  const splitter = 2 ** 27 + 1;
  const aHigh = a * splitter - (a * splitter - a);
  const bHigh = b * splitter - (b * splitter - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

const POWERS = /* @__PURE__ */ Float64Array.from({ length: 2 * LAST_EXACT_POWER + 1 }, (_, n) => Number(`1e${n}`));
const POWER_ERRORS = /* @__PURE__ */ POWERS.map((power, n) =>
  n <= LAST_EXACT_POWER ? 0 : productError(1e22, POWERS[n - LAST_EXACT_POWER]!, power)
);

const afterDigits = (start: number, count: number, markAt: number, last: number): number =>
  Math.min(start + count + (markAt > start && markAt < start + count ? 1 : 0), last);

/** The number in a few bytes, one of which may be the mark. It is NaN unless the others are digits. */
function digitsIn(block: Block, start: number, end: number, markAt: number): number {
  const isPlain = markAt < start || markAt >= end;
  const quick = isPlain ? digitsBefore(block.view, end, end - start) : -1;
  if (quick >= 0) return quick;
  const { bytes } = block;
  let value = 0;
  for (let at = start; at < end; at++) {
    if (at === markAt) continue;
    if (!isDigit(bytes[at]!)) return NaN;
    value = Math.imul(value, 10) + bytes[at]! - ZERO | 0;
  }
  return value;
}

/** The exponent that stands after an `e`, or NaN. */
function exponentAt(bytes: Uint8Array, start: number, end: number): number {
  const first = bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
  let exponent = first >= end || end - first > MOST_EXPONENT_DIGITS ? NaN : 0;
  for (let at = first; at < end; at++) exponent = isDigit(bytes[at]!) ? exponent * 10 + bytes[at]! - ZERO : NaN;
  return bytes[start] === MINUS ? -exponent : exponent;
}

/**
 * Reads digits from `first` to `last`, with a decimal mark at `markAt` unless that is negative, and then any exponent.
 * Gives NaN unless that is a finite number.
 */
export function readLongNumber(vector: Vector, row: number, first: number, markAt: number, last: number): number {
  const { parts, block } = vector;
  const { bytes } = block;
  const end = vector.ends[row]!;
  const exponent = last === end ? 0 : (bytes[last]! | 0x20) === 0x65 ? exponentAt(bytes, last + 1, end) : NaN;
  let at = first;
  while (at < last && (bytes[at] === ZERO || at === markAt)) at++;
  const count = last - at - (markAt > at ? 1 : 0);
  // In three parts, each of which is a small integer.
  const headEnd = afterDigits(at, HEAD_DIGITS, markAt, last);
  const highEnd = afterDigits(at, EXACT_DIGITS, markAt, last);
  const head = digitsIn(block, at, headEnd, markAt) * POWERS[Math.max(Math.min(count, EXACT_DIGITS) - HEAD_DIGITS, 0)]!;
  const high = head + digitsIn(block, headEnd, highEnd, markAt);
  const low = digitsIn(block, highEnd, last, markAt);
  const scale = exponent - (markAt < 0 ? 0 : last - markAt - 1);
  if (Number.isNaN(scale + high + low)) return NaN;
  parts[PARTS * row + ROUNDED_PART] = 0;
  if (count <= EXACT_DIGITS && Math.abs(scale) <= LAST_EXACT_POWER) {
    return scale < 0 ? high / POWERS[-scale]! : high * POWERS[scale]!;
  }
  if (count <= MOST_DIGITS && Math.abs(scale) < POWERS.length) {
    const shift = POWERS[Math.max(count - EXACT_DIGITS, 0)]!;
    const digits = high * shift;
    const rest = productError(high, shift, digits) + low;
    const power = POWERS[Math.abs(scale)]!;
    const powerError = POWER_ERRORS[Math.abs(scale)]!;
    const rough = scale < 0 ? digits / power : digits * power;
    const correction = scale < 0
      ? (digits - rough * power - productError(rough, power, rough * power) + rest - rough * powerError) / power
      : productError(digits, power, rough) + digits * powerError + rest * power;
    const value = rough + correction;
    const error = correction - (value - rough);
    // Unless it lies all but halfway between two doubles.
    if (value + error * 1.000001 === value) {
      const lastDigits = Math.abs(scale < 0 ? error * power : error / power);
      parts[PARTS * row + ROUNDED_PART] = lastDigits < 0.4999 ? 0 : 1;
      return value;
    }
  }
  const written = markAt < 0
    ? block.slice(first, end)
    : `${block.slice(first, markAt)}.${block.slice(markAt + 1, end)}`;
  const value = Number(written);
  parts[PARTS * row + ROUNDED_PART] = count <= EXACT_DIGITS && value > 1e-300 ? 0 : 1;
  return value === Infinity ? NaN : value;
}
