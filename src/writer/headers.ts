import { composed } from "../core/identity.ts";
import { type Column, readingColumns } from "../reader/columns.ts";
import { ColumnNames } from "../reader/layout/names.ts";
import type { Settings } from "../reader/options.ts";

/**
 * The columns to write where cells go by name, each with a header under which the schema finds it again. A constant,
 * or a second column on one header, stands under its own name, as an extra column that reading ignores.
 */
export function namedColumns(columns: readonly Column[], settings: Settings): Map<Column, string> {
  const names = new ColumnNames(columns);
  const headers = new Map<Column, string>();
  const served = new Set<number>();
  const converts = ({ field }: Column): number => Number(field.steps.some((step) => step.kind === "conversion"));
  // Of the columns that share a header, the one that keeps the cell as it is can give the others back.
  for (const column of readingColumns(columns).sort((a, b) => converts(a) - converts(b))) {
    const own = column.headers.filter((header) => composed(header) === composed(column.name));
    const header = [...own, ...column.headers].find((header) =>
      names.match(header).columns.every((index) => !served.has(index))
    );
    if (header === undefined) continue;
    headers.set(column, header);
    for (const index of names.match(header).columns) served.add(index);
  }
  return new Map(columns.flatMap((column) => {
    const mayBeExtra = settings.extraColumns !== "reject" && !names.match(column.name).exact;
    const header = headers.get(column) ?? (mayBeExtra ? column.name : undefined);
    return header === undefined ? [] : [[column, header]];
  }));
}
