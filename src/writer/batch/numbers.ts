import type { NumberForm } from "../../parsers/form.ts";
import { exactDecimal } from "../../parsers/numbers/decimal.ts";
import { decimalMarkOf, EXACT_DIGITS } from "../../parsers/numbers/numeral.ts";
import type { Vector } from "../../reader/batch/vector.ts";
import { AS_IT_IS, type CellCopier, LEFT, QUOTE_BYTE, WRITTEN, type WrittenText } from "./cell_copier.ts";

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
  // A whole number that a loop has taken is digits alone, unless it has groups.
  const keepsDigits = !hasFractions && !quotesWhole && notation.thousands === undefined;

  return (row, into) => {
    const { bytes } = block;
    const value = numbers[row]!;
    let at = starts[row]!;
    let end = ends[row]!;
    const leading = bytes[at + Number(value < 0) | 0]!;
    const opensPlainly = leading > ZERO && leading <= ZERO + 9 && value < 0 === (bytes[at] === MINUS);
    if (keepsDigits && (opensPlainly || (end - at === 1 && value === 0))) return AS_IT_IS;
    // The sign may stand outside the cell's span, as parentheses do.
    const isNegative = value < 0 || Object.is(value, -0);
    if (end - at > EXACT_DIGITS + 1 || (Math.abs(value) < LEAST_PLAIN && (value !== 0 || isNegative))) return LEFT;
    if (kind === "float" && hasExponent(bytes, at, end)) return LEFT;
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
    return WRITTEN;
  };
}

function hasExponent(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = Math.max(start, end - "e+000".length); at < end - 1; at++) {
    if ((bytes[at]! | 0x20) === 0x65) return true;
  }
  return false;
}
