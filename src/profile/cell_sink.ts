import type { RawRecord } from "../reader/tokenize/raw_record.ts";
import type { Cells } from "./batch/cells.ts";

/** Where the cells of an object belong. */
export interface Keyed {
  /** By cell: the slot of its column, if it has one. */
  readonly slots: readonly (number | undefined)[];
  /** It has each cell's place in the text, if the object came as text. */
  readonly spans: RawRecord | undefined;
}

/** Takes the cells of a file that has no schema. A column's slot is its place in the order of `addColumn`. */
export interface CellSink {
  addColumn(header: string): void;
  /** The cells are by slot, unless they are `keyed`. */
  takeRecord(record: RawRecord, cells: readonly unknown[], keyed?: Keyed): void;
  /** Deals with the records that it has held back. It is called before each batch. */
  flush?(): void;
  /** A row for which it sets `pending` to `AS_RECORD` comes to `takeRecord` too. */
  takeBatch(bySlot: ReadonlyMap<number, Cells>, lineOf: (row: number) => number, pending: Uint8Array): void;
}

export const AS_RECORD = 2;
