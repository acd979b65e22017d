export type { Columns, ColumnStep, RowOf } from "../reader/columns.ts";
export { Dataset } from "./dataset/dataset.ts";
export type { DatasetFiles } from "./dataset/delivery.ts";
export type { DatasetKey, DatasetOptions, TableColumns, Tables } from "./dataset/options.ts";
export type { DatasetReport, DatasetResult, DatasetStream, FileIssue, FileReport } from "./dataset/results.ts";
export { MultiRowParser, type TaggedRow, type TagPosition } from "./multi_row_parser.ts";
export type { Note } from "../reader/notes.ts";
export type { ForeignKey, Progress, ReadOptions, RowOptions } from "../reader/options.ts";
export type {
  BadValues,
  BatchStream,
  Dialect,
  Report,
  RowBatch,
  RowFailure,
  RowIssue,
  RowIterator,
  RowResult,
  RowStream,
  RowSuccess,
} from "../engine/results.ts";
export { RowParser } from "./row_parser.ts";
export type { RowReader } from "./row_reader.ts";
export type { TableSource } from "../reader/source/cell_batches.ts";
export type { RowInput, RowRecord, RowSource } from "../reader/source/source.ts";
export type { WriteOptions } from "../writer/options.ts";
