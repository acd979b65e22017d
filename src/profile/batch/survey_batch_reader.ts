import { Fault } from "../../core/fault.ts";
import { errorIn } from "../../engine/cells/typed_cells.ts";
import type { BatchReader, RecordReader } from "../../engine/run/plan.ts";
import type { Batch } from "../../reader/batch/batch.ts";
import { TypedCell } from "../../reader/source/typed_cell.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import { AS_RECORD, type CellSink } from "../cell_sink.ts";
import { Cells } from "./cells.ts";

/** Fewer rows cost less as records, which are gathered into larger batches. */
const FEWEST_ROWS = 8;

/** What the reader needs of a survey. */
export interface BatchSink {
  /** How many slots of a batch have columns by now. */
  readonly slots: () => number;
  readonly take: CellSink["takeBatch"];
  readonly read: RecordReader;
  /** Looks at a row of several lines that has been taken. */
  readonly noteLines: ((record: RawRecord) => void) | undefined;
  readonly nullValues: readonly string[] | undefined;
}

/** The Fault of a cell that makes its row malformed. */
export function faultIn(cell: unknown, nullValues: readonly string[] | undefined): Fault | undefined {
  return typeof cell !== "object"
    ? undefined
    : Fault.is(cell)
    ? cell
    : TypedCell.is(cell)
    ? errorIn(nullValues, cell)
    : undefined;
}

/** Gives a survey each batch whole, or else record by record. */
export class SurveyBatchReader implements BatchReader {
  readonly #batch: Batch;
  readonly #sink: BatchSink;
  readonly #cells = new Map<number, Cells>();
  readonly #pending: Uint8Array;

  constructor(batch: Batch, sink: BatchSink) {
    this.#batch = batch;
    this.#sink = sink;
    this.#pending = new Uint8Array(batch.capacity);
  }

  scan(): void {
    const batch = this.#batch;
    const isTaken = batch.length >= Math.min(FEWEST_ROWS, batch.capacity) && this.#cut();
    if (!isTaken) this.#pending.fill(AS_RECORD);
    else {
      batch.resetPending(this.#pending);
      this.#sink.take(this.#cells, (row) => batch.lineOf(row), this.#pending);
    }
  }

  pass(from: number, to: number): number {
    let row = from;
    while (row < to && this.#pending[row] === 0) row++;
    return row;
  }

  read(row: number, record: RawRecord): void {
    this.#batch.load(row, record);
    if (this.#pending[row] === AS_RECORD) this.#sink.read(record);
    else this.#sink.noteLines?.(record);
  }

  rowAt(): undefined {}

  /** False if some row is malformed. */
  #cut(): boolean {
    const { slots, nullValues } = this.#sink;
    const batch = this.#batch;
    for (let slot = this.#cells.size; slot < slots(); slot++) {
      this.#cells.set(slot, new Cells(batch.block, batch.capacity));
    }
    for (const [slot, cells] of this.#cells) {
      cells.cut(batch, slot);
      if (!batch.holdsOnlyText && cells.leftCells().some((cell) => faultIn(cell, nullValues))) return false;
    }
    return true;
  }
}
