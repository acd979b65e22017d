// Finds the header, and with it the delimiter, by the schema's column names.
import { Fault, stated } from "../../core/fault.ts";
import { skipCodePoints } from "../../core/text.ts";
import type { TemporalKind } from "../../parsers/dates/format.ts";
import { spellingsOf } from "../../parsers/dates/spellings.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import { type Column, readingColumns } from "../columns.ts";
import { ColumnNames } from "../layout/names.ts";
import { usualCellCount } from "../layout/width.ts";
import type { Notes } from "../notes.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import { loneColumnDelimiter } from "./by_shape.ts";
import { isNumeral } from "./number_marks.ts";
import { HEADER_SEARCH_RECORDS } from "./sample.ts";
import type { Split, TableStart } from "./structure.ts";

/** Without typed columns to go by, so many full lines right above a header are taken for rows. */
const FULL_LINES_THAT_ARE_ROWS = 5;

/** The record that names the most columns, or undefined if none names any. */
export function findHeader(
  columns: readonly Column[],
  split: Split,
  delimiters: readonly string[],
  mayHaveTitle: boolean,
): TableStart | Fault | undefined {
  const names = new ColumnNames(columns);
  const perfect = 2 * readingColumns(columns).length + 1;
  let best: { score: number; delimiter: string; records: RawRecord[]; index: number } | undefined;
  search: for (const delimiter of delimiters) {
    const records = split(delimiter, HEADER_SEARCH_RECORDS + 1);
    for (const [index, record] of (mayHaveTitle ? records : records.slice(0, 1)).entries()) {
      const matches = names.assign(record.cellTexts()).size;
      if (matches === 0) continue;
      // Between a metadata line and a header that name as many, the header is as wide as the rows below.
      const isAsWide = usualCellCount(records.slice(index + 1), record.cellCount) === record.cellCount;
      const score = 2 * matches + (isAsWide && record.cellCount > 1 ? 1 : 0);
      if (score > (best?.score ?? 0)) best = { score, delimiter, records, index };
      if (score === perfect) break search;
    }
  }
  if (best === undefined) return undefined;

  const header = best.records[best.index]!;
  const above = best.records.slice(0, best.index);
  if (areRows(above, header, columns, names) || holdTable(above, names)) {
    const skipLines = header.line - 1;
    const message = `Expected only a title above the header on line ${header.line}, got lines that read as rows: ` +
      `move the header to the top, or set skipLines: ${skipLines} to leave them out`;
    return stated("AMBIGUOUS", message, { skipLines, reason: "rowsAboveHeader" });
  }
  const delimiter = header.cellCount === 1 ? loneColumnDelimiter(columns, split, delimiters) : best.delimiter;
  return { delimiter, line: above.length > 0 ? header.line : undefined };
}

/** Sorting a file by hand can bury its header, and the rows above it must not pass for a title. */
function areRows(
  above: readonly RawRecord[],
  header: RawRecord,
  columns: readonly Column[],
  names: ColumnNames,
): boolean {
  const typed = [...names.assign(header.cellTexts())]
    .map(([index, { positions }]) => ({ type: columns[index]!.field.type, slot: positions[0]! }))
    .filter(({ type }) => type.name !== "string" && type.name !== "any");
  const adjoining = above.filter((record, index) => record.line === header.line - (above.length - index));
  const full = adjoining.filter((record) => record.cellCount === header.cellCount).map((record) => record.cellTexts());
  if (typed.length === 0) return full.filter((cells) => !cells.includes("")).length >= FULL_LINES_THAT_ARE_ROWS;
  return full.some((cells) => {
    const filled = typed.filter(({ slot }) => cells[slot] !== "");
    return filled.length > typed.length / 2 && filled.every(({ type, slot }) => couldBe(type, cells[slot]!));
  });
}

/** Whether the text is of the type in any spelling that could be detected. */
function couldBe(type: ValueType, text: string): boolean {
  if (!Fault.is(type.read(text, 0, text.length))) return true;
  if (type.withMarks) return isNumeral(text);
  return type.withFormats !== undefined && spellingsOf(text, type.name as TemporalKind).length > 0;
}

/** Where exports were joined, an earlier header may name fewer columns than a later one. */
function holdTable(above: readonly RawRecord[], names: ColumnNames): boolean {
  return above.some((record, index) =>
    above[index + 1]?.cellCount === record.cellCount && names.assign(record.cellTexts()).size > 1
  );
}

/** The line whose slices name more than half of the columns, each in its own place. */
export function findFixedHeader(columns: readonly Column[], split: Split, delimiter: string, notes: Notes): TableStart {
  const reading = readingColumns(columns);
  const names = new ColumnNames(reading);
  const records = split(delimiter, HEADER_SEARCH_RECORDS + 1);
  const index = records.findIndex((record) => {
    const line = record.raw();
    const offset = (position: number): number => skipCodePoints(line, 0, line.length, position);
    const named = reading.filter(({ field: { start = 1, end = Infinity } }, column) =>
      names.match(line.slice(offset(start - 1), offset(end))).columns.includes(column)
    );
    return named.length > reading.length / 2;
  });
  const [first] = records;
  if (index < 0 && first !== undefined) {
    notes.add(
      "DOUBTFUL_HEADER",
      `Skipped line ${first.line} as the header, though it does not name the columns in their places: set header: false if it is a row`,
    );
  }
  return { delimiter, line: index > 0 ? records[index]!.line : undefined };
}
