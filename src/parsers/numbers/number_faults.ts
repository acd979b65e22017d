import { expected, type Fault } from "../../core/fault.ts";
import { quote } from "../../core/quote.ts";
import { tooLong } from "../value_type.ts";
import { hasTwoReadings, MAX_NUMBER_LENGTH, type Notation, splitNumeral } from "./numeral.ts";
import { bareNumber, WHOLE_PRICE, withoutUnit } from "./signs.ts";

export const NUMBER_TOO_LONG: Fault = /* @__PURE__ */ tooLong(MAX_NUMBER_LENGTH);

/** The ways in which input fails to be a number of some type. */
export interface NumberFaults {
  readonly malformed: Fault;
  readonly ambiguous: Fault;
  readonly wrongType: Fault;
}

export function numberFaults(noun: "an integer" | "a number", notation: Notation): NumberFaults {
  const whole = noun === "an integer";
  const type = whole ? "integer" : "number";
  return {
    malformed: expected("INVALID_FORMAT", noun, {
      context: { type },
      hint: (input) => hintFor(input, notation, whole),
    }),
    wrongType: expected("INVALID_TYPE", noun, { context: { type } }),
    ambiguous: expected("AMBIGUOUS", `${noun} with one reading`, {
      context: { type },
      hint: (input) => {
        const mark = String(input).includes(",") ? '","' : '"."';
        return whole
          ? `the ${mark} may be a decimal mark, so set thousands: ${mark} if it groups digits`
          : `set decimal: ${mark} for a fraction, or thousands: ${mark} if it groups digits`;
      },
    }),
  };
}

/** Whether nothing that is known says what the mark in `1,234` or `1.234` means. */
export function isAmbiguous(text: string, { decimal, thousands }: Notation): boolean {
  return decimal === undefined && thousands === undefined && hasTwoReadings(text);
}

const OTHER_MARKS: readonly Notation[] = [
  { decimal: "." },
  { decimal: "," },
  ...[",", " ", "'"].map((thousands) => ({ thousands })),
  ...[".", " "].map((thousands) => ({ decimal: ",", thousands })),
];

const isLowerCase = (code: number): boolean => code >= 0x61 && code <= 0x7a;

/** It has digits, and does not begin with a word. */
function isNearNumber(text: string): boolean {
  return !(text.length > 1 && isLowerCase(text.charCodeAt(0)) && isLowerCase(text.charCodeAt(1))) && /\d/.test(text);
}

const SIGN_FORMS = [
  ["parentheses", /^\p{Sc}?\s?\(.*\)$/u],
  ["unicode-minus", /^\u2212/],
  ["trailing-minus", /^[^-]*-$/],
  ["overpunch", /^(?:\d+[{}]|0\d+[A-R])$/],
] as const;

function signHint(text: string, { negative }: Notation): string | undefined {
  if (negative !== "CR" && negative !== "DR" && /\d\s?[CD]R$/i.test(text)) {
    return 'set negative: "CR" or negative: "DR", whichever marks the negative amounts';
  }
  if (WHOLE_PRICE.test(text)) return "the dash may stand for no cents, so write the amount without it";
  const style = SIGN_FORMS.find(([style, form]) => style !== negative && form.test(text))?.[0];
  if (style === "overpunch") return 'set negative: "overpunch" if the last character holds a digit and the sign';
  return style && `set negative: ${quote(style)}, or write a negative number with a leading "-"`;
}

function hintFor(input: unknown, notation: Notation, whole: boolean): string | undefined {
  if (typeof input !== "string" || !isNearNumber(input)) return undefined;
  const text = bareNumber(input, notation);
  const asWritten = splitNumeral(text, notation);
  if (asWritten?.exponent !== undefined) return "an exponent may mean that a spreadsheet has dropped digits";
  if (asWritten !== undefined) return undefined;
  if (/[., '’\u00a0\u202f]/.test(text)) {
    const marks = OTHER_MARKS.find((marks) => {
      const numeral = splitNumeral(text, marks);
      return numeral !== undefined && !(whole && numeral.fraction !== undefined);
    });
    if (marks?.thousands !== undefined) {
      const decimal = marks.decimal !== undefined && !whole ? `decimal: ${quote(marks.decimal)} and ` : "";
      return `set ${decimal}thousands: ${quote(marks.thousands)} for grouped digits`;
    }
    if (marks !== undefined) {
      return `set decimal: ${quote(marks.decimal)} for a decimal ${marks.decimal === "," ? "comma" : "point"}`;
    }
  }
  if (splitNumeral(text, { grouping: "indian", thousands: "," })) {
    return 'set grouping: "indian" for groups of two digits';
  }
  const sign = signHint(withoutUnit(input, notation.unit), notation);
  if (sign !== undefined) return sign;
  if (text.startsWith("'") || text.startsWith('="')) return "a spreadsheet has marked this number as text";
  const unit = /^(?:[+-]\s?)?([A-Z]{0,2}\p{Sc}|[A-Z]{3})\s?[+-]?[\d.]/u.exec(text) ??
    /\d(\s?[\p{Sc}%]|\s\p{L}{1,3})$/u.exec(text);
  return unit ? `set unit: ${quote(unit[1]!.trim())} to allow it` : undefined;
}
