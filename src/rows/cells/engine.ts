import type { Column } from "../columns.ts";
import type { Layout } from "../layout/layout.ts";
import type { RecordReader, RowFunction } from "../plan.ts";
import { hasByteMarks } from "../records/line_cursor.ts";
import type { RawRecord } from "../records/raw_record.ts";
import type { Syntax } from "../records/splitter.ts";
import type { CellPlan } from "./cell_plan.ts";
import { compileRow } from "./compiler.ts";
import { interpretRow } from "./interpreter.ts";
import type { LineShape } from "./line_cutter.ts";

/** What to read, and how. */
export interface RowJob {
  readonly plans: readonly CellPlan[];
  readonly buildsRow: boolean;
  readonly compile: boolean;
  /** The file's syntax, if nothing else needs the records to be cut into cells first. */
  readonly syntax: Syntax | undefined;
  /** Jobs on the same columns with the same variant have the same plans. */
  readonly columns: readonly Column[];
  readonly variant: unknown;
}

/** What a reader gives for a record that was rejected before any of its cells was read. */
export const NO_CELLS: unique symbol = Symbol();

const MOST_KEPT_FUNCTIONS = 32;

/** A row function has no state, so the next file that is written alike gets one that the engine has optimised. */
const keptFunctions = new WeakMap<readonly Column[], Map<string, RowFunction>>();

/** Picks the engine once, and gives the function that takes a record to its row. */
export function cellReader(job: RowJob, { arrange, usualLine }: Layout): RecordReader {
  const rowFunction = (line?: LineShape): RowFunction =>
    compiled(job, line) ?? interpretRow(job.plans, job.buildsRow, line);
  const readCells = rowFunction();

  function readRecord(record: RawRecord): unknown {
    arrange(record);
    return record.rejected ? NO_CELLS : readCells(record);
  }

  const { syntax } = job;
  const line = usualLine();
  if (syntax === undefined || !hasByteMarks(syntax) || line?.shape !== "delimited" || line.cells === 0) {
    return readRecord;
  }
  const { cells } = line;
  const read = rowFunction({ delimiter: syntax.delimiter, quote: syntax.quote, cells });
  return Object.assign(readRecord, { lines: { cells, read } });
}

function compiled(
  { plans, buildsRow, compile, columns, variant }: RowJob,
  line: LineShape | undefined,
): RowFunction | undefined {
  if (!compile) return undefined;
  if (!keptFunctions.has(columns)) keptFunctions.set(columns, new Map());
  const kept = keptFunctions.get(columns)!;
  const key = JSON.stringify([variant, buildsRow, line]);
  const readRow = kept.get(key) ?? compileRow(plans, buildsRow, line);
  if (readRow !== undefined && kept.size < MOST_KEPT_FUNCTIONS) kept.set(key, readRow);
  return readRow;
}
