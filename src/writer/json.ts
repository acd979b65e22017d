import { canonicalText } from "../core/kinds.ts";
import type { Column } from "../reader/columns.ts";
import { cellTexts, nullValuesOf } from "./cell_text.ts";
import { namedColumns } from "./headers.ts";
import type { LineWriter } from "./line_writer.ts";
import type { WriteSettings } from "./options.ts";
import { jsonText, jsonWithBigints, scalarText } from "./value_text.ts";

/** Writes JSON Lines. Decimals and bigints are strings, since most readers of JSON round a long number. */
export function jsonWriter(allColumns: readonly Column[], settings: WriteSettings): LineWriter {
  const headers = namedColumns(allColumns, settings);
  const columns = [...headers.keys()];
  const textOf = cellTexts(columns, settings);
  const values = columns.map((column, index) => {
    const nullValues = nullValuesOf(column, settings);
    const collectionText = column.field.type.name === "any" ? jsonWithBigints : jsonText;
    return (value: unknown): string => {
      if (value === null || value === undefined || typeof value === "boolean") return String(value ?? null);
      // Only a number gives a bigint back to a column that takes input as it comes.
      const isLiteral = Number.isFinite(value) || (typeof value === "bigint" && column.field.type.name === "any");
      if (isLiteral && !nullValues.includes(String(value))) return canonicalText(value);
      const isCollection = typeof value === "object" && scalarText(value) === undefined;
      return isCollection && (Array.isArray(value) || column.field.type.spell === undefined)
        ? collectionText(value)
        : JSON.stringify(textOf[index]!(value));
    };
  });
  const keys = columns.map((column, index) => `${index === 0 ? "{" : ","}${JSON.stringify(headers.get(column))}:`);
  const cell = (value: unknown, index: number): string => values[index]!(value);
  return {
    columns,
    line: (row) => `${row.map((value, index) => keys[index] + cell(value, index)).join("") || "{"}}`,
    cells: { gaps: [...keys, "}"], cell, opensPlainly: () => true },
  };
}
