import { kindOf } from "../../core/kinds.ts";
import { isAscii } from "../../core/text.ts";
import type { NumberForm } from "../../parsers/form.ts";
import { exactDecimal } from "../../parsers/numbers/decimal.ts";
import { decimalMarkOf, EXACT_DIGITS, groupMarksOf } from "../../parsers/numbers/numeral.ts";
import { PARTS, TAKEN, type Vector } from "../../reader/batch/vector.ts";
import { areDigitsBefore, digitsBefore } from "./eight_digits.ts";
import { readLongNumber } from "./long_numbers.ts";
import { affixLoop, NEGATED_PART, standsAt } from "./number_affixes.ts";
import type { TypeLoop } from "./type_loop.ts";
import { hasOwnBytes } from "./word_table.ts";

const MINUS = 0x2d;
const PLUS = 0x2b;
const ZERO = 0x30;
const NO_MARK = -1;

/** A float of up to so many digits is finite. */
const MOST_FLOAT_DIGITS = 300;

export const POWERS_OF_TEN: Float64Array = /* @__PURE__ */ Float64Array.from(
  { length: EXACT_DIGITS + 1 },
  (_, power) => Number(`1e${power}`),
);

/** A notation, as the loop needs it. */
interface Marks {
  readonly decimal: number;
  readonly groups: readonly Uint8Array[];
  /** What a number without a decimal mark is divided by. */
  readonly divisor: number;
  readonly isPointAmbiguous: boolean;
  /** An integer has no negative zero. */
  readonly isWhole: boolean;
  readonly isFloat: boolean;
  readonly hasAffixes: boolean;
  readonly needsValues: boolean;
  readonly roundsIntegers: boolean;
}

const codeOf = (mark: string): number => isAscii(mark) ? mark.charCodeAt(0) : NO_MARK;

/**
 * Every value is held as a double, which is exact for up to 15 digits. Only floats may have more. With `roundsIntegers`
 * integers may too, for a caller that only compares them.
 */
export function numberLoop(
  { kind, notation }: NumberForm,
  needsValues: boolean,
  roundsIntegers = false,
): TypeLoop | undefined {
  const { thousands, impliedScale = 0, isPointAmbiguous = false } = notation;
  if (impliedScale > EXACT_DIGITS) return undefined;
  const isWhole = kind === "integer" || kind === "bigint";
  const mark = decimalMarkOf(notation);
  const dropAffixes = affixLoop(notation);
  const marks: Marks = {
    decimal: isWhole ? NO_MARK : codeOf(mark),
    groups: [...groupMarksOf(thousands ?? "")].filter(hasOwnBytes).map((mark) => new TextEncoder().encode(mark)),
    divisor: POWERS_OF_TEN[impliedScale]!,
    isPointAmbiguous,
    isWhole,
    isFloat: kind === "float",
    hasAffixes: dropAffixes !== undefined,
    needsValues,
    roundsIntegers,
  };
  return {
    read(vector): void {
      dropAffixes?.(vector);
      (isWhole && dropAffixes === undefined ? readIntegers : readNumbers)(vector, marks);
    },
    values({ numbers }): (row: number) => unknown {
      if (kind === "decimal") return (row) => exactDecimal(numbers[row]!);
      if (kind === "bigint") return (row) => BigInt(numbers[row]!);
      // An engine keeps a small integer off the heap only if it is told that it is one.
      return kind === "float" ? (row) => numbers[row] : (row) => smallIfPossible(numbers[row]!);
    },
    addToKey: ({ numbers }, row, key) => key.addNumber(numbers[row]!),
    numberOf(bound): number | undefined {
      if (typeof bound === "number") return bound;
      const isExact = ["bigint", "Decimal"].includes(kindOf(bound)) && String(Number(bound)) === String(bound);
      return isExact && Math.abs(Number(bound)) <= Number.MAX_SAFE_INTEGER ? Number(bound) : undefined;
    },
    literal: mark === "." && thousands !== "." && impliedScale === 0 ? "number" : undefined,
  };
}

const smallIfPossible = (value: number): number => (value | 0) === value ? value | 0 : value;

/** `readNumbers` for the commonest column of all, in integer arithmetic. */
function readIntegers(vector: Vector, marks: Marks): void {
  const { length, starts, ends, states, numbers, block: { bytes, view } } = vector;
  const { needsValues } = marks;
  for (let row = 0; row < length; row++) {
    if (states[row] !== TAKEN) continue;
    const start = starts[row]!;
    const end = ends[row]!;
    // Arithmetic and not a branch, since signs come in no order.
    const minus = (bytes[start]! ^ MINUS) - 1 >>> 31;
    if (!needsValues && areDigitsBefore(view, end, end - start - minus | 0)) continue;
    const size = digitsBefore(view, end, end - start - minus | 0);
    if (size >= 0) {
      numbers[row] = (size ^ -minus) + minus | 0;
      continue;
    }
    const value = readNumeral(vector, row, bytes[start] === PLUS ? start + 1 : start + minus, marks);
    if (value >= 0) numbers[row] = minus === 1 ? 0 - value : value;
    else vector.leave(row);
  }
}

