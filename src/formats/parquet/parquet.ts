import { type AsyncBuffer, parquetMetadataAsync, parquetScan, parquetSchema, type RowGroup } from "hyparquet";
import { countOf } from "../../core/quote.ts";
import { unsupportedName } from "../../reader/decode/signatures.ts";
import type { CellBatch, TableSource, WantedColumns } from "../../reader/source/cell_batches.ts";
import type { RandomAccess } from "../../reader/source/random_access.ts";
import { type BinarySource, textAt } from "../binary/binary_source.ts";
import { FileError } from "../binary/file_error.ts";
import { tableSource } from "../binary/table_source.ts";
import { loadCodecs } from "./codecs.ts";
import { adoptColumn } from "./column_cells.ts";
import { textCell, type ToCell } from "./leaf_cells.ts";

/** Few enough that the cells of a batch die young. */
const BATCH_ROWS = 2048;
/** The wanted columns of one row group are in memory at once, and a few bytes can claim any number of values. */
const MOST_GROUP_VALUES = 100_000_000;
const MOST_GROUP_BYTES = 2 ** 31;

/**
 * Names a Parquet file for a RowParser or `profile` to read, as in `orders.check(parquet(file("orders.parquet")))`.
 * Nothing is opened until then. It is read one row group at a time, and only the schema's columns are decoded.
 */
export function parquet(source: BinarySource): TableSource {
  return tableSource("parquet", source, readParquet);
}

async function* readParquet(file: RandomAccess, wanted: WantedColumns): AsyncGenerator<CellBatch> {
  await demandParquet(file);
  const buffer: AsyncBuffer = {
    byteLength: file.size,
    slice: async (start, end = file.size) => (await file.read(start, end - start)).buffer,
  };
  const metadata = await parquetMetadataAsync(buffer, { geoparquet: false });
  const fields = parquetSchema(metadata).children;
  const names = fields.map(({ element }) => element.name);
  const origin = { format: "parquet", names } as const;
  yield { origin, lines: [], columns: [] };

  const isWanted = wanted(names);
  const read = new Set(names.filter((_, index) => isWanted[index]));
  if (read.size < isWanted.filter(Boolean).length) {
    throw new FileError("DUPLICATE_COLUMN", "Expected each column name once, got one twice: rename or remove one");
  }
  const converters = fields.map((field, index) => isWanted[index] ? adoptColumn(field) : undefined);
  const chunks = metadata.row_groups.map((group) => chunksToRead(group, read));
  const compressors = await loadCodecs(new Set(chunks.flat().map(({ codec }) => codec)));
  const parsers = { stringFromBytes: (bytes: Uint8Array) => bytes && textCell(bytes) };
  const scan = await parquetScan({ file: buffer, metadata, compressors, parsers, utf8: false, useOffsetIndex: false });
  const totalRows = scan.ranges.at(-1)?.rowEnd ?? 0;

  for (const { rowStart, rowEnd } of scan.ranges) {
    const values: (ArrayLike<unknown> | undefined)[] = [];
    for (const [index, column] of names.entries()) {
      if (!isWanted[index]) continue;
      values[index] = await scan.readColumn({ column, rowStart, rowEnd });
      if (values[index].length !== rowEnd - rowStart) throw new Error(`the column ${column} lacks some rows`);
    }
    for (let start = rowStart; start < rowEnd; start += BATCH_ROWS) {
      const count = Math.min(BATCH_ROWS, rowEnd - start);
      const lines: number[] = [];
      for (let row = 0; row < count; row++) lines.push(start + row + 2);
      const columns = values.map((column, index) =>
        column && cellsOf(column, start - rowStart, count, converters[index])
      );
      const progress = { bytes: Math.floor(file.size * (start + count) / totalRows), totalBytes: file.size };
      yield { origin, lines, columns, progress };
    }
  }
}

function cellsOf(values: ArrayLike<unknown>, start: number, count: number, toCell: ToCell | undefined): unknown[] {
  const cells = new Array(count);
  for (let row = 0; row < count; row++) {
    const value = values[start + row];
    cells[row] = toCell === undefined || value === null || value === undefined ? value : toCell(value as never);
  }
  return cells;
}

async function demandParquet(file: RandomAccess): Promise<void> {
  const [head, tail] = [await textAt(file, 0, 8), await textAt(file, file.size - 4, 4)];
  if (head.startsWith("PAR1") && tail === "PAR1") return;
  if (head.startsWith("PAR1")) throw new Error("it lacks its footer");
  if (head.startsWith("PARE") && tail === "PARE") throw encrypted();
  const got = unsupportedName(head) ?? "another kind of file: if it is text, such as CSV, read it without parquet()";
  throw new FileError("UNSUPPORTED_FORMAT", `Expected a Parquet file, got ${got}`, { format: "parquet" });
}

function encrypted(): FileError {
  return new FileError("UNSUPPORTED_FORMAT", "Expected a Parquet file, got an encrypted one: decrypt it first", {
    format: "parquet",
    reason: "encrypted",
  });
}

/** Throws if they are past the limits. */
function chunksToRead({ columns, num_rows }: RowGroup, names: ReadonlySet<string>): { codec: string }[] {
  const chunks = columns.flatMap(({ meta_data, crypto_metadata }) => {
    if (meta_data !== undefined && !names.has(meta_data.path_in_schema[0]!)) return [];
    if (meta_data === undefined || crypto_metadata !== undefined) throw encrypted();
    return [meta_data];
  });
  const values = chunks.reduce((sum, { num_values }) => sum + Math.max(Number(num_values), Number(num_rows)), 0);
  const bytes = chunks.reduce((sum, { total_uncompressed_size }) => sum + Number(total_uncompressed_size), 0);
  if (Math.max(values, Number(num_rows)) <= MOST_GROUP_VALUES && bytes <= MOST_GROUP_BYTES) return chunks;
  const limits = `${countOf(MOST_GROUP_VALUES, "value")} and ${MOST_GROUP_BYTES / 2 ** 30} GiB`;
  const message = `Expected a row group of at most ${limits} unpacked, got a larger one: write smaller row groups`;
  throw new FileError("FILE_TOO_LARGE", message, { maxSize: MOST_GROUP_BYTES, maxValues: MOST_GROUP_VALUES });
}
