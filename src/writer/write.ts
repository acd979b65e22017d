import { isObjectLike } from "../core/kinds.ts";
import { demand } from "../core/options.ts";
import type { Table } from "../engine/table/table.ts";
import { withFileOptions } from "../reader/columns.ts";
import { delimitedWriter } from "./delimited.ts";
import { dumpWriter } from "./dump.ts";
import { fixedWidthWriter } from "./fixed_width.ts";
import { jsonWriter } from "./json.ts";
import { type LineWriter, Unwritable } from "./line_writer.ts";
import { type WriteOptions, type WriteSettings, writeSettings } from "./options.ts";

const WRITERS = { "delimited": delimitedWriter, "fixed-width": fixedWidthWriter, "json": jsonWriter };

/** Bad options throw at once, and a row that cannot be written when its line is asked for. */
export function writeRows(
  table: Table,
  rows: Iterable<unknown> | AsyncIterable<unknown>,
  options: WriteOptions = {},
): Generator<string, void, undefined> | AsyncGenerator<string, void, undefined> {
  const isIterable = isObjectLike(rows) &&
    (Symbol.iterator in rows || Symbol.asyncIterator in rows);
  demand(isIterable, "an iterable of rows, or an async one", rows);
  const settings = writeSettings(table, options);
  const writer = lineWriter(table, settings);
  const header = writer.header === undefined ? [] : [ended(writer.header, 0, writer.lineEnd)];
  const lineOf = rowLines(writer);
  if (Symbol.iterator in rows) {
    return (function* (): Generator<string, void, undefined> {
      yield* header;
      for (const row of rows) yield lineOf(row);
    })();
  }
  return (async function* (): AsyncGenerator<string, void, undefined> {
    yield* header;
    for await (const row of rows) yield lineOf(row);
  })();
}

export function lineWriter({ columns }: Table, settings: WriteSettings): LineWriter {
  const writerOf = settings.dump && settings.format === "delimited" ? dumpWriter : WRITERS[settings.format];
  return writerOf(columns.map((column) => withFileOptions(column, settings)), settings);
}

/** Gives the function that makes a row's line, with its line end. */
export function rowLines({ columns, header, line, lineEnd }: LineWriter): (row: unknown, rowNumber?: number) => string {
  const names = columns.map(({ name }) => name);
  // A row that lacks a column named `constructor` must not lend it the one that every object has.
  const isInherited = names.map((name) => name in Object.prototype);
  let count = 0;
  return (row, rowNumber = count + 1) => {
    const cells = row as Record<string, unknown>;
    const isRow = isObjectLike(row) && names.some((name) => name in row);
    demand(isRow, "each row to be an object with the schema's columns", row);
    const values = names.map((name, index) => isInherited[index] && !Object.hasOwn(cells, name) ? null : cells[name]);
    count = rowNumber;
    return ended(() => line(values, count === 1 && header === undefined), count, lineEnd);
  };
}

/** Row 0 is the header. */
function ended(makeLine: () => string, row: number, lineEnd = "\n"): string {
  try {
    return makeLine() + lineEnd;
  } catch (error) {
    if (!(error instanceof Unwritable)) throw error;
    throw new RangeError(`Cannot write ${row === 0 ? "the header" : `row ${row}`}. ${error.message}`);
  }
}
