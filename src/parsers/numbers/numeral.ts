import { isDigit } from "../../core/text.ts";
import { type NegativeStyle, overpunched } from "./signs.ts";

/** How whole numbers are written. */
export interface IntegerNotation {
  /** The mark between groups of three digits, which must be well placed. `" "` covers no-break spaces too. */
  thousands?: string | undefined;
  /** Also takes groups of two before the last three, as in `1,23,456`. `thousands` then defaults to `","`. */
  grouping?: "indian" | undefined;
  /** A prefix or suffix that may stand by the number, such as `"£"` or `"kg"`. */
  unit?: string | undefined;
  /** How negative numbers are marked, such as `"parentheses"`. A leading `-` is always read. */
  negative?: NegativeStyle | undefined;
}

/** How numbers with a fraction are written. */
export interface FractionNotation extends IntegerNotation {
  /** The decimal mark. Defaults to `"."`, or to `","` where `thousands` is `"."`. */
  decimal?: string | undefined;
  /** How many of the last digits are decimals when no mark is written: `004250` with 2 is 42.50. */
  impliedScale?: number | undefined;
}

/** A file's way of writing numbers, as detected. */
export interface NumberMarks extends Pick<FractionNotation, "decimal" | "thousands" | "grouping"> {
  /** The file gives reason to think that `1.200` may mean 1200. */
  isPointAmbiguous?: boolean;
}

export type Notation = FractionNotation & NumberMarks;

export const INTEGER_OPTIONS = ["thousands", "grouping", "unit", "negative"] as const;
export const FRACTION_OPTIONS = ["thousands", "grouping", "unit", "negative", "decimal", "impliedScale"] as const;
export const FLOAT_OPTIONS = [
  "thousands",
  "grouping",
  "unit",
  "negative",
  "decimal",
  "impliedScale",
  "allowNonFinite",
] as const;

/** The longest text that is read as a number. */
export const MAX_NUMBER_LENGTH = 4300;

/** A double holds this many decimal digits, and their quotient by a power of ten, exactly as `Number` would. */
export const EXACT_DIGITS = 15;

/** A number's parts, free of marks and units. */
export interface Numeral {
  readonly negative: boolean;
  readonly whole: string;
  /** Undefined where no decimal mark is written. */
  readonly fraction: string | undefined;
  readonly exponent: string | undefined;
}

const LOOKALIKES: Record<string, string> = { " ": " \u00a0\u202f\u2009", "'": "'’" };

/** The characters that stand for a group mark. */
export const groupMarksOf = (thousands: string): string => LOOKALIKES[thousands] ?? thousands;

export function decimalMarkOf({ decimal, thousands }: Notation): string {
  return decimal ?? (thousands === "." ? "," : ".");
}

/** Whether the text reads as a whole number with one reading of its mark, and as a fraction with the other. */
export function hasTwoReadings(text: string): boolean {
  const mark = text.length > 4 ? text.charCodeAt(text.length - 4) : -1;
  return (mark === 0x2e || mark === 0x2c) && /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
}

/** Takes a number apart, or gives undefined if the text is none in this notation. */
export function splitNumeral(text: string, notation: Notation): Numeral | undefined {
  const first = afterSign(text, 0);
  let wholeEnd = digitsEnd(text, first);
  const { thousands } = notation;
  const mayBeGrouped = thousands !== undefined && wholeEnd > first && wholeEnd <= first + 3 && text[first] !== "0";
  if (mayBeGrouped) {
    const mayHavePairs = notation.grouping === "indian" && wholeEnd <= first + 2;
    wholeEnd = groupsEnd(text, wholeEnd, groupMarksOf(thousands), mayHavePairs);
    if (wholeEnd < 0) return undefined;
  }
  const hasMark = codeAt(text, wholeEnd) === decimalMarkOf(notation).charCodeAt(0);
  const fractionEnd = hasMark ? digitsEnd(text, wholeEnd + 1) : wholeEnd;
  if (wholeEnd === first && fractionEnd <= wholeEnd + 1) return undefined;
  const hasExponent = fractionEnd < text.length;
  if (hasExponent && !isExponent(text, fractionEnd)) return undefined;
  const whole = text.slice(first, wholeEnd);
  return {
    negative: text[0] === "-",
    whole: mayBeGrouped ? whole.replace(/\D/g, "") : whole,
    fraction: hasMark ? text.slice(wholeEnd + 1, fractionEnd) : undefined,
    exponent: hasExponent ? text.slice(fractionEnd + 1) : undefined,
  };
}

/** The end of any groups of three digits, or of pairs and then one such group. It is -1 if a mark is misplaced. */
function groupsEnd(text: string, start: number, marks: string, mayHavePairs: boolean): number {
  let at = start;
  while (mayHavePairs && isGroup(text, at, marks, 2)) at += 3;
  if (at > start) return isGroup(text, at, marks, 3) ? at + 4 : -1;
  while (isGroup(text, at, marks, 3)) at += 4;
  return isOneOf(marks, text, at) ? -1 : at;
}

function isGroup(text: string, at: number, marks: string, size: number): boolean {
  return isOneOf(marks, text, at) && digitsEnd(text, at + 1) === at + 1 + size;
}

/** Reading past the end would make an engine drop its optimised code. */
const codeAt = (text: string, at: number): number => at < text.length ? text.charCodeAt(at) : -1;

function afterSign(text: string, at: number): number {
  const code = codeAt(text, at);
  return code === 0x2b || code === 0x2d ? at + 1 : at;
}

/** Whether the rest of the text is like `e5` or `E-05`. */
function isExponent(text: string, at: number): boolean {
  if ((codeAt(text, at) | 0x20) !== 0x65) return false;
  const digitsAt = afterSign(text, at + 1);
  return digitsAt < text.length && digitsEnd(text, digitsAt) === text.length;
}

function digitsEnd(text: string, at: number): number {
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

function isOneOf(signs: string, text: string, at: number): boolean {
  for (let index = 0; index < signs.length && at < text.length; index++) {
    if (signs.charCodeAt(index) === text.charCodeAt(at)) return true;
  }
  return false;
}

/** The numeral as `Number` and `Decimal` read it. One that is written as an integer stays so. */
export function plainText({ negative, whole, fraction, exponent }: Numeral, impliedScale = 0): string {
  const power = exponent ?? (fraction === undefined ? -impliedScale : 0);
  const integer = `${negative ? "-" : ""}${whole || "0"}`;
  return fraction === undefined && power === 0 ? integer : `${integer}.${fraction || "0"}e${power}`;
}

/** Writes plain decimal text in the notation, so that it reads back equal. */
export function spellNumber(plain: string, notation: Notation): string {
  const text = withMarkAndScale(plain, notation);
  return notation.negative === "overpunch" && !/[a-z]/i.test(plain) ? overpunched(text) : text;
}

function withMarkAndScale(plain: string, notation: Notation): string {
  const { impliedScale } = notation;
  const numeral = splitNumeral(plain, {});
  if (impliedScale === undefined || numeral === undefined) return plain.replace(".", decimalMarkOf(notation));
  const { negative, whole, fraction = "", exponent } = numeral;
  const sign = negative ? "-" : "";
  if (exponent === undefined && fraction.length <= impliedScale) {
    return sign + whole + fraction.padEnd(impliedScale, "0");
  }
  return `${sign}${whole}${decimalMarkOf(notation)}${fraction || "0"}${exponent === undefined ? "" : `e${exponent}`}`;
}
