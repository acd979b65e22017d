import type { ErrorCode } from "../core/error_code.ts";
import { Failure, inherit, Success } from "../core/maybe.ts";
import type { Note } from "../reader/notes.ts";
import type { RowIssue } from "../reader/row_issue.ts";

export type { RowIssue };

/** A valid row. */
export interface RowSuccess<Row> extends Success<Row> {}

/** A valid row. */
export class RowSuccess<Row> {
  static {
    inherit(this, Success);
  }

  /** Tells a valid row from a rejected one. */
  declare readonly ok: true;
  /** The row. */
  declare readonly value: Row;
  /** The physical line on which the record starts, counted from 1. */
  declare readonly line: number;
  /** The data row, counted from 1. */
  declare readonly row: number;
  /** The row's warnings, if it has any. */
  declare readonly warnings?: readonly RowIssue[];

  /** Rows come from a RowParser. */
  constructor(value: Row, line: number, row: number, warnings?: readonly RowIssue[]) {
    this.ok = true;
    this.value = value;
    this.line = line;
    this.row = row;
    if (warnings !== undefined) this.warnings = warnings;
  }
}

/** A rejected row or, without `row`, a fault of the whole file. */
export class RowFailure extends Failure {
  /** Every bad cell of the row. */
  declare readonly issues: readonly RowIssue[];
  /** The physical line on which the record starts, or at which reading stopped. */
  declare readonly line: number;
  /** The data row, counted from 1. */
  declare readonly row?: number;
  /** The record as it stands in the file, without its line end. Empty for a fault of the whole file. */
  declare readonly raw: string;
  /** The row's warnings, if it has any. */
  declare readonly warnings?: readonly RowIssue[];

  /** Rows come from a RowParser. */
  constructor(
    issues: readonly RowIssue[],
    line: number,
    row: number | undefined,
    raw: string,
    warnings?: readonly RowIssue[],
  ) {
    super(issues);
    this.line = line;
    if (row !== undefined) this.row = row;
    this.raw = raw;
    if (warnings !== undefined) this.warnings = warnings;
  }
}

/** A Maybe of a row, with its place in the file. */
export type RowResult<Row> = RowSuccess<Row> | RowFailure;

/** How a file is written, as declared or detected. */
export interface Dialect {
  /** `"delimited"`, `"fixed-width"`, `"json"`, `"xlsx"` or `"parquet"`. */
  format: string;
  /** A name that `TextDecoder` knows. Text input counts as `"utf-8"`. */
  encoding: string;
  /** What stands between cells. */
  delimiter?: string;
  /** What stands around cells, unless quoting is off. */
  quote?: string;
  /** The physical line of the header, if there is one. */
  headerLine?: number;
  /** How many lines were skipped at the end, not counting blank ones. It is known once the file has been read. */
  footerLines?: number;
  /** The key of the array, in a JSON file that has an object around it. */
  recordPath?: string;
  /** How long each record is, in a fixed-width file that needs no line ends. */
  recordLength?: number;
  /** Given where `recordLength` counts bytes. */
  widthUnit?: "bytes";
  /** The sheet of a workbook. */
  sheet?: string;
}

/** The commonest cells behind the issues, or the warnings, of one code in one column. */
export interface BadValues {
  /** The column. */
  column: string;
  /** The code. */
  code: ErrorCode;
  /** Whether these were warnings. */
  isWarning: boolean;
  /** Up to five, commonest first. Each is cut as an issue's `input` is. */
  values: { value: string; count: number }[];
}

/** What a reading found, as plain JSON. `rows` is always `valid + rejected`. */
export interface Report {
  /** The input was read to its end, with no issue. */
  ok: boolean;
  /** False when the run stopped early. */
  complete: boolean;
  /** How many data rows were read. */
  rows: number;
  /** How many of them passed. */
  valid: number;
  /** How many of them did not. */
  rejected: number;
  /** The first `maxIssues` issues, in file order. */
  issues: RowIssue[];
  /** The exact number of issues by column and code, largest first. */
  counts: { column: string | null; code: ErrorCode; count: number }[];
  /** The first `maxIssues` warnings, in file order. A warning rejects nothing. */
  warnings: RowIssue[];
  /** The exact number of warnings by column and code, largest first. */
  warningCounts: { column: string | null; code: ErrorCode; count: number }[];
  /** The commonest cells behind each kind of issue or warning. */
  badValues: BadValues[];
  /** What was detected, skipped or ignored. */
  notes: Note[];
  /** How the file is written. */
  dialect: Dialect;
}

/** What `parse` gives. */
export interface RowIterator<Row> extends Generator<RowResult<Row>, void, undefined> {
  /** The report so far. It is final once the iterator ends. */
  readonly report: Report;
}

/** What `stream` gives. */
export interface RowStream<Row> extends AsyncIterableIterator<RowResult<Row>> {
  /** The report so far. It is final once the iterator ends. */
  readonly report: Report;
  /** Stops reading and closes the source, as `break` does. */
  return(): Promise<IteratorResult<RowResult<Row>>>;
}

/** The rows of one stretch of a file. */
export interface RowBatch<Row> {
  /** Its valid rows. */
  readonly rows: Row[];
  /** Its rejected rows. A fault of the whole file is the last of the last batch. */
  readonly rejected: RowFailure[];
  /** The warnings of all its rows, if there are any. */
  readonly warnings?: RowIssue[];
}

/** What `batches` gives. */
export interface BatchStream<Row> extends AsyncIterableIterator<RowBatch<Row>> {
  /** The report so far. It is final once the iterator ends. */
  readonly report: Report;
  /** Stops reading and closes the source, as `break` does. */
  return(): Promise<IteratorResult<RowBatch<Row>>>;
}
