// How a source whose cells have types, such as a workbook, hands them to a run. The source and the schema may come from
// different copies of the package, so nothing here is known by its class.
import type { Issue } from "../../core/issue.ts";
import type { NoteCode } from "../notes.ts";

/** What `workbook` and `parquet` give, for `stream`, `read`, `check` and `profile` to read. */
export interface TableSource {
  /** The format of the file, as the report's `dialect` names it. */
  readonly format: "xlsx" | "parquet";
}

/** Names a TableSource's method, which `cellBatchesOf` calls. */
export const CELL_BATCHES: symbol = /* @__PURE__ */ Symbol.for("@tamis/tamis/cellBatches");

/** Starts one reading, which gives at least one batch. Undefined if the source is no TableSource. */
export function cellBatchesOf(source: unknown, wanted: WantedColumns): AsyncGenerator<CellBatch> | undefined {
  return Object(source)[CELL_BATCHES]?.(wanted);
}

/** Tells, for each of a file's column names, whether its cells will be read. */
export type WantedColumns = (names: readonly string[]) => boolean[];

/** Where some cells come from. */
export interface TableOrigin extends TableSource {
  readonly sheet?: string;
  /** The column names, where the format keeps them apart from the rows. They count as line 1. */
  readonly names?: readonly string[];
}

/** Some rows, column by column. A cell is text, nothing, a TypedCell, or a value such as JSON has. */
export interface CellBatch {
  readonly origin: TableOrigin;
  /** The line of each row, rising. A line that no batch has is blank. */
  readonly lines: readonly number[];
  /** A column may be missing, or end early. */
  readonly columns: readonly (readonly unknown[] | undefined)[];
  /** How much of the file has been read with this batch, and its size. */
  readonly progress?: { readonly bytes: number; readonly totalBytes: number };
  readonly notes?: readonly { readonly code: NoteCode; readonly message: string }[];
  /** What ends the reading, after these rows. */
  readonly fault?: Omit<Issue, "path">;
}
