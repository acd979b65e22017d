import { expected, Fault, reported, thrown } from "../core/fault.ts";
import { createIssue } from "../core/issue.ts";
import { quote } from "../core/quote.ts";
import type { RecordReader } from "../engine/run/plan.ts";
import { countedCells } from "../reader/layout/counted_cells.ts";
import type { FileView } from "../reader/layout/file_view.ts";
import { headerWidth, usualCellCount } from "../reader/layout/width.ts";
import type { Notes } from "../reader/notes.ts";
import { MAX_COLUMNS, type ReadOptions } from "../reader/options.ts";
import { readJsonMembers } from "../reader/tokenize/json_members.ts";
import type { RawRecord } from "../reader/tokenize/raw_record.ts";
import { Allowance, copyOf } from "./accumulators.ts";
import { ColumnSurvey } from "./column_survey.ts";
import { fixedCutter } from "./fixed_survey.ts";
import type { FixedTable } from "./fixed_table.ts";
import { nameIdentity } from "../reader/layout/repeats.ts";

/** In characters, for all of a file's keys together. */
const MOST_KEY_TEXT = 2 ** 22;

const OTHER_KIND = /* @__PURE__ */ expected("INVALID_TYPE", "a record of the same kind as the first");

/** Hands the cells of each well-formed record to the surveys of their columns. */
export class FileSurvey {
  readonly columns: ColumnSurvey[] = [];
  /** A line that is well within the sample of any RowParser that reads the file. */
  sampleEnd = 0;
  /** Set by detection, if the file is fixed-width. */
  fixedTable: FixedTable | undefined;
  readonly #options: ReadOptions;
  readonly #allowance = new Allowance();
  readonly #byKey = new Map<string, ColumnSurvey>();
  #keyText = 0;
  #firstIgnoredKey: string | undefined;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  readerFor(file: FileView, notes: Notes): RecordReader {
    this.sampleEnd = file.sample[file.sample.length >> 1]?.line ?? 0;
    if (this.fixedTable !== undefined) {
      this.fixedTable.headers.forEach((header) => this.#addColumn(header));
      return this.#rowReader(fixedCutter(this.fixedTable, file, notes));
    }
    if (file.syntax.shape !== "delimited") {
      notes.add(
        "EXTRA_COLUMNS",
        () =>
          this.#firstIgnoredKey && `Had no room for more columns, so ignored new keys from ${this.#firstIgnoredKey} on`,
      );
      return (record) => this.#readObject(record);
    }
    const { header, sample } = file;
    // With neither a header nor a sample, the first row sets the width.
    let read = header !== undefined || usualCellCount(sample) > 0 ? this.#cellReader(file, notes) : undefined;
    return (record) => {
      (read ??= this.#cellReader({ ...file, sample: [record] }, notes))(record);
    };
  }

  #addColumn(header: string): ColumnSurvey {
    const column = new ColumnSurvey(header, this.#options, this.#allowance);
    this.columns.push(column);
    return column;
  }

  #cellReader(file: FileView, notes: Notes): RecordReader {
    const header = file.header ?? Array<string>(usualCellCount(file.sample)).fill("");
    const width = headerWidth(header, file);
    header.slice(0, width.cells).forEach((name) => this.#addColumn(name));
    if (width.trailing) notes.add("TRAILING_DELIMITER", "Ignored the delimiter at the end of each row");
    return this.#rowReader(countedCells(width, notes));
  }

  #rowReader(arrange: (record: RawRecord) => void): RecordReader {
    const { columns } = this;
    return (record) => {
      if (record.item === undefined || Array.isArray(record.item) && !this.fixedTable) arrange(record);
      else record.reject(OTHER_KIND.about(record.item));
      if (record.rejected) return;
      for (let slot = 0; slot < columns.length; slot++) columns[slot]!.add(record.cell(slot), record.line);
    };
  }

  #readObject(record: RawRecord): void {
    const members = membersOf(record);
    if (members === undefined) return;
    const cells = new Map<string, unknown>();
    for (const [key, value] of members) {
      const identity = nameIdentity(key);
      if (cells.has(identity)) record.reject(repeatedKey(key));
      // Only a key that is a column may name one in the report, whose counts would otherwise grow without end.
      else if (Fault.is(value)) record.reject(value, this.#byKey.get(identity)?.header ?? null);
      cells.set(identity, value);
    }
    if (record.rejected) return;
    for (const [identity, value] of cells) {
      const column = this.#byKey.get(identity) ?? this.#columnForNewKey(identity);
      column?.add(typeof value === "string" ? value.trim() : value, record.line);
    }
  }

  #columnForNewKey(key: string): ColumnSurvey | undefined {
    this.#keyText += key.length;
    if (this.columns.length === MAX_COLUMNS || this.#keyText > MOST_KEY_TEXT) {
      return void (this.#firstIgnoredKey ??= copyOf(quote(key)));
    }
    const column = this.#addColumn(key);
    this.#byKey.set(column.header, column);
    return column;
  }
}

/** Gives undefined, and rejects the record, if it is no object. */
function membersOf(record: RawRecord): [string, unknown][] | undefined {
  const { item } = record;
  if (item === undefined) {
    const members = readJsonMembers(record);
    return members?.keys.map((key, slot) => [key, members.cells.exactCell(slot)]);
  }
  if (Array.isArray(item)) return void record.reject(OTHER_KIND.about(item));
  try {
    return Object.entries(item as object);
  } catch (error) {
    return void record.reject(thrown(error));
  }
}

function repeatedKey(key: string): Fault {
  return reported([
    createIssue("DUPLICATE_COLUMN", `Expected each key once, got ${quote(key)} again: rename or remove one`),
  ]);
}
