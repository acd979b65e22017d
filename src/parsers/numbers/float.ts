import { expected, Fault } from "../../core/fault.ts";
import { canonicalText } from "../../core/kinds.ts";
import type { Maybe } from "../../core/maybe.ts";
import { remembering } from "../remembering.ts";
import { parseAs, type ParserOptions, type ValueType } from "../value_type.ts";
import {
  declaredFloatNotation,
  type FloatNotation,
  leavesMarksOpen,
  NOT_FINITE,
  OVERFLOW,
  readPlain,
} from "./fraction.ts";
import { JsonNumber } from "./json_number.ts";
import { NUMBER_TOO_LONG, numberFaults } from "./number_faults.ts";
import {
  decimalMarkOf,
  EXACT_DIGITS,
  FLOAT_OPTIONS,
  MAX_NUMBER_LENGTH,
  type NumberMarks,
  spellNumber,
} from "./numeral.ts";

export const POWERS_OF_TEN: readonly number[] = [
  1,
  1e1,
  1e2,
  1e3,
  1e4,
  1e5,
  1e6,
  1e7,
  1e8,
  1e9,
  1e10,
  1e11,
  1e12,
  1e13,
  1e14,
  1e15,
];

const WOULD_ROUND = /* @__PURE__ */ expected("OUT_OF_RANGE", "a number that a double holds exactly", {
  hint: () => "use BigIntParser or DecimalParser to keep every digit",
});

export function floatType(options: FloatNotation, detected?: NumberMarks): ValueType<number> {
  const params = { ...declaredFloatNotation(options) };
  const { allowNonFinite = false } = params;
  const notation = { ...params, ...detected };
  const faults = numberFaults("a number", notation);
  const mark = decimalMarkOf(notation).charCodeAt(0);

  function readAnyForm(text: string, start: number, end: number): number | Fault {
    const plain = readPlain(text.slice(start, end), notation, faults);
    if (Fault.is(plain)) return plain;
    const value = Number(plain);
    return allowNonFinite || Number.isFinite(value) ? value : OVERFLOW;
  }

  function readShortForm(text: string, start: number, end: number): number | Fault {
    const first = text.charCodeAt(start) === 0x2d ? start + 1 : start;
    if (end - first > EXACT_DIGITS) return readAnyForm(text, start, end);
    let digits = 0;
    let markAt = -1;
    for (let at = first; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x30 && code <= 0x39) digits = digits * 10 + (code - 0x30);
      else if (code === mark && markAt < 0) markAt = at;
      else return readAnyForm(text, start, end);
    }
    if (end - first === (markAt < 0 ? 0 : 1)) return faults.malformed;
    const value = markAt < 0 ? digits : digits / POWERS_OF_TEN[end - markAt - 1]!;
    return first === start ? value : -value;
  }

  return {
    name: "float",
    params,
    read: notation.impliedScale || notation.doubtPoint ? readAnyForm : readShortForm,
    admit(input): number | Fault {
      if (typeof input === "number") return allowNonFinite || Number.isFinite(input) ? input : NOT_FINITE;
      if (typeof input === "bigint") return new JsonNumber(String(input)).toNumber() ?? WOULD_ROUND;
      if (!JsonNumber.is(input)) return faults.wrongType;
      const text = String(input);
      if (text.length > MAX_NUMBER_LENGTH) return NUMBER_TOO_LONG;
      if (Number.isFinite(Number(text))) return input.toNumber() ?? WOULD_ROUND;
      return allowNonFinite ? Number(text) : OVERFLOW;
    },
    spell: (value) => spellNumber(canonicalText(value), notation),
    ...leavesMarksOpen(params) && { withMarks: (marks) => floatType(options, marks) },
  };
}

const typeFor = /* @__PURE__ */ remembering(floatType, FLOAT_OPTIONS);

/** Reads a finite number, bit for bit as `Number` does. It takes `.5` and exponents, but no other base. */
export function parseFloat(input: unknown, options?: FloatNotation & ParserOptions): Maybe<number> {
  return parseAs(typeFor(options), input, options);
}
