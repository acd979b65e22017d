import type { ByteBuffer } from "./byte_buffer.ts";

/** Writes the cells that a loop has taken, without building their values. */
export interface CellCopier {
  /** Sets `isVerbatim` for these rows, to 1 where a `TAKEN` cell is written as it came. It runs before `copy`. */
  readonly findVerbatim?: (from: number, to: number, isVerbatim: Uint8Array) => void;
  /**
   * Writes any other cell, into room for its bytes and `SPARE_ROOM` more. False leaves it to the LineWriter, which is
   * the definition.
   */
  readonly copy: (row: number, into: ByteBuffer) => boolean;
}

export const SPARE_ROOM = 64;

/**
 * What the LineWriter makes of a value. A copier asks it for samples, and stands aside if they are not as it would
 * write them. It is undefined for a value that cannot be written.
 */
export type WrittenText = (value: unknown) => string | undefined;

export const QUOTE_BYTE = 0x22;
