import { expected, Fault } from "../../core/fault.ts";
import type { Maybe } from "../../core/maybe.ts";
import { isDigit } from "../../core/text.ts";
import { BIGINT_JSON, INTEGER_JSON, stateParser } from "../json_schema.ts";
import { remembering } from "../remembering.ts";
import { parseAs, type ParserOptions, type ValueType } from "../value_type.ts";
import { JsonNumber } from "./json_number.ts";
import { declaredIntegerNotation } from "./notation.ts";
import { isAmbiguous, NUMBER_TOO_LONG, type NumberFaults, numberFaults } from "./number_faults.ts";
import {
  EXACT_DIGITS,
  hasTwoReadings,
  INTEGER_OPTIONS,
  type IntegerNotation,
  MAX_NUMBER_LENGTH,
  type Notation,
  type NumberMarks,
  type Numeral,
  splitNumeral,
} from "./numeral.ts";
import { bareNumber, overpunched } from "./signs.ts";

const UNSAFE = /* @__PURE__ */ expected("OUT_OF_RANGE", "an integer within ±9007199254740991", {
  context: { minimum: -9007199254740991, maximum: 9007199254740991 },
  hint: () => "read it as text with BigIntParser or parseBigInt to keep every digit",
});

/** Reads `42` and `-007`, which are nearly all integers and mean the same in every notation. */
function shortInteger(text: string, start: number, end: number): number | undefined {
  const first = text.charCodeAt(start) === 0x2d ? start + 1 : start;
  if (first >= end || end - first > EXACT_DIGITS) return undefined;
  let size = 0;
  for (let at = first; at < end; at++) {
    const code = text.charCodeAt(at);
    if (!isDigit(code)) return undefined;
    size = size * 10 + (code - 0x30);
  }
  return first === start ? size : 0 - size;
}

/** The signed digits of a numeral whose value is whole. */
function wholeDigits({ negative, whole, fraction = "", exponent = "0" }: Numeral): string | undefined {
  const point = whole.length + Number(exponent);
  if (point > MAX_NUMBER_LENGTH) return undefined;
  const digits = (whole + fraction).padEnd(point, "0");
  if (!isZeros(digits.slice(Math.max(point, 0)))) return undefined;
  return `${negative ? "-" : ""}0${digits.slice(0, Math.max(point, 0))}`;
}

function isZeros(digits: string): boolean {
  for (let at = 0; at < digits.length; at++) if (digits[at] !== "0") return false;
  return true;
}

function readDigits(text: string, notation: Notation, faults: NumberFaults): string | Fault {
  if (text.length > MAX_NUMBER_LENGTH) return NUMBER_TOO_LONG;
  const bare = bareNumber(text, notation);
  if (isAmbiguous(bare, notation)) return faults.ambiguous;
  const numeral = splitNumeral(bare, notation);
  if (numeral === undefined || numeral.exponent !== undefined || numeral.whole === "" || numeral.fraction === "") {
    return faults.malformed;
  }
  if (numeral.fraction !== undefined && !isZeros(numeral.fraction)) return faults.malformed;
  // Nobody writes a count as 1.000 to mean 1, whatever the other columns use.
  return numeral.fraction !== undefined && hasTwoReadings(bare)
    ? faults.ambiguous
    : (numeral.negative ? "-" : "") + numeral.whole;
}

function admitDigits(input: unknown, faults: NumberFaults): string | Fault {
  if (typeof input === "bigint") return String(input);
  if (JsonNumber.is(input)) {
    const text = String(input);
    return text.length > MAX_NUMBER_LENGTH ? NUMBER_TOO_LONG : wholeDigits(splitNumeral(text, {})!) ?? faults.malformed;
  }
  if (typeof input !== "number") return faults.wrongType;
  return Number.isSafeInteger(input) ? String(input) : Number.isInteger(input) ? UNSAFE : faults.malformed;
}

function toSafeInteger(digits: string | Fault): number | Fault {
  if (Fault.is(digits)) return digits;
  const value = Number(digits) + 0;
  return Number.isSafeInteger(value) ? value : UNSAFE;
}

/** Only an overpunched sign is written otherwise than plainly. */
function spelling({ negative }: IntegerNotation): Pick<ValueType<number | bigint>, "spell"> {
  return negative === "overpunch" ? { spell: (value) => overpunched(String(value)) } : {};
}

export function integerType(options: IntegerNotation, detected?: NumberMarks): ValueType<number> {
  const params = declaredIntegerNotation(options);
  const notation = { ...params, ...detected };
  const faults = numberFaults("an integer", notation);

  return {
    name: "integer",
    params: { ...params },
    read: (text, start, end) =>
      shortInteger(text, start, end) ?? toSafeInteger(readDigits(text.slice(start, end), notation, faults)),
    form: { kind: "integer", notation },
    json: INTEGER_JSON,
    admit: (input) => Number.isSafeInteger(input) ? input as number + 0 : toSafeInteger(admitDigits(input, faults)),
    ...spelling(params),
    withFileOptions: ({ negative }) => integerType({ negative, ...params }, detected),
    ...params.thousands === undefined && { withMarks: (marks) => integerType(options, marks) },
  };
}

export function bigIntType(options: IntegerNotation, detected?: NumberMarks): ValueType<bigint> {
  const params = declaredIntegerNotation(options);
  const notation = { ...params, ...detected };
  const faults = numberFaults("an integer", notation);
  const toBigInt = (digits: string | Fault): bigint | Fault => Fault.is(digits) ? digits : BigInt(digits);
  return {
    name: "bigint",
    params: { ...params },
    read: (text, start, end) => toBigInt(readDigits(text.slice(start, end), notation, faults)),
    form: { kind: "bigint", notation },
    json: BIGINT_JSON,
    admit: (input) => typeof input === "bigint" ? input : toBigInt(admitDigits(input, faults)),
    ...spelling(params),
    withFileOptions: ({ negative }) => bigIntType({ negative, ...params }, detected),
    ...params.thousands === undefined && { withMarks: (marks) => bigIntType(options, marks) },
  };
}

const integerTypeFor = /* @__PURE__ */ remembering(integerType, INTEGER_OPTIONS);
const bigIntTypeFor = /* @__PURE__ */ remembering(bigIntType, INTEGER_OPTIONS);

/** Reads an integer up to 2^53 − 1. It takes a sign, leading zeros and `42.0`, but no exponent or other base. */
export function parseInt(input: unknown, options?: IntegerNotation & ParserOptions): Maybe<number> {
  return parseAs(integerTypeFor(options), input, options, INTEGER_OPTIONS);
}

/** Reads what {@linkcode parseInt} does, of any size up to 4,300 characters. */
export function parseBigInt(input: unknown, options?: IntegerNotation & ParserOptions): Maybe<bigint> {
  return parseAs(bigIntTypeFor(options), input, options, INTEGER_OPTIONS);
}

stateParser(parseInt, "integer", INTEGER_JSON);
stateParser(parseBigInt, "bigint", BIGINT_JSON);