function readNumbers(vector: Vector, marks: Marks): void {
  const { length, starts, ends, states, numbers, parts, block: { bytes, view } } = vector;
  const { decimal, divisor, isPointAmbiguous, isWhole, hasAffixes } = marks;
  const readsLong = marks.isFloat && marks.needsValues;
  for (let row = 0; row < length; row++) {
    if (states[row] !== TAKEN) continue;
    const start = starts[row]!;
    const end = ends[row]!;
    const minus = (bytes[start]! ^ MINUS) - 1 >>> 31;
    const first = start + minus | 0;
    let at = isWhole ? end : first;
    while (at < end && bytes[at] !== decimal) at++;
    const whole = digitsBefore(view, at, at - first | 0);
    const decimals = end - at - 1 | 0;
    let value = -1;
    if (at === end) value = divisor === 1 ? whole : whole / divisor;
    else if (whole >= 0 && end - first <= EXACT_DIGITS + 1 && !(isPointAmbiguous && decimals === 3)) {
      const fraction = digitsBefore(view, end, decimals);
      if (fraction >= 0) value = (whole * POWERS_OF_TEN[decimals]! + fraction) / POWERS_OF_TEN[decimals]!;
    } else if (whole >= 0 && readsLong && decimals > 3 && end - first <= MOST_FLOAT_DIGITS) {
      value = readLongNumber(vector, row, first, at, end);
    }
    if (!(value >= 0)) value = readNumeral(vector, row, bytes[start] === PLUS ? start + 1 : first, marks);
    const sign = 1 - 2 * (hasAffixes ? minus | parts[PARTS * row + NEGATED_PART]! : minus);
    if (value >= 0) numbers[row] = isWhole ? value * sign + 0 : value * sign;
    else vector.leave(row);
  }
}

/** The size of a number that has groups, an exponent or many digits. It is NaN for a cell that must be left. */
function readNumeral(vector: Vector, row: number, first: number, marks: Marks): number {
  const { bytes } = vector.block;
  const { decimal, groups, divisor, isFloat } = marks;
  const end = vector.ends[row]!;
  let digits = 0;
  let markAt = -1;
  // The last byte of the last group mark.
  let groupAt = -1;
  let at = first;
  for (; at < end; at++) {
    const byte = bytes[at]!;
    if (byte - ZERO >>> 0 <= 9) digits = digits * 10 + (byte - ZERO);
    else if (markAt >= 0 || at === first || (groupAt >= 0 && at - groupAt !== 4)) break;
    else if (byte === decimal) markAt = at;
    else {
      const mayBeGrouped = groupAt >= 0 || at - first <= 3 && bytes[first] !== ZERO;
      const markLength = mayBeGrouped ? markLengthAt(groups, bytes, at) : 0;
      if (markLength === 0) break;
      at += markLength - 1;
      groupAt = at;
    }
  }
  if (at === first || markAt === at - 1 || end - first > MOST_FLOAT_DIGITS) return NaN;
  if (at < end) return isFloat && groupAt < 0 && divisor === 1 ? readLongNumber(vector, row, first, markAt, at) : NaN;
  if (markAt < 0 && groupAt < 0) {
    if (end - first <= EXACT_DIGITS) return digits / divisor;
    return marks.roundsIntegers ? readLongNumber(vector, row, first, markAt, end) : NaN;
  }
  if ((markAt < 0 && end - groupAt !== 4) || (marks.isPointAmbiguous && Math.max(markAt, groupAt) === end - 4)) {
    return NaN;
  }
  if (end - first <= EXACT_DIGITS + 1 || groupAt >= 0 && digits < 1e15) {
    return digits / (markAt < 0 ? divisor : POWERS_OF_TEN[end - markAt - 1]!);
  }
  if (!isFloat || groupAt >= 0) return NaN;
  return marks.needsValues ? readLongNumber(vector, row, first, markAt, end) : 0;
}

/** How many bytes the mark takes that stands here, or 0. */
function markLengthAt(marks: readonly Uint8Array[], bytes: Uint8Array, at: number): number {
  for (let index = 0; index < marks.length; index++) {
    if (standsAt(marks[index]!, bytes, at)) return marks[index]!.length;
  }
  return 0;
}
