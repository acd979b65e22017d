// What floats and decimals have in common.
import { expected, type Fault } from "../../core/fault.ts";
import { demand } from "../../core/options.ts";
import { isDigit } from "../../core/text.ts";
import { isFromAmbiguousCell } from "./ambiguous_cell.ts";
import { declaredNotation } from "./notation.ts";
import { isAmbiguous, NUMBER_TOO_LONG, type NumberFaults } from "./number_faults.ts";
import {
  type FractionNotation,
  hasTwoReadings,
  MAX_NUMBER_LENGTH,
  type Notation,
  plainText,
  splitNumeral,
} from "./numeral.ts";
import { bareNumber } from "./signs.ts";

/** How numbers are written, and whether they must be finite. */
export interface FloatNotation extends FractionNotation {
  /** Accepts `NaN`, `inf`, `Infinity` and numbers too large for a double. */
  allowNonFinite?: boolean | undefined;
}

export const NOT_FINITE: Fault = /* @__PURE__ */ expected("INVALID_FORMAT", "a finite number", {
  context: { type: "number", reason: "notFinite" },
  hint: () => "set allowNonFinite to accept it, or list it in nullValues",
});

export const OVERFLOW: Fault = /* @__PURE__ */ expected("OUT_OF_RANGE", "a number that a double can hold", {
  context: { type: "number" },
});

/** Throws unless the options make sense, and gives the ones that are set. */
export function declaredFloatNotation(options: FloatNotation): FloatNotation {
  const { allowNonFinite = false } = options;
  demand(typeof allowNonFinite === "boolean", "allowNonFinite to be true or false", allowNonFinite);
  return { ...declaredNotation(options), ...allowNonFinite && { allowNonFinite } };
}

/** Whether a file's detected marks may apply: the user has said nothing about them. */
export function leavesMarksOpen({ decimal, thousands, impliedScale }: FractionNotation): boolean {
  return decimal === undefined && thousands === undefined && impliedScale === undefined;
}

/** The number in the form that `Number` and `Decimal` read, `NaN` and `Infinity` included. */
export function readPlain(text: string, notation: Notation & FloatNotation, faults: NumberFaults): string | Fault {
  if (text.length > MAX_NUMBER_LENGTH) return NUMBER_TOO_LONG;
  const bare = bareNumber(text, notation);
  if (hasTwoReadings(bare) && (notation.isPointAmbiguous || leavesMarksOpen(notation) && isFromAmbiguousCell(bare))) {
    return faults.ambiguous;
  }
  const numeral = splitNumeral(bare, notation);
  if (numeral !== undefined) {
    const scaledTwice = notation.impliedScale && numeral.exponent !== undefined && numeral.fraction === undefined;
    return scaledTwice ? faults.malformed : plainText(numeral, notation.impliedScale);
  }
  if (!isDigit(bare.charCodeAt(0)) && /^[+-]?(?:nan|inf|infinity)$/i.test(bare)) {
    if (!notation.allowNonFinite) return NOT_FINITE;
    return /nan/i.test(bare) ? "NaN" : bare[0] === "-" ? "-Infinity" : "Infinity";
  }
  return isAmbiguous(bare, notation) ? faults.ambiguous : faults.malformed;
}
