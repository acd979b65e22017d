import { type Suspicion, suspicion } from "../rules/suspicion.ts";
import { isBlank, ruledText } from "../census/cell_hash.ts";
import type { ColumnCensus } from "../census/census.ts";
import { type ColumnHabits, type ColumnValues, learnColumn } from "../rules/column.ts";
import type { FileNulls } from "../rules/nulls.ts";
import { totalOf } from "../rules/values.ts";

/** What most of a column's cells have in common, and so which of them are suspect. */
export interface ColumnFindings extends ColumnHabits {
  readonly header: string;
  /** Its values are unique, or so nearly that each repeat is suspect. */
  readonly isKey: boolean;
  /** It has too many different values to keep, so its counts are estimates. */
  readonly isSampled: boolean;
  /** Judges one trimmed cell by its column alone. */
  readonly suspect: (cell: unknown) => Suspicion | undefined;
}

/** `nullValues` are those that the user has declared. They count as blanks. */
export function valuesOf(
  { header, dictionary }: ColumnCensus,
  rows: number,
  nullValues: readonly string[],
): ColumnValues {
  const { texts, counts, weights, filled, stride } = dictionary;
  const all = texts.map((text, code) => ({ text, count: counts[code]! + weights[code]! - 1, seen: counts[code]! }));
  const values = nullValues.length === 0 ? all : all.filter(({ text }) => !nullValues.includes(text));
  const unseen = weights.reduce((sum, weight) => sum + weight, 0) / weights.length || 1;
  return { header, rows, blanks: rows - filled + totalOf(all) - totalOf(values), values, unseen, stride };
}

/** In JSON or a workbook, `"12"` is not 12. */
function storedAsText(
  { dictionary: { counts, areLiterals, texts } }: ColumnCensus,
  habits: ColumnHabits,
): Suspicion | undefined {
  if (!areLiterals.includes(true)) return undefined;
  const values = texts.map((text, code) => ({ text, count: counts[code]!, isLiteral: areLiterals[code]! }))
    .filter(({ text }) => !habits.isNull(text));
  const support = { matching: totalOf(values.filter(({ isLiteral }) => isLiteral)), total: totalOf(values) };
  if (support.matching < 5 || support.matching < (habits.type.kind === "text" ? 0.95 : 0.6) * support.total) {
    return undefined;
  }
  return suspicion("UNUSUAL_TYPE", "is stored as text", support, "values are not", { type: "literal" });
}

export function findingsOf(
  census: ColumnCensus,
  values: ColumnValues,
  nulls: FileNulls,
  nullValues: readonly string[],
): Omit<ColumnFindings, "isKey"> {
  const habits = learnColumn(values, nulls);
  const asText = storedAsText(census, habits);
  const mixedUnits = habits.type.kind === "number" ? habits.type.mixedUnits : undefined;
  function suspect(cell: unknown): Suspicion | undefined {
    const text = isBlank(cell) ? "" : ruledText(cell);
    if (nullValues.includes(text)) return undefined;
    return mixedUnits?.(text) ?? habits.rule(text) ??
      (typeof cell === "string" && !habits.isNull(text) ? asText : undefined);
  }
  return { ...habits, header: census.header, isSampled: census.dictionary.isSampled, suspect };
}
