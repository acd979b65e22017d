import { type Column, readingColumns } from "../reader/columns.ts";
import { DUMP_NULL, dumpCell } from "../reader/tokenize/dump_cells.ts";
import { cellTexts, isNumber } from "./cell_text.ts";
import { isFormula } from "./delimited.ts";
import { namedColumns } from "./headers.ts";
import { type LineWriter, misleadsAsFirstLine, Unwritable } from "./line_writer.ts";
import type { WriteSettings } from "./options.ts";

/** Writes what PostgreSQL's COPY and MySQL's LOAD DATA read. */
export function dumpWriter(allColumns: readonly Column[], settings: WriteSettings): LineWriter {
  const { delimiter, quote, comment, escapeFormulas } = settings;
  const headers = settings.header ? namedColumns(allColumns, settings) : undefined;
  const columns = headers ? [...headers.keys()] : readingColumns(allColumns);
  const textOf = cellTexts(columns, settings);
  const signs = delimiter + (quote || "");

  function cellOf(value: unknown, index: number): string {
    if (value === null || value === undefined) return DUMP_NULL;
    const text = textOf[index]!(value);
    return dumpCell(escapeFormulas && !isNumber(value) && isFormula(text) ? `'${text}` : text, signs);
  }

  function join(cells: readonly string[], isFirstLine: boolean): string {
    const line = cells.join(delimiter);
    const isSkipped = comment !== undefined && line.startsWith(comment);
    if (!isSkipped && !(isFirstLine && misleadsAsFirstLine(line, settings))) return line;
    throw new Unwritable(columns[0], "a line that reads as a row", line, "use another format, which can quote it");
  }

  return {
    columns,
    ...headers && { header: () => join([...headers.values()].map((name) => dumpCell(name, signs)), true) },
    line: (values, isFirstLine) => join(values.map(cellOf), isFirstLine),
  };
}
