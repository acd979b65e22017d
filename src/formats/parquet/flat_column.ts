// hyparquet assembles every column as if it might be nested, which takes half of its time. A flat column is read here
// from the pages that it decodes, and the entries of a dictionary become cells once.
import type { ColumnMetaData, Compressors, DataReader, PageHeader, ParquetParsers, SchemaTree } from "hyparquet";
import { parquetHeader, readPage } from "hyparquet/src/column.js";
import { convert, DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage, readDataPageV2 } from "hyparquet/src/datapage.js";
import type { RandomAccess } from "../../reader/source/random_access.ts";
import type { ToCell } from "./leaf_cells.ts";

/** Gives the cells of the next rows of one column, within a row group. */
export interface ColumnReader {
  take(count: number): unknown[];
}

/** What hyparquet needs to decode a file's values. */
export interface Decoding {
  readonly compressors: Compressors;
  readonly parsers: Partial<ParquetParsers>;
  readonly utf8: false;
}

type Decoder = Parameters<typeof convert>[1];

/** Reads a column that is no list, map or struct, one page at a time. */
export class FlatColumn implements ColumnReader {
  readonly #reader: DataReader;
  readonly #chunk: ColumnMetaData;
  readonly #decoder: Decoder;
  readonly #toCell: ToCell | undefined;
  #dictionary: readonly unknown[] = [];
  /** The page at hand: for each row 0 if it is null, unless none is; and the values of the others. */
  #levels: ArrayLike<number> = [];
  #values: ArrayLike<unknown> = [];
  #holdsIndexes = false;
  #rows = 0;
  #row = 0;
  #value = 0;

  /** `path` is the schema's root and the column. */
  static async open(
    file: RandomAccess,
    chunk: ColumnMetaData,
    path: SchemaTree[],
    decoding: Decoding,
    toCell: ToCell | undefined,
  ): Promise<FlatColumn> {
    const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
    const { buffer } = await file.read(start, Number(chunk.total_compressed_size));
    const { type, codec, path_in_schema: pathInSchema } = chunk;
    const parsers = { ...DEFAULT_PARSERS, ...decoding.parsers };
    const decoder = { ...decoding, parsers, type, codec, pathInSchema, schemaPath: path, element: path[1]!.element };
    return new FlatColumn({ view: new DataView(buffer), offset: 0 }, chunk, decoder, toCell);
  }

  private constructor(reader: DataReader, chunk: ColumnMetaData, decoder: Decoder, toCell: ToCell | undefined) {
    this.#reader = reader;
    this.#chunk = chunk;
    this.#decoder = decoder;
    this.#toCell = toCell;
  }

  take(count: number): unknown[] {
    const cells = new Array(count);
    for (let filled = 0; filled < count;) {
      while (this.#row === this.#rows) this.#readPage();
      const end = Math.min(count, filled + this.#rows - this.#row);
      this.#fill(cells, filled, end);
      filled = end;
    }
    return cells;
  }

  #fill(cells: unknown[], start: number, end: number): void {
    const [levels, values, toCell] = [this.#levels, this.#values, this.#toCell];
    const dictionary = this.#holdsIndexes ? this.#dictionary : undefined;
    const hasNulls = levels.length > 0;
    let next = this.#value;
    for (let at = start, row = this.#row; at < end; at++, row++) {
      if (hasNulls && levels[row] === 0) {
        cells[at] = null;
        continue;
      }
      const value = dictionary === undefined ? values[next++] : dictionary[values[next++] as number];
      if (value === undefined) throw new Error("a page lacks some of its values");
      cells[at] = dictionary === undefined && toCell !== undefined ? toCell(value as never) : value;
    }
    this.#value = next;
    this.#row += end - start;
  }

  #readPage(): void {
    const [reader, decoder, toCell] = [this.#reader, this.#decoder, this.#toCell];
    const header = parquetHeader(reader);
    this.#demandFit(header);
    if (header.type === "DICTIONARY_PAGE") {
      const entries: ArrayLike<unknown> = convert(
        readPage(reader, header, decoder, undefined, undefined, 0).data!,
        decoder,
      );
      this.#dictionary = Array.from(entries, (entry) => toCell === undefined ? entry : toCell(entry as never));
      return;
    }
    const packed = new Uint8Array(reader.view.buffer, reader.offset, header.compressed_page_size);
    reader.offset += packed.length;
    const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
    const page = first ?? second;
    if (page === undefined) throw new Error(`it has a page of the type ${header.type}`);
    const { definitionLevels = [], dataPage } = first
      ? readDataPage(decompressPage(packed, size, decoder.codec, decoder.compressors), first, decoder)
      : readDataPageV2(packed, header, decoder);
    this.#holdsIndexes = page.encoding.endsWith("_DICTIONARY");
    this.#levels = definitionLevels;
    this.#values = this.#holdsIndexes ? dataPage : convert(dataPage, decoder);
    this.#rows = page.num_values;
    this.#row = this.#value = 0;
  }

  /** The limits were checked on what the footer says of the chunk, so a page may claim no more. */
  #demandFit(header: PageHeader): void {
    const { num_values: values, total_uncompressed_size: bytes } = this.#chunk;
    const count = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;
    const fits = count >= 0 && count <= values && header.uncompressed_page_size <= bytes;
    if (!fits || header.compressed_page_size < 0) throw new Error("a page is larger than its column");
  }
}
