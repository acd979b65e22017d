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
