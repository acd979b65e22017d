import type { Fault } from "../../core/fault.ts";
import type { Batch } from "../../reader/batch/batch.ts";
import type { SchemaOutline } from "../../reader/detect/structure.ts";
import type { FileView } from "../../reader/layout/file_view.ts";
import type { PlainRecord } from "../../reader/layout/layout.ts";
import type { Notes } from "../../reader/notes.ts";
import type { Settings } from "../../reader/options.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { BatchColumn } from "../cells/batch_column.ts";
import type { Terms } from "./terms.ts";

/** What the rows are wanted for: to validate only, their values, or one record that belongs to no file. */
export type Purpose = "validate" | "rows" | "lone row";

/** Gives the record's row, or rejects the record. */
export interface RecordReader {
  (record: RawRecord): unknown;
  /** Which records it can take a batch at a time, and how. */
  readonly batches?: { readonly plainRecord: PlainRecord; open(batch: Batch): BatchReader };
}

/** Reads the rows of one batch after another, with the results that its RecordReader would give. */
export interface BatchReader {
  /** The columns of a table, for a sink that takes cells and no rows. */
  readonly columns?: readonly BatchColumn[];
  /** Runs the loops on a new batch. No callback of a user may run here, since the rows may never be taken. */
  scan(): void;
  /** Takes the rows from `from` on that are valid as they stand. Gives the first that needs `read`, or else `to`. */
  pass(from: number, to: number): number;
  /** Reads the row. If it rejects it or warns of it, it loads it into the record first. */
  read(row: number, record: RawRecord): void;
  /** The value of a valid row that has just been passed or read. */
  rowAt(row: number): unknown;
}

/** What a run needs of a schema. */
export interface Plan extends SchemaOutline {
  readonly terms?: Terms | undefined;
  /** Throws if the options do not suit the schema. */
  demandFit(settings: Settings): void;
  /** Makes the reader for one file. Any state that it has belongs to that run. */
  bind(file: FileView, purpose: Purpose, notes: Notes): RecordReader | Fault;
}
