// What a column of text can be held to.
import { StringParser } from "../../builders/string_builder.ts";
import { quote } from "../../core/quote.ts";
import { isFormula } from "../../writer/delimited.ts";
import type { ColumnRules } from "../results.ts";
import { LONGEST_KEPT } from "../suspects/census/dictionary.ts";
import { commonest, totalOf } from "../suspects/rules/values.ts";
import { patternFor } from "./patterns.ts";
import { LEAST_SHARE, type TalliedValue, type Tally } from "./tally.ts";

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
/** With faults that no pattern rejects, a set may be so large, if its values come so often on average. */
const MOST_IN_SET = 250;
const LEAST_ON_AVERAGE = 4;
/** The share of values that come once is about the chance that the next one is new (Good and Turing). */
const MOST_SINGLES = 0.02;

type Values = readonly TalliedValue[];

/** Whether the values are a few categories, each of which is frequent all through the file. */
function isPlainSet({ habits: { type } }: Tally, usual: Values, hasFaults: boolean): boolean {
  if (type.kind !== "text" || type.valueSet === undefined) return false;
  return hasFaults || usual.length > 1 && totalOf(usual) >= LEAST_FOR_SET &&
      usual.every(({ count, isSpread }) => isSpread && count >= LEAST_OF_EACH);
}

/** Whether a value that is not among them would be a surprise. */
function areClosed({ habits, isSampled }: Tally, usual: Values): boolean {
  const total = totalOf(usual);
  return habits.type.kind === "text" && !isSampled && usual.length <= MOST_IN_SET &&
    total >= LEAST_ON_AVERAGE * usual.length && usual.filter(({ count }) => count === 1).length <= MOST_SINGLES * total;
}

function setRule(usual: Values): TextRule | undefined {
  // Output puts a quote before a formula, and the schema has to read its own output.
  if (usual.some(({ text }) => text.length > LONGEST_IN_SET || isFormula(text))) return undefined;
  return { rules: { valueSet: usual.map(({ text }) => text).sort() }, habit: "are in this set" };
}

function formatRule(usual: Values, odd: Values): TextRule | undefined {
  const spare = totalOf(usual) - LEAST_SHARE * (totalOf(usual) + totalOf(odd));
  const format = (["email", "uuid", "url"] as const).find((format) => {
    const parse = StringParser()[format]().build();
    let [matching, missed] = [0, 0];
    for (const { text, count } of usual) {
      if (parse(text).ok) matching++;
      else missed += count;
      if (missed > spare) return false;
    }
    return matching >= LEAST_FOR_FORMAT;
  });
  return format && { rules: { format }, habit: `are ${FORMATS[format]}` };
}

/** The one rule that says most, if any has the evidence. */
export function textRuleFor(tally: Tally, usual: Values, odd: Values): TextRule | undefined {
  if (usual.some(({ text }) => text.length >= LONGEST_KEPT - 1)) return undefined;
  const rule = (isPlainSet(tally, usual, odd.length > 0) ? setRule(usual) : undefined) ?? formatRule(usual, odd);
  if (rule) return rule;
  const found = patternFor(tally.habits, usual, odd);
  const missesFaults = (found?.rejected ?? 0) < odd.length;
  return (missesFaults && areClosed(tally, usual) ? setRule(usual) : undefined) ??
    (found && { rules: { pattern: found.pattern }, habit: `are shaped like ${quote(commonest(usual).text)}` });
}
