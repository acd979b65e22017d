import type { Settings } from "../../reader/options.ts";
import type { RowSource } from "../../reader/source/source.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { BatchStream, Report, RowBatch, RowFailure, RowIssue, RowResult } from "../results.ts";
import { rowSink } from "./drivers.ts";
import { SourceReader } from "./source_reader.ts";
import type { Plan } from "./plan.ts";
import type { Sink } from "./row_cursor.ts";
import { Run } from "./run.ts";

/** Records that come one by one are gathered into batches of this many. */
const ITEMS_PER_BATCH = 1024;

/**
 * Drives a run chunk by chunk. Each step drains what the input so far holds into a new sink, and gives what `collect`
 * makes of that, unless it is undefined.
 */
export function streamChunks<T>(
  run: Run<unknown>,
  settings: Settings,
  source: RowSource,
  begin: () => { sink: Sink; collect: () => T | undefined },
): AsyncIterableIterator<T> & { readonly report: Report; return(): Promise<IteratorResult<T>> } {
  let reader: SourceReader | undefined;
  const open = (): SourceReader => reader ??= SourceReader.open(source, run, settings);

  async function* chunks(): AsyncGenerator<T, undefined> {
    try {
      while (!run.done) {
        const { sink, collect } = begin();
        let until = run.rows + ITEMS_PER_BATCH;
        do {
          const feeding = open().feed();
          // Without detection, a live feed gives each row as it comes.
          if (feeding !== undefined && !settings.detect) until = 0;
          if (feeding !== undefined) await feeding;
          run.drain(sink);
        } while (!run.done && run.input.holdsItems && run.rows < until);
        const collected = collect();
        if (run.done) open().reportProgress();
        if (collected !== undefined) yield collected;
      }
    } finally {
      run.done = true;
      await reader?.close();
    }
  }

  const iterator = chunks();
  return {
    next: () => iterator.next(),
    async return(): Promise<IteratorResult<T>> {
      // A stream or a response is open before anything has been read from it.
      if (!run.done) open();
      run.done = true;
      await reader?.close();
      return await iterator.return(undefined);
    },
    get report(): Report {
      return run.report();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export function streamBatches<Row>(plan: Plan, settings: Settings, source: RowSource): BatchStream<Row> {
  const run = new Run<Row>(plan, settings, "rows", source);
  return streamChunks(run, settings, source, () => {
    const rows: Row[] = [];
    const rejected: RowFailure[] = [];
    const warnings: RowIssue[] = [];
    function takeFlagged(_: RawRecord, resultOf: () => RowResult<undefined>): void {
      const result = resultOf();
      if (!result.ok) rejected.push(result);
      for (const warning of result.warnings ?? []) warnings.push(warning);
    }
    function collect(): RowBatch<Row> | undefined {
      if (run.fileFailure !== undefined) rejected.push(run.fileFailure);
      return rows.length + rejected.length === 0
        ? undefined
        : { rows, rejected, ...warnings.length > 0 && { warnings } };
    }
    return { sink: { ...rowSink(rows), takeFlagged }, collect };
  });
}
