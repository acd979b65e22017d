import type { RawRecord } from "../tokenize/raw_record.ts";
import type { Block } from "./block.ts";
import type { Vector } from "./vector.ts";

/** The most rows and cells in a batch, which keep its vectors in the processor's cache. */
const MOST_ROWS = 1024;
const MOST_CELLS = 2 ** 17;

/** The most rows in a batch whose rows have so many cells. */
export const batchCapacity = (cells: number): number => Math.min(MOST_ROWS, Math.ceil(MOST_CELLS / cells));

/**
 * The next plain records of the input, as offsets in a block. A plain record is one that the splitter and the layout
 * would take without a fault or a note. They remain the definition, and read every other record.
 */
export interface Batch {
  readonly block: Block;
  /** The most rows that it will ever have. */
  readonly capacity: number;
  readonly length: number;
  /** Whether every cell is text, as it is not in JSON. */
  readonly holdsOnlyText: boolean;
  /** Whether `cut` gives the texts of TypedCells for this slot, which no column's own notation applies to. */
  holdsTypedCells?(slot: number): boolean;
  /** The value of any cell, where `cut` leaves some. */
  cellAt?(slot: number, row: number): unknown;
  /** Moves on to the plain records that come next. False if there are none. */
  next(): boolean;
  /** Moves the input past the batch, and leaves its last row in the record. */
  finish(record: RawRecord): void;
  /** Fills the vector with the cells of one slot. */
  cut(slot: number, vector: Vector): void;
  /** The physical line on which the row starts. */
  lineOf(row: number): number;
  /** Whether the layout has to see the row, though it is plain: a stray quote may have made it of several. */
  needsLayout(row: number): boolean;
  /** Sets `pending` for the rows that the layout has to see, and clears it for the others. */
  resetPending(pending: Uint8Array): void;
  /** Reads the row into the record. Rows must come in order. False if it was the last one asked for. */
  load(row: number, record: RawRecord): boolean;
}
