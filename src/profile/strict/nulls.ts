import { totalOf } from "../suspects/rules/values.ts";
import { areFew, areMany, type TalliedValue, type Tally } from "./tally.ts";

export interface NullRules {
  readonly required: boolean;
  /** The texts that are the column's way to say null, and those that are slips. */
  readonly accepted: readonly TalliedValue[];
  readonly refused: readonly TalliedValue[];
}

export function nullRulesFor({ cells, blanks, values, habits }: Tally, rows: number): NullRules {
  const placeholders = values.filter(({ text }) => habits.isNull(text)).sort((a, b) => b.count - a.count);
  const isMeant = ({ text, count }: TalliedValue, rank: number): boolean =>
    habits.nullValues.includes(text) ||
    rank === 0 && areMany(count, Math.min(cells, rows));
  const accepted = placeholders.filter(isMeant);
  const hasValues = totalOf(values) > totalOf(placeholders);
  return {
    required: hasValues && accepted.length === 0 && (blanks === 0 || habits.isRequired && areFew(blanks, cells, rows)),
    accepted,
    refused: placeholders.filter((value) => !accepted.includes(value)),
  };
}

const MOST_STAND_INS = 5;

/** Numbers and dates such as -999 and 1900-01-01. A frequent one is the column's habit, as 9999-12-31 may be. */
export function standInsAmong({ habits, cells }: Tally, usual: readonly TalliedValue[]): string[] {
  if (habits.type.kind === "text") return [];
  const standIns = usual.filter(({ text }) => habits.rule(text)?.code === "PLACEHOLDER");
  return areMany(totalOf(standIns), cells) ? [] : standIns.slice(0, MOST_STAND_INS).map(({ text }) => text);
}
