import { cut, printable } from "../../core/quote.ts";
import {
  CELL_BATCHES,
  type CellBatch,
  type TableSource,
  type WantedColumns,
} from "../../reader/source/cell_batches.ts";
import type { RandomAccess } from "../../reader/source/random_access.ts";
import { type BinarySource, demandBinary, openBinary } from "./binary_source.ts";
import { FileError } from "./file_error.ts";

const WHOLE = { xlsx: "a whole workbook", parquet: "a whole Parquet file" };

/**
 * Makes a source of a format's decoder. Whatever the decoder throws is the file's fault and becomes an issue, unless
 * the file itself could not be read: an I/O error rejects, as with any source.
 */
export function tableSource(
  format: TableSource["format"],
  source: BinarySource,
  decode: (file: RandomAccess, wanted: WantedColumns) => AsyncIterable<CellBatch>,
): TableSource {
  demandBinary(source);

  async function* batches(wanted: WantedColumns): AsyncGenerator<CellBatch> {
    let file: RandomAccess;
    try {
      file = await openBinary(source);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return yield lastBatch(format, error);
    }
    const ioErrors: unknown[] = [];
    const read: RandomAccess["read"] = (position, length) =>
      file.read(position, length).catch((error) => {
        ioErrors.push(error);
        throw error;
      });
    try {
      if (file.size === 0) throw new FileError("EMPTY_INPUT", `Expected ${WHOLE[format]}, got an empty file`);
      yield* decode({ ...file, read: withinFile(read, file.size) }, wanted);
    } catch (error) {
      if (ioErrors.length > 0) throw ioErrors[0];
      yield lastBatch(format, error instanceof FileError ? error : damaged(format, error));
    } finally {
      await file.close();
    }
  }

  return { format, [CELL_BATCHES]: batches };
}

function lastBatch(format: TableSource["format"], { code, message, context }: FileError): CellBatch {
  return { origin: { format }, lines: [], columns: [], fault: { code, message, context } };
}

/** A damaged file may ask for any position and any length. */
function withinFile(read: RandomAccess["read"], size: number): RandomAccess["read"] {
  return async (position, length) => {
    if (!(position >= 0 && position <= size && length >= 0)) throw new Error("it points outside itself");
    return await read(position, Math.min(length, size - position));
  };
}

function damaged(format: TableSource["format"], error: unknown): FileError {
  const detail = printable(cut(error instanceof Error ? error.message : String(error), 120));
  const message = `Expected ${
    WHOLE[format]
  }, got one that is cut off or damaged (${detail}): fetch it or save it again`;
  return new FileError("DAMAGED_FILE", message, { format });
}
