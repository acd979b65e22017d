// What a column of text can be held to.
import { StringParser } from "../../builders/string_builder.ts";
import { quote } from "../../core/quote.ts";
import { isFormula } from "../../writer/delimited.ts";
import type { ColumnRules } from "../results.ts";
import { LONGEST_KEPT } from "../suspects/census/dictionary.ts";
import { commonest, totalOf } from "../suspects/rules/values.ts";
import { patternFor } from "./patterns.ts";
import type { TalliedValue, Tally } from "./tally.ts";

export interface TextRule {
  readonly rules: Pick<ColumnRules, "valueSet" | "pattern" | "format">;
  /** It goes on from "998 of 1,000 values". */
  readonly habit: string;
}

const FORMATS = { email: "email addresses", uuid: "UUIDs", url: "URLs" } as const;
const LEAST_FOR_FORMAT = 5;
const LONGEST_IN_SET = 80;
/** Without a fault to reject, a set needs so many values, and its rarest one so many. */
const LEAST_FOR_SET = 50;
const LEAST_OF_EACH = 5;

function valueSetFor(
  { habits: { type } }: Tally,
  usual: readonly TalliedValue[],
  hasFaults: boolean,
): string[] | undefined {
  if (type.kind !== "text" || type.valueSet === undefined) return undefined;
  // Output puts a quote before a formula, and the schema has to read its own output.
  if (usual.some(({ text }) => text.length > LONGEST_IN_SET || isFormula(text))) return undefined;
  const isWhole = usual.length > 1 && totalOf(usual) >= LEAST_FOR_SET &&
    usual.every(({ count, isSpread }) => isSpread && count >= LEAST_OF_EACH);
  return isWhole || hasFaults ? usual.map(({ text }) => text).sort() : undefined;
}

function formatFor(usual: readonly TalliedValue[]): keyof typeof FORMATS | undefined {
  if (usual.length < LEAST_FOR_FORMAT) return undefined;
  return (["email", "uuid", "url"] as const).find((format) => {
    const parse = StringParser()[format]().build();
    return usual.every(({ text }) => parse(text).ok);
  });
}

/** The one rule that says most, if any has the evidence. */
export function textRuleFor(
  tally: Tally,
  usual: readonly TalliedValue[],
  odd: readonly TalliedValue[],
): TextRule | undefined {
  if (usual.some(({ text }) => text.length >= LONGEST_KEPT - 1)) return undefined;
  const valueSet = valueSetFor(tally, usual, odd.length > 0);
  if (valueSet) return { rules: { valueSet }, habit: "are in this set" };
  const format = formatFor(usual);
  if (format) return { rules: { format }, habit: `are ${FORMATS[format]}` };
  const pattern = patternFor(tally.habits, usual, odd);
  return pattern ? { rules: { pattern }, habit: `are shaped like ${quote(commonest(usual).text)}` } : undefined;
}
