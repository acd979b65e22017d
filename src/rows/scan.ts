import type { Report, RowFailure, RowResult } from "../engine/results.ts";
import { streamChunks } from "../engine/run/batch_stream.ts";
import type { Plan } from "../engine/run/plan.ts";
import type { Sink } from "../engine/run/row_cursor.ts";
import { Run } from "../engine/run/run.ts";
import type { Table } from "../engine/table/table.ts";
import type { Settings } from "../reader/options.ts";
import type { RowSource } from "../reader/source/source.ts";
import type { RawRecord } from "../reader/tokenize/raw_record.ts";
import { RowEncoder } from "../writer/batch/row_encoder.ts";
import type { WriteOptions } from "../writer/options.ts";

/**
 * Names a parser's method for the command and the reports: a reading that builds no valid row, tells only of the others,
 * and may write the valid ones. The symbol is registered, since a schema may come from another copy of the package.
 */
export const SCAN: symbol = /* @__PURE__ */ Symbol.for("@tamis/tamis/scan");

/** A row that is rejected or has warnings. It is good only during the call that gets it. */
export interface FlaggedRow {
  readonly line: number;
  readonly row: number;
  readonly isRejected: boolean;
  /** Whether any of its issues or warnings is of such a kind. It formats no message. */
  has(isWanted: (column: string | null, code: string, isWarning: boolean) => boolean): boolean;
  raw(): string;
  result(): RowResult<unknown>;
}

export interface ScanRequest {
  readonly takeFlagged: (row: FlaggedRow) => void;
  /** How to write the valid rows, if they are wanted. */
  readonly write?: WriteOptions | undefined;
}

/** What one chunk of the source has brought. */
export interface Stretch {
  /** The line of the file's first row, and the place of the last one so far. */
  readonly firstLine: number;
  readonly line: number;
  readonly row: number;
  /** The lines of its valid rows, if they are wanted. They are good until the next stretch is asked for. */
  readonly written?: Uint8Array | undefined;
  /** In all that has been written. */
  readonly escapedFormulas?: number | undefined;
  readonly fileFailure?: RowFailure | undefined;
}

export type Scan = AsyncIterableIterator<Stretch> & { readonly report: Report };

/** `table` is needed only to write. */
export function scanRows(plan: Plan, settings: Settings, source: RowSource, request: ScanRequest, table?: Table): Scan {
  const encoder = request.write && table && new RowEncoder(table, request.write);
  const run = new Run(plan, settings, encoder ? "rows" : "validate", source);
  let firstLine = 0;
  let lastLine = 0;

  function reach(line: number): void {
    firstLine ||= line;
    lastLine = line;
  }

  function takeFlagged(record: RawRecord, result: () => RowResult<undefined>): void {
    const { line, rejections, warnings } = record;
    reach(line);
    request.takeFlagged({
      line,
      row: run.rows,
      isRejected: record.rejected,
      has: (isWanted) =>
        rejections.some(({ column, fault }) => fault.codes.some((code) => isWanted(column, code, false))) ||
        warnings.some(({ column, fault }) => fault.codes.some((code) => isWanted(column, code, true))),
      raw: () => record.raw(),
      result,
    });
  }

  function collect(): Stretch {
    const { rows: row, fileFailure } = run;
    return {
      firstLine,
      line: lastLine,
      row,
      written: encoder?.output.take(),
      escapedFormulas: encoder?.escapedFormulas,
      fileFailure,
    };
  }

  const sink: Sink = {
    takeFlagged,
    takeRow(row, line): void {
      reach(line);
      encoder?.takeRow(row, line);
    },
    takeRows(reader, from, to, batch): void {
      reach(batch.lineOf(to - 1));
      encoder?.takeRows(reader, from, to, batch);
    },
  };
  return streamChunks(run, settings, source, () => ({ sink, collect }));
}
