export type { Columns, ColumnStep, RowOf } from "./columns.ts";
export { MultiRowParser, type TaggedRow, type TagPosition } from "./multi_row_parser.ts";
export type { ForeignKey, Progress, ReadOptions, RowOptions } from "./options.ts";
export * from "./profile/mod.ts";
export type {
  Dialect,
  Note,
  Report,
  RowFailure,
  RowIssue,
  RowIterator,
  RowResult,
  RowStream,
  RowSuccess,
} from "./results.ts";
export { RowParser } from "./row_parser.ts";
export type { RowReader } from "./row_reader.ts";
export type { RowInput, RowRecord, RowSource } from "./source/source.ts";
export type { WriteOptions } from "./write/options.ts";
export type { TableSchema, TableSchemaField } from "./table_schema/descriptor.ts";
export { fromTableSchema } from "./table_schema/from_table_schema.ts";
export { toTableSchema } from "./table_schema/to_table_schema.ts";
