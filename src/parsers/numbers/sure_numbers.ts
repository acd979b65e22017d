import type { Fault } from "../../core/fault.ts";
import { digitsBeyond, literal, type Pattern, type Refusal, type SureText, whole } from "../../core/sure_text.ts";
import { decimalMarkOf, type Notation } from "./numeral.ts";
import { EXACT_DIGITS } from "./short_numbers.ts";

const DIGITS = `\\d{1,${EXACT_DIGITS}}`;
/** No sure number is larger, even once it is rounded. */
const LARGEST = 10 ** EXACT_DIGITS;

/** Digits and then a letter that begins no exponent, or a word that names no number. */
const WORDY = "-?[\\d.]*[a-df-hj-mo-zA-DF-HJ-MO-Z][^]*";

/** A unit or a mark may be a letter. */
function refusalsOf({ unit, decimal = "", thousands = "" }: Notation, fault: Fault, ...more: string[]): Refusal[] {
  return unit === undefined && !/\w/.test(decimal + thousands) ? [{ pattern: whole(WORDY, ...more), fault }] : [];
}

export function sureIntegers(notation: Notation, malformed: Fault): SureText {
  const fractional = `-?\\d+${literal(decimalMarkOf(notation))}(?:\\d?[1-9]|[1-9]0)`;
  return { ...sureNumbers("", 1), refusals: refusalsOf(notation, malformed, fractional), value: "number" };
}

export function sureFractions(notation: Notation, malformed: Fault): SureText {
  const { impliedScale = 0, doubtPoint, unit } = notation;
  const mark = decimalMarkOf(notation);
  const decimals = doubtPoint ? `(?:\\d\\d?|\\d{4,${EXACT_DIGITS}})` : DIGITS;
  const fraction = impliedScale > 0 || unit?.includes(mark) ? "" : `(?:${literal(mark)}${decimals})?`;
  return {
    ...sureNumbers(fraction, 10 ** Math.min(impliedScale, 300)),
    refusals: refusalsOf(notation, malformed),
    value: impliedScale === 0 && mark === "." ? "number" : undefined,
    withinScale(scale): Pattern | undefined {
      if (impliedScale > scale) return undefined;
      return whole(`-?\\d+(?:${literal(mark)}\\d{0,${Math.min(scale, EXACT_DIGITS)}})?`);
    },
  };
}

/** Bounds are rounded inwards to whole numbers, so that the digits before the mark decide. */
function sureNumbers(fraction: string, writtenPerUnit: number): SureText {
  const notSmaller = (size: number): string[] =>
    digitsFrom(Math.ceil(size) * writtenPerUnit).map((digits) => digits + fraction);

  function notLarger(size: number): string[] {
    const most = Math.floor(size) * writtenPerUnit;
    return [...digitsUpTo(most), ...fraction === "" ? [] : digitsUpTo(most - 1).map((digits) => digits + fraction)];
  }

  const signed = (positive: string[], negative: string[]): Pattern =>
    whole(...positive, ...negative.map((size) => `-${size}`));
  return {
    patterns: [whole(`-?${DIGITS}${fraction}`)],
    atLeast: (bound) => asDouble(bound, (low) => signed(notSmaller(low), notLarger(-low))),
    atMost: (bound) => asDouble(bound, (high) => signed(notLarger(high), notSmaller(-high))),
  };
}

/** A Decimal or bigint that a double would round could be rounded outwards. */
function asDouble(bound: unknown, describe: (bound: number) => Pattern): Pattern | undefined {
  const text = String(bound);
  return typeof bound !== "string" && String(Number(text)) === text ? describe(Number(text)) : undefined;
}

function digitsFrom(least: number): string[] {
  if (least <= 0) return ["\\d+"];
  if (least >= LARGEST) return [];
  const digits = String(least);
  return [`0*(?:[1-9]\\d{${digits.length},}|${digitsBeyond(digits, "above").join("|")})`];
}

function digitsUpTo(most: number): string[] {
  if (most < 0) return [];
  if (most >= LARGEST) return ["\\d+"];
  const digits = String(most);
  return [`0*(?:\\d{0,${digits.length - 1}}|${digitsBeyond(digits, "below").join("|")})`];
}
