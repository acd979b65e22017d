import type { Fault } from "../core/fault.ts";
import type { Column } from "./columns.ts";
import type { Notes } from "./notes.ts";
import type { Settings } from "./options.ts";
import type { LineCursor } from "./records/line_cursor.ts";
import type { RawRecord } from "./records/raw_record.ts";
import type { Syntax } from "./records/splitter.ts";
import type { Mesh } from "./sieve/mesh.ts";

/** What is known of a file before its first row is read. */
export interface FileView {
  readonly settings: Settings;
  readonly syntax: Syntax;
  readonly header: readonly string[] | undefined;
  /** The first data records. Empty without detection. */
  readonly sample: readonly RawRecord[];
  /** It may be settled only later, by the first byte beyond ASCII. */
  readonly encoding: () => string;
}

/** What the rows are wanted for: only a verdict, their values, or one record that belongs to no file. */
export type Purpose = "verdict" | "rows" | "lone row";

/** Gives the record's row, or rejects the record. Only one that reads lines is given a cursor. */
export type RowFunction = (record: RawRecord, cursor?: LineCursor) => unknown;

/** The RowFunction of one file, and its shortcuts. */
export interface RecordReader extends RowFunction {
  /** Reads a cursor's line of so many cells, or else gives `MISFIT`. */
  readonly lines?: { readonly cells: number; readonly read: RowFunction } | undefined;
  /** For a verdict: describes the records like those so far that it need not be given. */
  readonly mesh?: () => Mesh | undefined;
}

/** What a run needs of a schema. */
export interface Plan {
  /** Evidence for detection, where one list of columns describes every record. */
  readonly columns: readonly Column[] | undefined;
  readonly defaultFormat: "delimited" | "fixed-width" | undefined;
  /** Whether a delimited file has a header, unless the options say. */
  readonly expectsHeader: boolean;
  /** Throws if the options do not suit the schema. */
  demandFit(settings: Settings): void;
  /** Makes the reader for one file. Any state that it has belongs to that run. */
  bind(file: FileView, purpose: Purpose, notes: Notes): RecordReader | Fault;
}
