import { detectNumberMarks } from "../../reader/detect/number_marks.ts";
import { Notes } from "../../reader/notes.ts";
import type { ColumnProfile } from "../results.ts";
import type { Described } from "../summary.ts";
import { findHabits } from "../suspects/findings/file_findings.ts";
import { totalOf } from "../suspects/rules/values.ts";
import { nestedColumn } from "./nested_column.ts";
import type { StrictCensus } from "./strict_census.ts";
import { strictColumn } from "./strict_column.ts";
import { areFew, areMany, type Tally, valuesIn } from "./tally.ts";
import { markEvidence, type Reading } from "./usual_type.ts";

/** A second key may refer to another table, and have had no repeat so far by chance. */
const LEAST_FOR_SECOND_KEY = 200;

function talliesOf({ columns, slots, rows }: Described, seen: StrictCensus, nullValues: readonly string[]): Tally[] {
  const findings = findHabits(seen.census, nullValues);
  const firstKey = findings.columns.findIndex(({ isKey }) => isKey);
  return slots.map((slot, at) => {
    const [{ dictionary }, habits] = [seen.census.columns[slot]!, findings.columns[slot]!];
    const all = valuesIn(dictionary, seen.columns[slot]!.spread);
    const values = all.filter(({ text }) => !nullValues.includes(text));
    const blanks = rows - dictionary.filled + totalOf(all) - totalOf(values);
    const { isSampled } = habits;
    const proper = values.filter(({ text }) => !habits.isNull(text));
    const repeats = isSampled ? 0 : totalOf(proper) - proper.length;
    const isKey = habits.isKey && !areMany(repeats, rows) && (slot === firstKey || rows >= LEAST_FOR_SECOND_KEY);
    return { name: columns[at]!.name, cells: rows, blanks, values, isSampled, habits, isKey };
  });
}

/** How the file writes numbers, by its usual values. A column with one slip says nothing of that to a plain profile. */
export function readingOf({ rows, dialect, options: declared }: Described, tallies: readonly Tally[]): Reading {
  const { negative, twoDigitYearStart, nullValues } = declared;
  const file = { rows, isJson: dialect.format === "json", options: { negative, twoDigitYearStart, nullValues } };
  const evidence = tallies.map((tally) => markEvidence(tally, file));
  return { ...file, marks: detectNumberMarks(evidence, dialect.delimiter, new Notes()) };
}

/** The columns of a plain profile, each narrowed to what most rows follow. */
export function strictColumns(plain: Described, seen: StrictCensus): ColumnProfile[] {
  const { rows } = plain;
  const nullValues = plain.options.nullValues?.map((text) => text.trim()) ?? [];
  const tallies = talliesOf(plain, seen, nullValues);
  const reading = readingOf(plain, tallies);
  return plain.columns.map((column, at) => {
    const [slot, tally] = [plain.slots[at]!, tallies[at]!];
    const { nested } = seen.columns[slot]!;
    if (areFew(nested.count, rows - tally.blanks)) return strictColumn(tally, reading, column);
    // A Schema or a collection is no builder, so it has neither a header of its own nor null values.
    const needsBuilder = column.options.column !== undefined ||
      seen.census.columns[slot]!.dictionary.texts.some((text) => nullValues.includes(text));
    if (needsBuilder) return { ...column, rules: { required: column.nulls === 0, evidence: [] } };
    return nestedColumn({ ...column, nulls: tally.blanks }, [nested], rows, rows);
  });
}
