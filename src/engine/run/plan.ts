import type { Fault } from "../../core/fault.ts";
import type { SchemaOutline } from "../../reader/detect/structure.ts";
import type { FileView } from "../../reader/layout/file_view.ts";
import type { Notes } from "../../reader/notes.ts";
import type { Settings } from "../../reader/options.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";

/** What the rows are wanted for: to validate only, their values, or one record that belongs to no file. */
export type Purpose = "validate" | "rows" | "lone row";

/** Gives the record's row, or rejects the record. */
export type RecordReader = (record: RawRecord) => unknown;

/** What a run needs of a schema. */
export interface Plan extends SchemaOutline {
  /** Throws if the options do not suit the schema. */
  demandFit(settings: Settings): void;
  /** Makes the reader for one file. Any state that it has belongs to that run. */
  bind(file: FileView, purpose: Purpose, notes: Notes): RecordReader | Fault;
}
