import type { Infer } from "../../core/standard.ts";
import { mergeOptions, type ReadOptions } from "../../reader/options.ts";
import { defineDataset } from "./definition.ts";
import { type DatasetFiles, sortFiles, sourcesByName } from "./delivery.ts";
import type { DatasetKey, DatasetOptions, MatchingKeys, Tables } from "./options.ts";
import type { DatasetReport, DatasetResult, DatasetStream } from "./results.ts";
import { DatasetRun } from "./run.ts";
import { type DatasetRunner, RUNNER } from "./runner.ts";

/**
 * Reads and checks related tables. It never changes, and can serve many deliveries at once. Each method takes options
 * over those of every table. Bad data never throws, while an I/O error rejects the promise.
 */
export interface Dataset<T extends Tables> {
  /** Gives the report alone. It holds nothing in memory but keys. */
  check(files: DatasetFiles, options?: ReadOptions): Promise<DatasetReport<keyof T & string>>;
  /** Gives each row of each file, parents first. It reads no faster than it is consumed. */
  stream(files: DatasetFiles, options?: ReadOptions): DatasetStream<T>;
  /** Gives all the valid rows of each table, and the report. */
  read(
    files: DatasetFiles,
    options?: ReadOptions,
  ): Promise<{ rows: { -readonly [Name in keyof T]: Infer<T[Name]>[] }; report: DatasetReport<keyof T & string> }>;
}

/**
 * Makes a dataset of named RowParsers, with their files and the foreign keys between them.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Dataset, IntegerParser, RowParser } from "@tamis/tamis";
 *
 * const customers = RowParser({ id: IntegerParser() }, { primaryKey: "id" });
 * const orders = RowParser({ id: IntegerParser(), customer: IntegerParser() }, { primaryKey: "id" });
 * const shop = Dataset({ customers, orders }, {
 *   files: { orders: "orders_*.csv" },
 *   foreignKeys: [{ table: "orders", columns: "customer", references: { table: "customers", columns: "id" } }],
 * });
 * const report = await shop.check({ "customers.csv": "id\n1\n", "orders_may.csv": "id,customer\n7,2\n" });
 *
 * assert.equal(report.files[1]?.issues[0]?.code, "UNKNOWN_KEY");
 * ```
 */
export function Dataset<T extends Tables, const Keys extends readonly DatasetKey<T>[] = []>(
  tables: T,
  options: DatasetOptions<NoInfer<T>, Keys & MatchingKeys<T, Keys>> = {},
): Dataset<T> {
  const definition = defineDataset(tables, options);
  const runner: DatasetRunner = {
    sort: (sources, isKnown) => sortFiles(definition, sources, isKnown),
    start: (delivery, options) => new DatasetRun(definition, delivery, mergeOptions({}, options, false)),
  };
  const start = (files: DatasetFiles, options?: ReadOptions): DatasetRun =>
    runner.start(runner.sort(sourcesByName(files)), options);
  const dataset: Dataset<Tables> = {
    async check(files, options): Promise<DatasetReport> {
      const run = start(files, options);
      for await (const { parser, source, options, finish } of run) finish(await parser.check(source, options));
      return run.report();
    },
    stream(files, options): DatasetStream<Tables> {
      const run = start(files, options);
      return Object.defineProperty(resultsOf(run), "report", { get: () => run.report() }) as DatasetStream<Tables>;
    },
    async read(files, options): Promise<{ rows: Record<string, unknown[]>; report: DatasetReport }> {
      const run = start(files, options);
      const lists = new Map(Object.keys(tables).map((name) => [name, [] as unknown[]]));
      for await (const { table, parser, source, options, finish } of run) {
        const { rows, report } = await parser.read(source, options);
        const list = lists.get(table)!;
        for (const row of rows) list.push(row);
        finish(report);
      }
      return { rows: Object.fromEntries(lists), report: run.report() };
    },
  };
  return Object.defineProperty(dataset, RUNNER, { value: runner }) as unknown as Dataset<T>;
}

async function* resultsOf(run: DatasetRun): AsyncGenerator<DatasetResult<Tables>, void, undefined> {
  for await (const { table, file, parser, source, options, finish } of run) {
    const results = parser.stream(source, options);
    try {
      for await (const result of results) yield { table, file, result };
    } finally {
      finish(results.report);
    }
  }
}
