import type { ByteBuffer } from "./byte_buffer.ts";

/** What a copier has done: left the cell to the LineWriter, which is the definition; written it; or found it fit as it is. */
export const LEFT = 0;
export const WRITTEN = 1;
export const AS_IT_IS = 2;

/**
 * Writes a cell that a loop has taken, without building its value. There is room for the cell's bytes and `SPARE_ROOM`
 * more.
 */
export type CellCopier = (row: number, into: ByteBuffer) => typeof LEFT | typeof WRITTEN | typeof AS_IT_IS;

export const SPARE_ROOM = 64;

/**
 * What the LineWriter makes of a value. A copier asks it for samples, and stands aside if they are not as it would
 * write them. It is undefined for a value that cannot be written.
 */
export type WrittenText = (value: unknown) => string | undefined;

export const QUOTE_BYTE = 0x22;
