// How each of our types is stated in a Table Schema, by its name.
import type { Context } from "../../core/issue.ts";
import { quote } from "../../core/quote.ts";
import { FALSE_WORDS, TRUE_WORDS } from "../../parsers/boolean.ts";
import { decimalMarkOf } from "../../parsers/numbers/numeral.ts";
import type { Properties } from "./descriptor.ts";
import { refuse } from "./obstacles.ts";

export const TYPES: Record<string, (params: Context) => Properties> = {
  any: () => ({ type: "any" }),
  string: () => ({ type: "string" }),
  integer: integerField,
  bigint: integerField,
  float: numberField,
  decimal: numberField,
  boolean: booleanField,
  date: (params) => clockField("date", params),
  time: (params) => clockField("time", params),
  datetime: (params) => clockField("datetime", params),
};

export function integerField({ thousands, grouping, unit, negative = "minus" }: Context): Properties {
  if (negative !== "minus") refuse(`Table Schema has no negative: ${quote(negative)}`);
  if (grouping !== undefined) refuse(`Table Schema has no grouping: ${quote(grouping)}`);
  return {
    type: "integer",
    ...thousands !== undefined && { groupChar: thousands },
    ...unit !== undefined && { bareNumber: false },
  };
}

export function numberField(params: Context): Properties {
  if (params.impliedScale) refuse("Table Schema has no impliedScale");
  const decimalChar = decimalMarkOf(params);
  return { ...integerField(params), type: "number", ...decimalChar !== "." && { decimalChar } };
}

export function booleanField({ trueValues = TRUE_WORDS, falseValues = FALSE_WORDS }: Context): Properties {
  return {
    type: "boolean",
    trueValues: inUsualCases(trueValues as string[]),
    falseValues: inUsualCases(falseValues as string[]),
  };
}

/** A Table Schema's words count only in the case in which they are listed. */
function inUsualCases(words: readonly string[]): string[] {
  const cases = (word: string): string[] => {
    const lower = word.toLowerCase();
    return [word, lower, lower.charAt(0).toUpperCase() + lower.slice(1), word.toUpperCase()];
  };
  return [...new Set(words.flatMap(cases))];
}

function clockField(
  type: string,
  { formats = [], timeZone = "UTC", epoch, twoDigitYearStart = 1969 }: Context,
): Properties {
  const [format, ...others] = formats as string[];
  const lost = [
    ...others.length > 0 ? ["second format"] : [],
    ...timeZone === "UTC" ? [] : ["timeZone"],
    ...epoch === undefined ? [] : ["epoch"],
    ...twoDigitYearStart === 1969 ? [] : ["twoDigitYearStart"],
  ];
  if (lost.length > 0) refuse(`Table Schema has no ${lost.join(" and no ")}`);
  return { type, ...format !== undefined && { format } };
}

export function missingValuesFor(nullValues: readonly string[]): string[] {
  return [...new Set(["", ...nullValues.map((text) => text.trim())])];
}
