import { quote } from "../../core/quote.ts";
import { MAX_NUMBER_LENGTH } from "../../parsers/numbers/numeral.ts";
import { bareNumber, type NegativeStyle, withoutUnit } from "../../parsers/numbers/signs.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import type { Notes } from "../notes.ts";
import { isIndianNumeral, isNumeral } from "./number_marks.ts";

/** The styles that a sample can settle. It cannot say which of CR and DR is negative, nor that `12J` is no code. */
const DETECTED_STYLES = ["unicode-minus", "parentheses", "trailing-minus"] as const;

/** The style of a column's negative numbers, with an example, if the cells leave no doubt of it. */
export function findNegativeStyle(
  texts: readonly string[],
  unit: string | undefined,
): { negative: NegativeStyle; example: string } | undefined {
  const candidates = texts.filter((text) => text.length <= MAX_NUMBER_LENGTH && /[(\u2212]|.-/.test(text));
  if (candidates.length === 0) return undefined;
  const hasLeadingMinus = texts.some((text) => /^-[\d.,]/.test(text));
  // `(1)` may be a footnote, `65-` an open range, and `(0.12)` beside `-0.5` a standard error.
  const isAmount = (text: string): boolean =>
    unit !== undefined && text.includes(unit) || !hasLeadingMinus && /\d[., '’\u00a0\u202f]\d/.test(text);
  for (const negative of DETECTED_STYLES) {
    const example = candidates.find((text) => {
      const bare = bareNumber(text, { unit, negative });
      const isMarked = bare !== withoutUnit(text, unit) && (isNumeral(bare) || isIndianNumeral(bare));
      return isMarked && (negative === "unicode-minus" || isAmount(text));
    });
    if (example !== undefined) return { negative, example };
  }
  return undefined;
}

/** The type that reads the column's negative numbers. */
export function detectNegativeStyle(
  type: ValueType,
  column: string,
  texts: readonly string[],
  notes: Notes,
): ValueType {
  if (type.params.negative !== undefined) return type;
  const found = findNegativeStyle(texts, type.params.unit as string | undefined);
  if (found === undefined || type.withFileOptions === undefined) return type;
  const { negative, example } = found;
  notes.add("NUMBER_FORMAT", `Read ${quote(column)} with negative: ${quote(negative)}, as in ${quote(example)}`);
  return type.withFileOptions({ negative });
}
