import type { StandardSchemaV1 } from "../core/library_types.ts";
import type { Maybe } from "../core/maybe.ts";
import { standardProps } from "../core/standard.ts";
import type { BatchStream, Report, RowIterator, RowStream } from "../engine/results.ts";
import { streamBatches } from "../engine/run/batch_stream.ts";
import { iterateRows, readAll, streamRows } from "../engine/run/drivers.ts";
import { loneRecordParser } from "../engine/run/lone_record.ts";
import type { Plan } from "../engine/run/plan.ts";
import type { Table } from "../engine/table/table.ts";
import { mergeOptions, type ReadOptions, type RowOptions, type Settings, withDefaults } from "../reader/options.ts";
import type { RowInput, RowRecord, RowSource } from "../reader/source/source.ts";
import { SCAN, type ScanRequest, scanRows } from "./scan.ts";

/**
 * The ways to read rows. Each takes options over those that the parser was made with. Bad data never throws, while an
 * I/O error rejects the promise. As a Standard Schema, it validates one record.
 */
export interface RowReader<Row, Options = ReadOptions> extends StandardSchemaV1<unknown, Row> {
  /** Parses one record: a line or its cells, in the schema's column order, or an object. */
  parseRow(record: RowRecord, options?: Options): Maybe<Row>;
  /** Gives each row of text, bytes or records, lazily. A fault of the whole file is one last Failure. */
  parse(input: RowInput, options?: Options): RowIterator<Row>;
  /** Like `parse` for any source, in constant memory. It reads no faster than it is consumed. */
  stream(source: RowSource, options?: Options): RowStream<Row>;
  /** Like `stream`, with many rows for each `await`: the valid and the rejected rows of one stretch of the source. */
  batches(source: RowSource, options?: Options): BatchStream<Row>;

  /** Gives the report alone. It is the fastest, as it builds no value that no rule needs. */
  check(source: RowSource, options?: Options): Promise<Report>;
  /** Gives all the valid rows, and the report. */
  read(source: RowSource, options?: Options): Promise<{ rows: Row[]; report: Report }>;
}

/** `ownOptions` have been through `mergeOptions`. A parser that has one table can write its rows. */
export function rowReader<Row>(
  plan: Plan,
  ownOptions: RowOptions,
  takesKeys: boolean,
  table?: Table,
): RowReader<Row, RowOptions> {
  function settingsWith(options: RowOptions | undefined): Settings {
    const settings = withDefaults(mergeOptions(ownOptions, options, takesKeys));
    plan.demandFit(settings);
    return settings;
  }
  const parseRow = loneRecordParser<Row>(plan, settingsWith(undefined));
  return {
    parseRow: (record, options) =>
      (options === undefined ? parseRow : loneRecordParser<Row>(plan, settingsWith(options)))(record),
    parse: (input, options) => iterateRows(plan, settingsWith(options), input),
    stream: (source, options) => streamRows(plan, settingsWith(options), source),
    batches: (source, options) => streamBatches(plan, settingsWith(options), source),
    check: async (source, options) => await readAll(plan, settingsWith(options), source),
    async read(source, options): Promise<{ rows: Row[]; report: Report }> {
      const rows: Row[] = [];
      return { rows, report: await readAll(plan, settingsWith(options), source, rows) };
    },
    [SCAN]: (source: RowSource, options: RowOptions, request: ScanRequest) =>
      scanRows(plan, settingsWith(options), source, request, table),
    "~standard": standardProps(parseRow),
  };
}
