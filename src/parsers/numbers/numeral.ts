import { demand, demandCount } from "../../core/options.ts";
import { isDigit } from "../../core/text.ts";

/** How whole numbers are written. */
export interface IntegerNotation {
  /** The mark between groups of three digits, which must be well placed. `" "` covers no-break spaces too. */
  thousands?: string | undefined;
  /** A prefix or suffix that may stand by the number, such as `"£"` or `"kg"`. */
  unit?: string | undefined;
}

/** How numbers with a fraction are written. */
export interface FractionNotation extends IntegerNotation {
  /** The decimal mark. Defaults to `"."`, or to `","` where `thousands` is `"."`. */
  decimal?: string | undefined;
  /** How many of the last digits are decimals when no mark is written: `004250` with 2 is 42.50. */
  impliedScale?: number | undefined;
}

/** A file's way of writing numbers, as detected. */
export interface NumberMarks extends Pick<FractionNotation, "decimal" | "thousands"> {
  /** The file gives reason to think that `1.200` may mean 1200. */
  doubtPoint?: boolean;
}

export type Notation = FractionNotation & NumberMarks;

export const INTEGER_OPTIONS = ["thousands", "unit"] as const;
export const FRACTION_OPTIONS = ["thousands", "unit", "decimal", "impliedScale"] as const;
export const FLOAT_OPTIONS = ["thousands", "unit", "decimal", "impliedScale", "allowNonFinite"] as const;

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

export function decimalMarkOf({ decimal, thousands }: Notation): string {
  return decimal ?? (thousands === "." ? "," : ".");
}

/** Throws unless the options make sense, and gives the ones that are set. */
export function declaredNotation({ decimal, thousands, unit, impliedScale }: Notation): FractionNotation {
  for (const [name, mark] of Object.entries({ decimal, thousands })) {
    const isMark = typeof mark === "string" && /^[^\d+\-eE]$/.test(mark);
    demand(mark === undefined || isMark, `${name} to be one character that is no part of a number`, mark);
  }
  demand(decimal === undefined || decimal !== thousands, "decimal and thousands to differ", decimal);
  const isUnit = typeof unit === "string" && /^[^\s\d+\-.,]/.test(unit.trim());
  demand(unit === undefined || isUnit, "unit to be text that does not start like a number", unit);
  if (impliedScale !== undefined) {
    demandCount("impliedScale", impliedScale);
    demand(impliedScale <= MAX_NUMBER_LENGTH, `impliedScale to be at most ${MAX_NUMBER_LENGTH}`, impliedScale);
  }
  const entries = Object.entries({ decimal, thousands, unit: unit?.trim(), impliedScale });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Whether the text reads as a whole number with one reading of its mark, and as a fraction with the other. */
export function hasTwoReadings(text: string): boolean {
  const mark = text.length > 4 ? text.charCodeAt(text.length - 4) : -1;
  return (mark === 0x2e || mark === 0x2c) && /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
}

/** The text without its unit. The sign may stand on either side of a prefix. */
export function withoutUnit(text: string, unit: string | undefined): string {
  if (unit === undefined) return text;
  const sign = text[0] === "-" || text[0] === "+" ? text[0] : "";
  if (text.startsWith(unit, sign.length)) return sign + text.slice(sign.length + unit.length).trimStart();
  return text.endsWith(unit) ? text.slice(0, -unit.length).trimEnd() : text;
}

/** Takes a number apart, or gives undefined if the text is none in this notation. */
export function splitNumeral(text: string, notation: Notation): Numeral | undefined {
  const first = afterSign(text, 0);
  let wholeEnd = digitsEnd(text, first);
  const { thousands } = notation;
  const mayBeGrouped = thousands !== undefined && wholeEnd > first && wholeEnd <= first + 3 && text[first] !== "0";
  for (; mayBeGrouped && isOneOf(LOOKALIKES[thousands] ?? thousands, text, wholeEnd); wholeEnd += 4) {
    if (digitsEnd(text, wholeEnd + 1) !== wholeEnd + 4) return undefined;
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

/** The numeral as `Number` and `Decimal` read it. */
export function plainText({ negative, whole, fraction, exponent }: Numeral, impliedScale = 0): string {
  const power = exponent ?? (fraction === undefined ? -impliedScale : 0);
  return `${negative ? "-" : ""}${whole || "0"}.${fraction || "0"}e${power}`;
}

/** Writes plain decimal text in the notation, so that it reads back equal. */
export function spellNumber(plain: string, notation: Notation): string {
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
