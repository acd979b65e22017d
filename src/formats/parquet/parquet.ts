import {
  type AsyncBuffer,
  type ColumnMetaData,
  parquetMetadataAsync,
  type ParquetScan,
  parquetScan,
  parquetSchema,
  type RowGroup,
} from "hyparquet";
import { countOf } from "../../core/quote.ts";
import { unsupportedName } from "../../reader/decode/signatures.ts";
import type { CellBatch, TableSource, WantedColumns } from "../../reader/source/cell_batches.ts";
import type { RandomAccess } from "../../reader/source/random_access.ts";
import { type BinarySource, textAt } from "../binary/binary_source.ts";
import { FileError } from "../binary/file_error.ts";
import { tableSource } from "../binary/table_source.ts";
import { loadCodecs } from "./codecs.ts";
import { adoptColumn, isFlat } from "./column_cells.ts";
import { type ColumnReader, type Decoding, FlatColumn } from "./flat_column.ts";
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
  const root = parquetSchema(metadata);
  const fields = root.children;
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
  const decoding: Decoding = { compressors, parsers, utf8: false };
  const totalRows = metadata.row_groups.reduce((sum, { num_rows }) => sum + Number(num_rows), 0);
  let scan: ParquetScan | undefined;

  async function openColumn(index: number, group: number, rowStart: number, rowEnd: number): Promise<ColumnReader> {
    const [field, column, toCell] = [fields[index]!, names[index]!, converters[index]];
    const chunk = chunks[group]!.find(({ path_in_schema }) => path_in_schema[0] === column);
    if (chunk === undefined) throw new Error(`a row group lacks the column ${column}`);
    if (isFlat(field)) return await FlatColumn.open(file, chunk, [root, field], decoding, toCell);
    scan ??= await parquetScan({ file: buffer, metadata, ...decoding, useOffsetIndex: false });
    const values = await scan.readColumn({ column, rowStart, rowEnd });
    if (values.length !== rowEnd - rowStart) throw new Error(`the column ${column} lacks some rows`);
    return nestedColumn(values, toCell!);
  }

  let row = 0;
  for (const [group, { num_rows }] of metadata.row_groups.entries()) {
    const end = row + Number(num_rows);
    const readers: (ColumnReader | undefined)[] = [];
    for (const index of names.keys()) {
      readers.push(isWanted[index] && row < end ? await openColumn(index, group, row, end) : undefined);
    }
    while (row < end) {
      const lines: number[] = [];
      // The names are line 1.
      for (; row < end && lines.length < BATCH_ROWS; row++) lines.push(row + 2);
      const columns = readers.map((reader) => reader?.take(lines.length));
      const progress = { bytes: Math.floor(file.size * row / totalRows), totalBytes: file.size };
      yield { origin, lines, columns, progress };
    }
  }
}

function nestedColumn(values: ArrayLike<unknown>, toCell: ToCell): ColumnReader {
  let next = 0;
  return { take: (count) => Array.from({ length: count }, () => toCell(values[next++] as never)) };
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
function chunksToRead({ columns, num_rows }: RowGroup, names: ReadonlySet<string>): ColumnMetaData[] {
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
