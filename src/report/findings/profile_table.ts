import type { ColumnProfile } from "../../../mod.ts";
import { grouped } from "../text/words.ts";

/** One column of a table that a report shows. */
export interface TableColumn {
  readonly title: string;
  readonly cells: readonly string[];
  /** Numbers stand to the right, and are never cut. */
  readonly isNumeric?: boolean;
}

/** What each column of a file holds. */
export function profileTable(columns: readonly ColumnProfile[]): TableColumn[] {
  const distinct = (column: ColumnProfile): string => grouped(column.distinct) + (column.distinctCapped ? "+" : "");
  return [
    { title: "Column", cells: columns.map(({ name }) => name) },
    { title: "Type", cells: columns.map(({ type }) => type) },
    { title: "Nulls", cells: columns.map(({ nulls }) => grouped(nulls)), isNumeric: true },
    { title: "Distinct", cells: columns.map(distinct), isNumeric: true },
    { title: "Values", cells: columns.map(valuesOf) },
  ];
}

/** The range of the values, or the first few. */
export function valuesOf({ type, min, max, examples, distinct }: ColumnProfile): string {
  if (type !== "string" && min !== null && min !== max) return `${min} to ${max}`;
  const shown = examples.map((example) => type === "string" ? `"${example}"` : example);
  return [...shown, ...distinct > examples.length ? ["…"] : []].join(", ");
}
