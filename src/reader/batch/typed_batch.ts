import { TypedCell } from "../source/typed_cell.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import { cellsAt, isBlankCell, type TypedRows } from "../tokenize/typed_queue.ts";
import { loadCells, typed } from "../tokenize/typed_record.ts";
import type { TypedSplitter } from "../tokenize/typed_splitter.ts";
import { type Batch, batchCapacity } from "./batch.ts";
import { Block, BLOCK_LENGTH } from "./block.ts";
import type { Vector } from "./vector.ts";

/** What a cell is to the loops. */
const BLANK = 0;
const TEXT = 1;
const TYPED = 2;
const OTHER = 3;

/** No number's or boolean's text is longer. */
const LONGEST_BARE_VALUE = 24;

/**
 * The next rows of a workbook or a Parquet file. The texts of their cells are put in a block, so that the loops for
 * text serve them too. A slot gives the loops either its typed cells or its text, as the two may be spelled differently.
 */
export class TypedBatch implements Batch {
  readonly block: Block = new Block();
  readonly capacity: number;
  readonly holdsOnlyText = false;
  length = 0;
  readonly #splitter: TypedSplitter;
  readonly #typedSlots: readonly boolean[];
  #rows: TypedRows = { lines: [], columns: [] };
  #first = 0;
  #loadedRow = -1;
  /** The slots that have any cells. The arrays below have that many entries for each row. */
  #slots: number[] = [];
  readonly #places: Int32Array;
  readonly #sorts: Uint8Array;
  /** Each cell's first byte. A zero byte ends it. */
  readonly #starts: Int32Array;

  constructor(splitter: TypedSplitter, sample: readonly RawRecord[]) {
    const { width } = this.#splitter = splitter;
    this.capacity = batchCapacity(width);
    this.#places = new Int32Array(width);
    this.#sorts = new Uint8Array(this.capacity * width);
    this.#starts = new Int32Array(this.capacity * width + 1);
    this.#typedSlots = Array.from({ length: width }, (_, slot) => {
      const cells = sample.map((record) => record.exactCell(slot)).filter((cell) => cell !== "");
      return cells.filter(TypedCell.is).length >= cells.length / 2;
    });
  }

  holdsTypedCells(slot: number): boolean {
    return this.#typedSlots[slot] ?? false;
  }

  next(): boolean {
    const { queue, width, skipped, allowsBatch } = this.#splitter;
    const rows = queue.batches[0];
    if (rows === undefined || !allowsBatch) return false;
    this.#rows = rows;
    this.#first = queue.at;
    this.#loadedRow = -1;
    this.#slots = [];
    for (let slot = 0; slot < width; slot++) {
      this.#places[slot] = rows.columns[slot] === undefined ? -1 : this.#slots.push(slot) - 1;
    }
    const texts: unknown[] = [];
    this.length = this.#gather(texts);
    if (this.length === 0) return false;
    texts.length = this.length * this.#slots.length;
    const text = texts.join("\0");
    this.block.load(text, 0, text.length);
    findStarts(this.block.bytes, texts.length, this.#starts);
    skipped.blank += this.lineOf(this.length - 1) + 1 - queue.line - this.length;
    queue.take(this.length);
    return true;
  }

  /** Adds the texts of the rows that the splitter would take as they are, and gives the number of those rows. */
  #gather(texts: unknown[]): number {
    const { width, skipsBlankRows, syntax } = this.#splitter;
    const { lines, columns } = this.#rows;
    const filled = this.#slots.map((slot) => columns[slot]!);
    const sorts = this.#sorts;
    // Quoting may double a text.
    let room = Math.min(4 * BLOCK_LENGTH, syntax.maxRecordLength / 2 - 2 * width);
    const count = Math.min(lines.length - this.#first, this.capacity);
    for (let row = 0; row < count; row++) {
      const at = this.#first + row;
      if (columns.length > width && cellsAt(this.#rows, at, width).length > width) return row;
      if (skipsBlankRows && filled.every((column) => isBlankCell(column[at]))) return row;
      for (let place = 0; place < filled.length; place++) {
        const cell = filled[place]![at];
        const sort = sorts[texts.length] = sortOf(cell);
        const text = sort === BLANK || sort === OTHER ? "" : typeof cell === "object" ? (cell as TypedCell).text : cell;
        room -= typeof text === "string" ? text.length : LONGEST_BARE_VALUE;
        texts.push(text);
      }
      if (room < 0) return row;
    }
    return count;
  }

  finish(record: RawRecord): void {
    this.load(this.length - 1, record);
    this.length = 0;
  }

  cut(slot: number, vector: Vector): void {
    const { length, block: { bytes } } = this;
    const [sorts, starts, step, place] = [this.#sorts, this.#starts, this.#slots.length, this.#places[slot]!];
    const taken = this.holdsTypedCells(slot) ? TYPED : TEXT;
    vector.length = length;
    vector.quote = undefined;
    for (let row = 0, at = place; row < length; row++, at += step) {
      if (place < 0 || sorts[at] === BLANK) vector.placeNull(row);
      else if (sorts[at] === taken) vector.place(row, bytes, starts[at]!, starts[at + 1]! - 1);
      else vector.leave(row);
    }
  }

  cellAt(slot: number, row: number): unknown {
    return typed(this.#rows.columns[slot]?.[this.#first + row]);
  }

  lineOf(row: number): number {
    return this.#rows.lines[this.#first + row]!;
  }

  needsLayout(): boolean {
    return false;
  }

  resetPending(pending: Uint8Array): void {
    pending.fill(0);
  }

  load(row: number, record: RawRecord): boolean {
    if (row === this.#loadedRow) return false;
    this.#loadedRow = row;
    return loadCells(record, cellsAt(this.#rows, this.#first + row, this.#splitter.width), this.lineOf(row), Infinity);
  }
}

function sortOf(cell: unknown): number {
  if (typeof cell === "string") return cell.includes("\0") ? OTHER : TEXT;
  if (typeof cell !== "object") return cell === undefined ? BLANK : TYPED;
  if (!TypedCell.is(cell)) return cell === null ? BLANK : OTHER;
  // The text of these does not say all.
  const { kind } = cell;
  return kind === "error" || kind === "bytes" || (kind === "date" && cell.text !== cell.value) ? OTHER : TYPED;
}

function findStarts(bytes: Uint8Array, count: number, starts: Int32Array): void {
  for (let cell = 1, at = 0; cell <= count; cell++) {
    while (bytes[at] !== 0) at++;
    starts[cell] = ++at;
  }
}
