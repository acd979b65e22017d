import { POWERS_OF_TEN } from "../../engine/loops/numbers.ts";
import type { NumberForm } from "../../parsers/form.ts";
import { exactDecimal } from "../../parsers/numbers/decimal.ts";
import { decimalMarkOf, EXACT_DIGITS } from "../../parsers/numbers/numeral.ts";
import { TAKEN, type Vector } from "../../reader/batch/vector.ts";
import type { ByteBuffer } from "./byte_buffer.ts";
import { type CellCopier, QUOTE_BYTE, type WrittenText } from "./cell_copier.ts";

const MINUS = 0x2d;
const ZERO = 0x30;

/** A smaller float is written with an exponent. */
const LEAST_PLAIN = 1e-6;

/** Copies a number's digits, less its group marks and needless zeros. */
export function numberCopier(
  vector: Vector,
  { kind, notation }: NumberForm,
  sample: WrittenText,
): CellCopier | undefined {
  const { block, starts, ends, numbers } = vector;
  const valueOf = (number: number): unknown =>
    kind === "decimal" ? exactDecimal(number) : kind === "bigint" ? BigInt(number) : number;
  const whole = /^("?)-1234\1$/.exec(sample(valueOf(-1234)) ?? "");
  const hasFractions = kind === "float" || kind === "decimal";
  const fraction = hasFractions ? /^("?)1([.,])234\1$/.exec(sample(valueOf(1.234)) ?? "") : ["", "", "."];
  if (whole === null || fraction === null || notation.impliedScale) return undefined;
  const quotesWhole = whole[1] !== "";
  const quotesFraction = fraction[1] !== "";
  const writtenMark = fraction[2]!.charCodeAt(0);
  const mark = decimalMarkOf(notation).charCodeAt(0);
  const keptMark = mark === writtenMark && !quotesFraction && notation.thousands === undefined ? mark : undefined;

  function copy(row: number, into: ByteBuffer): boolean {
    const { bytes } = block;
    const value = numbers[row]!;
    let at = starts[row]!;
    let end = ends[row]!;
    // The sign may stand outside the cell's span, as parentheses do.
    const isNegative = value < 0 || Object.is(value, -0);
    if (end - at > EXACT_DIGITS + 1 || (Math.abs(value) < LEAST_PLAIN && (value !== 0 || isNegative))) return false;
    if (kind === "float" && hasExponent(bytes, at, end)) return false;
    if (bytes[at]! < ZERO) at++;
    const isWhole = Math.floor(value) === value;
    const isQuoted = isWhole ? quotesWhole : quotesFraction;
    const out = into.bytes;
    let to = into.length;
    if (isQuoted) out[to++] = QUOTE_BYTE;
    if (isNegative) out[to++] = MINUS;
    while (bytes[at] === ZERO && at + 1 < end && bytes[at + 1] !== mark) at++;
    for (; at < end; at++) {
      const byte = bytes[at]!;
      if (byte - ZERO >>> 0 <= 9) out[to++] = byte;
      else if (byte === mark && hasFractions) break;
    }
    if (!isWhole) {
      while (bytes[end - 1] === ZERO) end--;
      out[to++] = writtenMark;
      while (++at < end) out[to++] = bytes[at]!;
    }
    if (isQuoted) out[to++] = QUOTE_BYTE;
    into.length = to;
    return true;
  }

  if (quotesWhole) return { copy };
  return { copy, findVerbatim: (from, to, found) => findVerbatim(vector, from, to, found, kind === "float", keptMark) };
}

/** `mark` is the decimal mark, if a fraction may keep its bytes. */
function findVerbatim(
  { starts, ends, numbers, states, block: { bytes } }: Vector,
  from: number,
  to: number,
  isVerbatim: Uint8Array,
  isFloat: boolean,
  mark: number | undefined,
): void {
  isVerbatim.fill(0, from, to);
  for (let row = from; row < to; row++) {
    if (states[row] !== TAKEN) continue;
    const value = numbers[row]!;
    const end = ends[row]!;
    const minus = Number(bytes[starts[row]!] === MINUS);
    const first = starts[row]! + minus | 0;
    const length = end - first | 0;
    // It is negative where the sign stands elsewhere.
    const size = value * (1 - 2 * minus);
    if (length > EXACT_DIGITS || (isFloat && hasExponent(bytes, first, end))) continue;
    if (Math.floor(size) === size) {
      // Any byte that is no digit, and any leading zero, would make it smaller.
      isVerbatim[row] = Number(size >= POWERS_OF_TEN[length - 1]! || (length + minus === 1 && Object.is(value, 0)));
    } else if (mark !== undefined && size >= LEAST_PLAIN && bytes[end - 1] !== ZERO) {
      isVerbatim[row] = Number(bytes[first]! > ZERO || (bytes[first] === ZERO && bytes[first + 1] === mark));
    }
  }
}

function hasExponent(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = Math.max(start, end - "e+000".length); at < end - 1; at++) {
    if ((bytes[at]! | 0x20) === 0x65) return true;
  }
  return false;
}
