import type { Issue } from "../../core/issue.ts";
import type { Infer } from "../../core/standard.ts";
import type { Report, RowResult } from "../../engine/results.ts";
import type { Note } from "../../reader/notes.ts";
import type { Tables } from "./options.ts";

/** An issue with a file as a whole, such as `MISSING_FILE`. `path[0]` is its table, if it has one. */
export interface FileIssue extends Issue {
  /** The file's name, or the pattern that no file matched. */
  readonly file: string;
}

/** The report of one file of a dataset. */
export interface FileReport<Table extends string = string> extends Report {
  /** Its table. */
  table: Table;
  /** Its name. */
  file: string;
}

/** What the reading of a dataset found, as plain JSON. */
export interface DatasetReport<Table extends string = string> {
  /** Every file is there and was read to its end, with no issue. */
  ok: boolean;
  /** How many data rows were read, in all the files. */
  rows: number;
  /** How many of them passed. */
  valid: number;
  /** How many of them did not. */
  rejected: number;
  /** Missing and unexpected files. The issues of rows are in `files`. */
  issues: FileIssue[];
  /** Files that were ignored, and optional tables that were absent. */
  notes: Note[];
  /** Each file, in the order of reading: parents come first. */
  files: FileReport<Table>[];
}

/** One row of a dataset. Narrow it by `table`. */
export type DatasetResult<T extends Tables> = {
  [Name in keyof T & string]: {
    /** The row's table. */
    table: Name;
    /** The name of its file. */
    file: string;
    /** The row or its issues, as a RowParser's `stream` gives them. */
    result: RowResult<Infer<T[Name]>>;
  };
}[keyof T & string];

/** What a dataset's `stream` gives. */
export interface DatasetStream<T extends Tables> extends AsyncGenerator<DatasetResult<T>, void, undefined> {
  /** The report of the files that have been read so far. It is final once the iterator ends. */
  readonly report: DatasetReport<keyof T & string>;
}
