import type { Fault } from "../../core/fault.ts";
import type { Batch } from "../../reader/batch/batch.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { RowResult } from "../results.ts";
import type { BatchReader, RecordReader } from "./plan.ts";
import type { RecordSource } from "./record_source.ts";

/** Takes the rows that `drain` reads. */
export interface Sink {
  /** Valid rows of a batch. */
  readonly takeRows?: (reader: BatchReader, from: number, to: number, batch: Batch) => void;
  /** A valid row that came in no batch. */
  readonly takeRow?: (row: unknown, line: number) => void;
  /** A row that is rejected or has warnings. `result` formats its messages, and holds no value. */
  readonly takeFlagged?: (record: RawRecord, result: () => RowResult<undefined>) => void;
}

/** Moves through the data rows of a file: those of a batch while there are plain ones, and else one record at a time. */
export class RowCursor {
  readonly #source: RecordSource;
  readonly #read: RecordReader;
  readonly #record: RawRecord;
  #batch: Batch | undefined;
  #batchReader: BatchReader | undefined;
  /** The next row of the batch. It is 0 while the row at hand came in no batch. */
  #next = 0;
  #value: unknown;
  #hasRead = false;

  constructor(source: RecordSource, read: RecordReader, record: RawRecord) {
    this.#source = source;
    this.#read = read;
    this.#record = record;
  }

  /** The row at hand, if it is valid. */
  get value(): unknown {
    return this.#next > 0 ? this.#batchReader!.rowAt(this.#next - 1) : this.#value;
  }

  /** Reads the next row, which is left in the record. False if that takes more input. A Fault ends the run. */
  advance(): boolean | Fault {
    if (!this.#hasBatchRows()) {
      const found = this.#source.next(this.#record);
      if (found === true) this.readRecord();
      return found;
    }
    const row = this.#next++;
    this.#record.begin("", 0, 0, this.#batch!.lineOf(row));
    if (this.#batchReader!.pass(row, row + 1) === row) this.#batchReader!.read(row, this.#record);
    return true;
  }

  /** Reads what the record holds. */
  readRecord(): void {
    this.#value = this.#record.rejected ? undefined : this.#read(this.#record);
    if (this.#hasRead) return;
    // Not before, since a JSON file's first record shows its shape, and a Markdown table's rule comes before it.
    this.#hasRead = true;
    const { batches } = this.#read;
    this.#batch = batches && this.#source.openBatch(batches.plainRecord);
    this.#batchReader = this.#batch && batches!.open(this.#batch);
  }

  /** Gives the sink the rows that come next and are valid without being read, and gives their number. */
  skipValid(sink: Sink): number {
    let count = 0;
    while (this.#hasBatchRows()) {
      const [from, length] = [this.#next, this.#batch!.length];
      const to = this.#next = this.#batchReader!.pass(from, length);
      if (to > from) sink.takeRows?.(this.#batchReader!, from, to, this.#batch!);
      count += to - from;
      if (to < length) break;
    }
    return count;
  }

  /** Gives the sink the row at hand, which is valid. */
  giveTo(sink: Sink): void {
    if (this.#next > 0) sink.takeRows?.(this.#batchReader!, this.#next - 1, this.#next, this.#batch!);
    else sink.takeRow?.(this.#value, this.#record.line);
  }

  #hasBatchRows(): boolean {
    const batch = this.#batch;
    if (batch === undefined) return false;
    if (this.#next < batch.length) return true;
    if (batch.length > 0) batch.finish(this.#record);
    this.#next = 0;
    if (this.#source.isStarved || !batch.next()) return false;
    this.#batchReader!.scan();
    return true;
  }
}
