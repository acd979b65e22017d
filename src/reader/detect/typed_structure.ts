// Finds the table in a workbook or a Parquet file. A sheet is detected as its CSV would be, by the same code.
import { Fault } from "../../core/fault.ts";
import { readingColumns } from "../columns.ts";
import { ColumnNames } from "../layout/names.ts";
import type { Notes } from "../notes.ts";
import type { Settings } from "../options.ts";
import { asText, RawRecord } from "../tokenize/raw_record.ts";
import { TextWindow } from "../tokenize/text_window.ts";
import type { TypedQueue } from "../tokenize/typed_queue.ts";
import { csvCell, loadCells } from "../tokenize/typed_record.ts";
import { detectStructure } from "./detect_structure.ts";
import { HEADER_SEARCH_RECORDS, SAMPLE_RECORDS, Sampler } from "./sample.ts";
import { declaredStructure, type SchemaOutline, type Structure } from "./structure.ts";

export const SAMPLE_ROWS = SAMPLE_RECORDS + HEADER_SEARCH_RECORDS;
/** In characters: of one cell, and of the cells that a schema is bound to. */
const SEEN_LENGTH = 1000;
const SAMPLE_LENGTH = 2 ** 20;

/** The options that say how text is cut into cells mean nothing here, so one schema serves a CSV and a workbook. */
const AS_CSV = {
  format: "delimited",
  delimiter: ",",
  quote: '"',
  escape: undefined,
  dump: false,
  excelText: false,
  recordPath: undefined,
} as const;

type Row = ReturnType<TypedQueue["peek"]>[number];

const hasHeaderRow = (plan: SchemaOutline, settings: Settings): boolean =>
  declaredStructure(plan, { ...settings, ...AS_CSV }).hasHeader;

/** Which of a file's named columns the schema reads. */
export function wantedColumns(names: readonly string[], plan: SchemaOutline, settings: Settings): boolean[] {
  const { columns } = plan;
  if (columns === undefined) return names.map(() => true);
  if (!hasHeaderRow(plan, settings)) {
    const { length } = readingColumns(columns);
    return names.map((_, position) => position < length);
  }
  const wanted = new Set([...new ColumnNames(columns).assign(names).values()].flatMap(({ positions }) => positions));
  return names.map((_, position) => wanted.has(position));
}

/** The structure of the rows in the queue, and how many cells each has. */
export function typedStructure(
  queue: TypedQueue,
  plan: SchemaOutline,
  settings: Settings,
  notes: Notes,
): Structure & { readonly width: number } | Fault {
  const { names } = queue.origin;
  const rows = queue.peek(SAMPLE_ROWS);
  const found = names === undefined ? sheetStructure(rows, plan, settings, notes) : namedStructure(plan, settings);
  if (Fault.is(found)) return found;
  const { syntax, hasHeader } = found;
  const table = rows.filter(({ line }) => line >= syntax.firstLine);
  // A sheet stores no empty cells, so its last columns may not show at all.
  const least = hasHeader || plan.columns === undefined ? 1 : readingColumns(plan.columns).length;
  const width = names?.length ?? widthOf(table, least);
  const lines = new Set(found.sample.map(({ line }) => line));
  const sample = settings.detect ? table.filter(({ line }) => names === undefined ? lines.has(line) : line > 1) : [];
  return { ...found, syntax: { ...syntax, quote: false }, sample: recordsOf(sample, width), width };
}

const widthOf = (rows: readonly Row[], least: number): number =>
  rows.reduce((width, { cells }) => Math.max(width, cells.length), least);

/** Parquet has nothing but its names and its rows, whatever the options say of the lines of a text file. */
function namedStructure(plan: SchemaOutline, settings: Settings): Structure {
  const skipLines = hasHeaderRow(plan, settings) ? 0 : 1;
  return declaredStructure(plan, { ...settings, ...AS_CSV, comment: undefined, unitsRow: undefined, skipLines });
}

function sheetStructure(rows: readonly Row[], plan: SchemaOutline, given: Settings, notes: Notes): Structure | Fault {
  const settings = { ...given, ...AS_CSV };
  const width = widthOf(rows, 1);
  const window = new TextWindow();
  let [lastLine, length] = [0, 0];
  for (const { line, cells } of rows) {
    if (length > SAMPLE_LENGTH) break;
    // One line for each row, so that their numbers agree.
    const texts = cells.map((cell) => csvCell(asText(cell).slice(0, SEEN_LENGTH).replace(/[\r\n]/g, " ")));
    const text = texts.join(",") + ",".repeat(width - Math.max(texts.length, 1));
    window.push(`${"\n".repeat(line - lastLine - 1)}${text}\n`);
    lastLine = line;
    length += text.length;
  }
  window.close(false);
  return detectStructure(new Sampler(settings).take(window, true)!, plan, settings, notes);
}

function recordsOf(rows: readonly Row[], width: number): RawRecord[] {
  const records: RawRecord[] = [];
  let room = SAMPLE_LENGTH;
  for (const { line, cells } of rows.slice(0, SAMPLE_RECORDS)) {
    const record = new RawRecord();
    if (!loadCells(record, Array.from({ length: width }, (_, slot) => cells[slot]), line, room)) break;
    records.push(record);
    room -= record.text.length;
  }
  return records;
}
