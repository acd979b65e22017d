import { Decimal } from "decimal.js";
import { Fault } from "../../core/fault.ts";
import { kindOf } from "../../core/kinds.ts";
import type { Maybe } from "../../core/maybe.ts";
import { parseAs, type ParserOptions, type ValueType } from "../value_type.ts";
import { type FloatNotation, leavesMarksOpen, NOT_FINITE, OVERFLOW, readPlain } from "./fraction.ts";
import { JsonNumber } from "./json_number.ts";
import { numberFaults } from "./number_faults.ts";
import { declaredNotation, MAX_NUMBER_LENGTH, type NumberMarks, spellNumber } from "./numeral.ts";

const LARGEST_EXPONENT = 308;

/** A few characters of exponent could otherwise ask for gigabytes of digits when the value is written or added to. */
function exponentFits(plain: string, allowNonFinite: boolean): boolean {
  const exponent = Number(/e([+-]?\d{1,4300})$/i.exec(plain)?.[1] ?? 0);
  return exponent >= -MAX_NUMBER_LENGTH && exponent <= (allowNonFinite ? MAX_NUMBER_LENGTH : LARGEST_EXPONENT);
}

export function decimalType(options: FloatNotation, detected?: NumberMarks): ValueType<Decimal> {
  const allowNonFinite = options.allowNonFinite === true;
  const params = { ...declaredNotation(options), ...allowNonFinite && { allowNonFinite } };
  const notation = { ...params, ...detected };
  const faults = numberFaults("a number", notation);

  function readBounded(text: string, start: number, end: number): string | Fault {
    const plain = readPlain(text.slice(start, end), notation, faults);
    return Fault.is(plain) || exponentFits(plain, allowNonFinite) ? plain : OVERFLOW;
  }

  function admit(input: unknown): Decimal | Fault {
    if (JsonNumber.is(input)) {
      return exponentFits(String(input), allowNonFinite) ? new Decimal(String(input)) : OVERFLOW;
    }
    if (!["number", "bigint", "Decimal"].includes(kindOf(input))) return faults.wrongType;
    try {
      const value = new Decimal(typeof input === "number" ? input : String(input));
      return allowNonFinite || value.isFinite() ? value : NOT_FINITE;
    } catch {
      // An object that only carries a Decimal's tag.
      return faults.wrongType;
    }
  }

  return {
    name: "decimal",
    params,
    read(text, start, end): Decimal | Fault {
      const plain = readBounded(text, start, end);
      return Fault.is(plain) ? plain : new Decimal(plain);
    },
    verify(text, start, end): Fault | undefined {
      const plain = readBounded(text, start, end);
      return Fault.is(plain) ? plain : undefined;
    },
    admit,
    spell: (value) => spellNumber(value.toFixed(), params),
    canonical: () => PLAIN_DECIMAL,
    ...leavesMarksOpen(params) && { withMarks: (marks) => decimalType(options, marks) },
  };
}

const PLAIN_DECIMAL: ValueType<Decimal> = /* @__PURE__ */ decimalType({});

/** Reads what `parseFloat` does into an exact `Decimal` of decimal.js. */
export function parseDecimal(input: unknown, options?: FloatNotation & ParserOptions): Maybe<Decimal> {
  return parseAs(options ? decimalType(options) : PLAIN_DECIMAL, input, options);
}
