// What the first pass has shown: each column's habits, and those that tie columns and rows together.
import type { Census, ColumnCensus } from "../census/census.ts";
import { LONGEST_KEPT } from "../census/dictionary.ts";
import { Repeats } from "../census/repeats.ts";
import { MOST_COMPARED } from "../census/row_sample.ts";
import { isKey } from "../rules/keys.ts";
import { fileNulls, mayBeNull } from "../rules/nulls.ts";
import { type ColumnFindings, findingsOf, valuesOf } from "./column_findings.ts";
import { type Dependency, findDependencies } from "./dependencies.ts";
import type { Compared } from "./groups.ts";
import { findStrays, type Strays } from "./misplaced.ts";
import { areRepeatsSuspect } from "./repeated_rows.ts";

/** What is known of each value of a column's dictionary. One that was cut short is judged where it stands. */
export const Verdict = { fine: 0, suspect: 1, unjudged: 2, null: 3 } as const;

export interface FileFindings {
  /** In the order of the survey's columns. */
  readonly columns: readonly ColumnFindings[];
  /** By column and code. */
  readonly verdicts: readonly Uint8Array[];
  readonly dependencies: readonly Dependency[];
  readonly strays: readonly Strays[];
  readonly areRepeatedRowsSuspect: boolean;
}

function verdictsOf({ dictionary: { texts, areLiterals } }: ColumnCensus, column: ColumnFindings): Uint8Array {
  return new Uint8Array(texts.length).map((_, code) => {
    const text = texts[code]!;
    if (text.length >= LONGEST_KEPT - 1) return Verdict.unjudged;
    if (areLiterals[code] ? column.rule(text) : column.suspect(text)) return Verdict.suspect;
    return column.isNull(text) ? Verdict.null : Verdict.fine;
  });
}

/** `nullValues` are those that the user has declared. */
export function findHabits(census: Census, nullValues: readonly string[]): FileFindings {
  const { rows } = census;
  const values = census.columns.map((column) => valuesOf(column, rows, nullValues));
  const nulls = fileNulls(
    values.map(({ blanks, values }) => ({ blanks, placeholders: values.filter(({ text }) => mayBeNull(text)) })),
  );
  let isFirst = true;
  const columns = census.columns.map((column, slot): ColumnFindings => {
    const habits = findingsOf(column, values[slot]!, nulls, nullValues);
    // Only now is it known which columns hold codes.
    if (habits.type.kind === "text" && habits.type.shape !== undefined) {
      column.repeats ??= Repeats.in(column.dictionary);
    }
    const { header, repeats } = column;
    if (repeats === undefined || repeats.areUsual) return { ...habits, isKey: false };
    repeats.forget();
    const nullCells = values[slot]!.values.filter(({ text }) => habits.isNull(text)).reduce(
      (sum, { seen }) => sum + seen - 1,
      0,
    );
    const candidate = { header, habits, values: values[slot]!.values, total: repeats.total - nullCells, rows, isFirst };
    const found = isKey({ ...candidate, repeats: Math.max(0, repeats.repeats - nullCells) });
    isFirst &&= !found;
    return { ...habits, isKey: found };
  });
  census.rowRepeats?.forget();
  const verdicts = columns.map((column, slot) => verdictsOf(census.columns[slot]!, column));
  return {
    columns,
    verdicts,
    ...tiesBetween(columns, verdicts, census),
    areRepeatedRowsSuspect: areRepeatsSuspect(census),
  };
}

function tiesBetween(
  columns: readonly ColumnFindings[],
  verdicts: readonly Uint8Array[],
  census: Census,
): Pick<FileFindings, "dependencies" | "strays"> {
  const compared = columns.slice(0, MOST_COMPARED).map(({ type, isKey }, slot) => ({
    slot,
    isKey,
    isText: type.kind === "text",
    dictionary: census.columns[slot]!.dictionary,
    codes: census.sample.codesOf(slot),
    isUsable: verdicts[slot]!.map((verdict) => Number(verdict === Verdict.fine || verdict === Verdict.unjudged)),
    holds: holdingOf(type, census.columns[slot]!.dictionary.texts),
  }));
  return {
    dependencies: findDependencies(compared.filter(({ isKey }) => !isKey)),
    strays: findStrays(compared.filter(({ isText }) => isText)),
  };
}

function holdingOf(type: ColumnFindings["type"], texts: readonly string[]): Compared["holds"] {
  if (type.kind !== "number") return type.kind === "text" ? "labels" : "times";
  if (!type.isAmount) return "labels";
  const first = texts.slice(0, 100);
  return first.filter((text) => /^\d+$/.test(text)).length > 0.6 * first.length ? "integers" : "amounts";
}
