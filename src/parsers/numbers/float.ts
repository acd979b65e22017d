import { expected, Fault } from "../../core/fault.ts";
import { canonicalText } from "../../core/kinds.ts";
import type { Maybe } from "../../core/maybe.ts";
import { FLOAT_JSON, stateParser } from "../json_schema.ts";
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
import { FLOAT_OPTIONS, MAX_NUMBER_LENGTH, type NumberMarks, spellNumber } from "./numeral.ts";

const WOULD_ROUND = /* @__PURE__ */ expected("OUT_OF_RANGE", "a number that a double holds exactly", {
  context: { type: "number", reason: "precision" },
  hint: () => "use BigIntParser or DecimalParser to keep every digit",
});

/** An integer whose digits a double would change is refused, in text as in JSON, unless `roundsText` is set. */
export function floatType(options: FloatNotation, detected?: NumberMarks, roundsText = false): ValueType<number> {
  const params = { ...declaredFloatNotation(options) };
  const { allowNonFinite = false } = params;
  const notation = { ...params, ...detected };
  const faults = numberFaults("a number", notation);

  function read(text: string, start: number, end: number): number | Fault {
    const plain = readPlain(text.slice(start, end), notation, faults);
    if (Fault.is(plain)) return plain;
    const value = Number(plain);
    if (!Number.isFinite(value)) return allowNonFinite ? value : OVERFLOW;
    const isLongInteger = !roundsText && Math.abs(value) > Number.MAX_SAFE_INTEGER && /^-?\d+$/.test(plain);
    return isLongInteger ? new JsonNumber(String(BigInt(plain))).toNumber() ?? WOULD_ROUND : value;
  }

  return {
    name: "float",
    params,
    json: FLOAT_JSON,
    read,
    form: { kind: "float", notation },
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
    withFileOptions: ({ negative }) => floatType({ negative, ...params }, detected),
    ...leavesMarksOpen(params) && { withMarks: (marks) => floatType(options, marks) },
  };
}

const typeFor = /* @__PURE__ */ remembering(
  (options: FloatNotation) => floatType(options, undefined, true),
  FLOAT_OPTIONS,
);

/** Reads a finite number, bit for bit as `Number` does. It takes `.5` and exponents, but no other base. */
export function parseFloat(input: unknown, options?: FloatNotation & ParserOptions): Maybe<number> {
  return parseAs(typeFor(options), input, options, FLOAT_OPTIONS);
}

stateParser(parseFloat, "float", FLOAT_JSON);
