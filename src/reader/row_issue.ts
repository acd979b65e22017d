import type { Issue } from "../core/issue.ts";

/** An issue in a file. `path[0]` is the column, where it concerns one. */
export interface RowIssue extends Issue {
  /** The physical line on which the record starts, counted from 1. */
  readonly line: number;
  /** The data row, counted from 1. A fault of the whole file has none. */
  readonly row?: number;
  /** The cell without its padding and quotes, or else the record, cut at 80 characters. */
  readonly input?: string;
  /** Where the cell stands in the record: `raw.slice(...span)`. */
  readonly span?: readonly [start: number, end: number];
  /** Where a person finds it in a file that has no lines: `Orders!C7` in a workbook, or `row 6` in Parquet. */
  readonly place?: string;
}
