import type { ByteBuffer } from "./byte_buffer.ts";

/**
 * Writes a cell that a loop has taken, without building its value. There is room for the cell's bytes and `SPARE_ROOM`
 * more. False, with nothing added, leaves the cell to the LineWriter, which is the definition.
 */
export type CellCopier = (row: number, into: ByteBuffer) => boolean;

export const SPARE_ROOM = 64;

/**
 * What the LineWriter makes of a value. A copier asks it for samples, and stands aside if they are not as it would
 * write them. It is undefined for a value that cannot be written.
 */
export type WrittenText = (value: unknown) => string | undefined;

export const QUOTE_BYTE = 0x22;
