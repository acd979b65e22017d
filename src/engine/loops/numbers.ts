import { kindOf } from "../../core/kinds.ts";
import { isAscii } from "../../core/text.ts";
import type { NumberForm } from "../../parsers/form.ts";
import { exactDecimal } from "../../parsers/numbers/decimal.ts";
import { decimalMarkOf, EXACT_DIGITS } from "../../parsers/numbers/numeral.ts";
import { spaceAt, spaceBefore, TAKEN, type Vector } from "../../reader/batch/vector.ts";
import type { TypeLoop } from "./type_loop.ts";

const MINUS = 0x2d;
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
  readonly thousands: number;
  /** What a number without a decimal mark is divided by. */
  readonly divisor: number;
  readonly doubtsPoint: boolean;
  /** An integer has no negative zero. */
  readonly isWhole: boolean;
  /** Reads a number of more digits than arithmetic keeps exact, or gives NaN. */
  readonly readLong: (vector: Vector, row: number) => number;
}

const codeOf = (mark: string | undefined): number => mark !== undefined && isAscii(mark) ? mark.charCodeAt(0) : NO_MARK;

/** Every value is held as a double, which is exact for up to 15 digits. Only floats may have more. */
export function numberLoop({ kind, notation }: NumberForm, needsValues: boolean): TypeLoop | undefined {
  const { thousands, unit, impliedScale = 0, doubtPoint = false } = notation;
  if (impliedScale > EXACT_DIGITS) return undefined;
  const isWhole = kind === "integer" || kind === "bigint";
  const mark = decimalMarkOf(notation);
  const readFloat = (vector: Vector, row: number): number => Number(vector.text(row).replace(mark, "."));
  const marks: Marks = {
    decimal: isWhole ? NO_MARK : codeOf(mark),
    thousands: codeOf(thousands),
    divisor: POWERS_OF_TEN[impliedScale]!,
    doubtsPoint: doubtPoint,
    isWhole,
    readLong: kind !== "float" ? () => NaN : needsValues ? readFloat : () => 0,
  };
  const unitBytes = unit === undefined ? undefined : new TextEncoder().encode(unit);
  return {
    read(vector): void {
      if (unitBytes !== undefined) dropUnits(vector, unitBytes);
      readNumbers(vector, marks);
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

function readNumbers(vector: Vector, marks: Marks): void {
  const { length, starts, ends, states, numbers, block: { bytes } } = vector;
  const { decimal, thousands, divisor, doubtsPoint, isWhole } = marks;
  for (let row = 0; row < length; row++) {
    if (states[row] !== TAKEN) continue;
    const start = starts[row]!;
    const end = ends[row]!;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let digits = 0;
    let markAt = -1;
    let groupAt = -1;
    let at = first;
    for (; at < end; at++) {
      const byte = bytes[at]!;
      if (byte - ZERO >>> 0 <= 9) digits = digits * 10 + (byte - ZERO);
      else if (markAt >= 0 || at === first || (groupAt >= 0 && at - groupAt !== 4)) break;
      else if (byte === decimal) markAt = at;
      else if (byte === thousands && (groupAt >= 0 || at - first <= 3 && bytes[first] !== ZERO)) groupAt = at;
      else break;
    }
    let value: number;
    if (at < end || end === first) value = NaN;
    else if (markAt < 0 && groupAt < 0) {
      value = end - first > EXACT_DIGITS ? NaN : divisor === 1 ? digits : digits / divisor;
    } else if (markAt === end - 1 || (markAt < 0 && end - groupAt !== 4)) value = NaN;
    else if (doubtsPoint && Math.max(markAt, groupAt) === end - 4) value = NaN;
    else if (end - first <= EXACT_DIGITS + 1) {
      value = digits / (markAt < 0 ? divisor : POWERS_OF_TEN[end - markAt - 1]!);
    } else value = groupAt >= 0 || end - first > MOST_FLOAT_DIGITS ? NaN : Math.abs(marks.readLong(vector, row));

    if (Number.isNaN(value)) vector.leave(row);
    else numbers[row] = first === start ? value : isWhole ? 0 - value : -value;
  }
}

/** Narrows each cell to the number after or before its unit. A sign before the unit is left to `read`. */
function dropUnits(vector: Vector, unit: Uint8Array): void {
  const { length, starts, ends, states, block: { bytes } } = vector;
  for (let row = 0; row < length; row++) {
    let start = starts[row]!;
    let end = ends[row]!;
    if (states[row] !== TAKEN || end - start < unit.length) continue;
    if (standsAt(unit, bytes, start)) {
      for (start += unit.length; start < end && spaceAt(bytes, start) > 0;) start += spaceAt(bytes, start);
    } else if (standsAt(unit, bytes, end - unit.length)) {
      for (end -= unit.length; spaceBefore(bytes, end) > 0;) end -= spaceBefore(bytes, end);
    }
    starts[row] = start;
    ends[row] = end;
    if (start === end) vector.leave(row);
  }
}

function standsAt(word: Uint8Array, bytes: Uint8Array, at: number): boolean {
  for (let index = 0; index < word.length; index++) if (bytes[at + index] !== word[index]) return false;
  return true;
}
