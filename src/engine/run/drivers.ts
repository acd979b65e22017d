// The ways to drive a run. Each is a thin loop: take what the run has, then feed it.
import type { Settings } from "../../reader/options.ts";
import { openInput, type RowInput, type RowSource } from "../../reader/source/source.ts";
import type { Report, RowIterator, RowResult, RowStream } from "../results.ts";
import { SourceReader } from "./source_reader.ts";
import type { Plan } from "./plan.ts";
import type { Sink } from "./row_cursor.ts";
import { Run } from "./run.ts";

export function iterateRows<Row>(plan: Plan, settings: Settings, input: RowInput): RowIterator<Row> {
  const run = new Run<Row>(plan, settings, "rows", input);
  const source = openInput(input);
  function* results(): Generator<RowResult<Row>, void, undefined> {
    const reader = new SourceReader(source, run, settings, false);
    try {
      while (true) {
        while (run.advance()) yield run.result();
        if (run.done) return reader.reportProgress();
        reader.feed();
      }
    } finally {
      reader.close();
    }
  }
  return Object.defineProperty(results(), "report", { get: () => run.report() }) as RowIterator<Row>;
}

/** Adds the valid rows to the list. */
export function rowSink(rows: unknown[]): Sink {
  return {
    takeRow: (row) => rows.push(row),
    takeRows(reader, from, to): void {
      for (let row = from; row < to; row++) rows.push(reader.rowAt(row));
    },
  };
}

/** Reads to the end. Without a list for the valid rows, it builds none. */
export async function readAll<Row>(
  plan: Plan,
  settings: Settings,
  source: RowSource,
  validRows?: Row[],
): Promise<Report> {
  const run = new Run<Row>(plan, settings, validRows === undefined ? "validate" : "rows", source);
  const reader = SourceReader.open(source, run, settings);
  const sink = validRows === undefined ? {} : rowSink(validRows);
  try {
    for (run.drain(sink); !run.done; run.drain(sink)) {
      const feeding = reader.feed();
      if (feeding !== undefined) await feeding;
    }
    reader.reportProgress();
  } finally {
    await reader.close();
  }
  return run.report();
}

/** Written by hand, since an async generator costs as much for each row as reading the row does. */
export function streamRows<Row>(plan: Plan, settings: Settings, source: RowSource): RowStream<Row> {
  type Next = IteratorResult<RowResult<Row>>;
  const run = new Run<Row>(plan, settings, "rows", source);
  let reader: SourceReader | undefined;
  let waiting: Promise<Next> | undefined;

  const open = (): SourceReader => reader ??= SourceReader.open(source, run, settings);

  async function finish(): Promise<Next> {
    run.done = true;
    await reader?.close();
    return { done: true, value: undefined };
  }

  async function fail(error: unknown): Promise<never> {
    await finish();
    throw error;
  }

  async function feedUntilNext(): Promise<Next> {
    while (!run.done) {
      const opened = open();
      if (run.advance()) return { done: false, value: run.result() };
      if (run.done) opened.reportProgress();
      else await opened.feed();
    }
    return await finish();
  }

  function next(): Promise<Next> {
    if (waiting !== undefined) return waiting.then(next, next);
    try {
      if (run.advance()) return Promise.resolve({ done: false, value: run.result() });
      if (run.done) reader?.reportProgress();
    } catch (error) {
      return fail(error);
    }
    return waiting = feedUntilNext().catch(fail).finally(() => waiting = undefined);
  }

  return {
    next,
    async return(): Promise<Next> {
      // A stream or a response is open before anything has been read from it.
      if (!run.done) open();
      return await finish();
    },
    get report(): Report {
      return run.report();
    },
    [Symbol.asyncIterator](): RowStream<Row> {
      return this;
    },
  };
}
