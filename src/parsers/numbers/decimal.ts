import { Decimal } from "decimal.js";
import { expected, Fault } from "../../core/fault.ts";
import { kindOf } from "../../core/kinds.ts";
import type { Maybe } from "../../core/maybe.ts";
import { DECIMAL_JSON, stateParser } from "../json_schema.ts";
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

const TOO_MANY_DIGITS = /* @__PURE__ */ expected("OUT_OF_RANGE", `an exponent within ±${MAX_NUMBER_LENGTH}`, {
  context: { type: "number", maxExponent: MAX_NUMBER_LENGTH },
});

/** A few characters of exponent could otherwise ask for gigabytes of digits when the value is written or added to. */
function bounded(plain: string, allowNonFinite: boolean): string | Fault {
  const mark = Math.max(plain.lastIndexOf("e"), plain.lastIndexOf("E"));
  const exponent = mark < 0 ? 0 : Number(plain.slice(mark + 1));
  if (exponent > 0 && !allowNonFinite && !Number.isFinite(Number(plain))) return OVERFLOW;
  return Math.abs(exponent) > MAX_NUMBER_LENGTH ? TOO_MANY_DIGITS : plain;
}

const DefaultDecimal = /* @__PURE__ */ Decimal.clone({ defaults: true });

/**
 * Makes every Decimal that is parsed. The limits that a user gives `Decimal.set` would turn some into zero or Infinity,
 * so the digits are read without them. Arithmetic on the value still follows the user's settings.
 */
export function exactDecimal(plain: string | number): Decimal {
  const value = new DefaultDecimal(plain);
  value.constructor = Decimal;
  return value;
}

const toDecimal = (plain: string | Fault): Decimal | Fault => Fault.is(plain) ? plain : exactDecimal(plain);

export function decimalType(options: FloatNotation, detected?: NumberMarks): ValueType<Decimal> {
  const params = { ...declaredFloatNotation(options) };
  const { allowNonFinite = false } = params;
  const notation = { ...params, ...detected };
  const faults = numberFaults("a number", notation);

  function readBounded(text: string, start: number, end: number): string | Fault {
    const plain = readPlain(text.slice(start, end), notation, faults);
    return Fault.is(plain) ? plain : bounded(plain, allowNonFinite);
  }

  function admit(input: unknown): Decimal | Fault {
    if (JsonNumber.is(input)) {
      const text = String(input);
      return toDecimal(text.length > MAX_NUMBER_LENGTH ? NUMBER_TOO_LONG : bounded(text, allowNonFinite));
    }
    if (!["number", "bigint", "Decimal"].includes(kindOf(input))) return faults.wrongType;
    try {
      const value = exactDecimal(typeof input === "number" ? input : String(input));
      if (!value.isFinite()) return allowNonFinite ? value : NOT_FINITE;
      return Math.abs(value.e) > MAX_NUMBER_LENGTH ? TOO_MANY_DIGITS : value;
    } catch {
      // An object that only carries a Decimal's tag.
      return faults.wrongType;
    }
  }

  return {
    name: "decimal",
    params,
    json: DECIMAL_JSON,
    read: (text, start, end) => toDecimal(readBounded(text, start, end)),
    verify(text, start, end): Fault | undefined {
      const plain = readBounded(text, start, end);
      return Fault.is(plain) ? plain : undefined;
    },
    form: { kind: "decimal", notation },
    admit,
    spell: (value) => spellNumber(value.toFixed(), notation),
    canonical: () => decimalTypeFor(undefined),
    withFileOptions: ({ negative }) => decimalType({ negative, ...params }, detected),
    ...leavesMarksOpen(params) && { withMarks: (marks) => decimalType(options, marks) },
  };
}

export const decimalTypeFor: (options: FloatNotation | undefined) => ValueType<Decimal> = /* @__PURE__ */ remembering(
  decimalType,
  FLOAT_OPTIONS,
);

/** Reads what `parseFloat` does into an exact `Decimal` of decimal.js. */
export function parseDecimal(input: unknown, options?: FloatNotation & ParserOptions): Maybe<Decimal> {
  return parseAs(decimalTypeFor(options), input, options, FLOAT_OPTIONS);
}

stateParser(parseDecimal, "decimal", DECIMAL_JSON);
