import { isAscii } from "../../core/text.ts";
import type { BatchColumn } from "../../engine/cells/batch_column.ts";
import type { Block } from "../../reader/batch/block.ts";
import { ESCAPED, NULL } from "../../reader/batch/vector.ts";
import type { Column } from "../../reader/columns.ts";
import { nullValuesOf } from "../cell_text.ts";
import type { CellWriter } from "../line_writer.ts";
import type { WriteSettings } from "../options.ts";
import { ByteBuffer } from "./byte_buffer.ts";
import { type CellCopier, SPARE_ROOM, type WrittenText } from "./cell_copier.ts";
import { copierFor } from "./copier_for.ts";

/** A Block has this much room after its bytes. */
const OVERRUN = 8;

/** The length of a cell that the LineWriter must make. */
const UNWRITTEN = -1;

/** One column of the output. */
interface OutputColumn {
  readonly source: BatchColumn;
  /** Where its null stands in the scratch bytes. */
  readonly nullAt: number;
  readonly nullLength: number;
  readonly copier: CellCopier | undefined;
}

/**
 * Writes the rows of batches straight from their vectors. `prepare` finds each cell's bytes, a column at a time, and
 * `write` joins those of a row.
 */
export class BatchLines {
  readonly #cells: CellWriter;
  readonly #columns: readonly OutputColumn[];
  readonly #block: Block;
  /** The gaps and the nulls, and after them the cells that are not written as they came. */
  readonly #scratch = new ByteBuffer();
  readonly #fixedLength: number;
  /** Where each gap begins in the scratch bytes, and the last one ends. */
  readonly #gaps: Int32Array;
  /** By column: the gap after it, if that is one byte, and else -1. */
  readonly #delimiters: Int32Array;
  /** By row and column: a cell's start, in the block or as `~start` in the scratch bytes, and its length. */
  readonly #spans: Int32Array;
  /** By row: 1 if it has a cell that is not blank, as far as the copiers know. */
  readonly #isFilled: Uint8Array;
  readonly #isVerbatim: Uint8Array;
  /** No row's cells and gaps take more bytes, but for the unwritten ones. */
  #mostLength = 0;

  constructor(cells: CellWriter, columns: readonly Column[], sources: readonly BatchColumn[], settings: WriteSettings) {
    const byName = new Map(sources.map((source) => [source.plan.name, source]));
    const { block, states: { length: capacity } } = sources[0]!.vector;
    const scratch = this.#scratch;
    this.#cells = cells;
    this.#block = block;
    this.#spans = new Int32Array(2 * columns.length * capacity);
    this.#isFilled = new Uint8Array(capacity);
    this.#isVerbatim = new Uint8Array(capacity);
    this.#delimiters = Int32Array.from(
      cells.gaps.slice(1, -1),
      (gap) => gap.length === 1 && isAscii(gap) ? gap.charCodeAt(0) : -1,
    );
    this.#gaps = new Int32Array(cells.gaps.length + 1);
    cells.gaps.forEach((gap, index) => {
      scratch.addText(index === columns.length ? `${gap}\n` : gap);
      this.#gaps[index + 1] = scratch.length;
    });
    this.#columns = columns.map((column, index) => {
      const source = byName.get(column.name)!;
      const sample = sampler(cells, index);
      // A default is written cell by cell, as it may count as an escaped formula.
      const nullText = source.nullValue === null ? sample(null) : undefined;
      const nullAt = scratch.length;
      scratch.addText(nullText ?? "");
      const copier = copierFor(source, nullValuesOf(column, settings), sample, settings.format === "json");
      return {
        source,
        nullAt,
        nullLength: nullText === undefined ? UNWRITTEN : scratch.length - nullAt,
        copier,
      };
    });
    this.#fixedLength = scratch.length;
  }

  prepare(from: number, to: number): void {
    this.#scratch.length = this.#mostLength = this.#fixedLength;
    this.#isFilled.fill(0, from, to);
    for (let index = 0; index < this.#columns.length; index++) this.#mostLength += this.#prepareColumn(index, from, to);
    this.#scratch.reserve(OVERRUN);
  }

  /** False if the LineWriter must make the whole line. Some of it may then have been added. */
  write(row: number, into: ByteBuffer): boolean {
    if (this.#isFilled[row] === 0) return false;
    const spans = this.#spans;
    const gaps = this.#gaps;
    const count = this.#columns.length;
    const delimiters = this.#delimiters;
    const { bytes, view: block } = this.#block;
    const scratch = this.#scratch.view;
    const start = into.length;
    into.reserve(this.#mostLength + OVERRUN);
    let { view, length: to } = into;
    for (let index = 0, at = 2 * count * row | 0;; index++, at = at + 2 | 0) {
      to = copyBytes(scratch, gaps[index]!, gaps[index + 1]! - gaps[index]! | 0, view, to);
      if (index === count) break;
      const from = spans[at]!;
      let length = spans[at + 1]!;
      // Cells that stand in the block as they do in the output are copied in one piece.
      while (from >= 0 && index + 1 < count && spans[at + 2] === from + length + 1) {
        if (bytes[from + length] !== delimiters[index]) break;
        length = length + 1 + spans[at + 3]! | 0;
        index++;
        at = at + 2 | 0;
      }
      if (length !== UNWRITTEN) {
        to = copyBytes(from < 0 ? scratch : block, from < 0 ? ~from : from, length, view, to);
        continue;
      }
      into.length = to;
      into.addText(this.#cells.cell(this.#columns[index]!.source.valueAt(row), index));
      into.reserve(this.#mostLength + OVERRUN);
      ({ view, length: to } = into);
    }
    into.length = to;
    return this.#cells.opensPlainly(into.bytes, start);
  }

  /** Gives the length of its longest cell. */
  #prepareColumn(index: number, from: number, to: number): number {
    const { source: { vector: { states, starts, ends } }, nullAt, nullLength, copier } = this.#columns[index]!;
    const spans = this.#spans;
    const scratch = this.#scratch;
    const isFilled = this.#isFilled;
    const stride = 2 * this.#columns.length;
    const isVerbatim = this.#isVerbatim;
    const blockEnd = this.#block.length;
    if (copier?.findVerbatim === undefined) isVerbatim.fill(0, from, to);
    else copier.findVerbatim(from, to, isVerbatim);
    let longest = 0;
    for (let row = from, at = from * stride + 2 * index | 0; row < to; row++, at = at + stride | 0) {
      const state = states[row]!;
      let start = starts[row]!;
      let length = ends[row]! - start | 0;
      if (state === NULL) {
        // No bytes may be taken from anywhere, and from the block they join their neighbours.
        start = nullLength === 0 ? Math.min(start, blockEnd) : ~nullAt;
        length = nullLength;
      } else if (state <= ESCAPED && isVerbatim[row] === 1) isFilled[row] = 1;
      else {
        const written = scratch.length;
        if (state <= ESCAPED) scratch.reserve(length + SPARE_ROOM);
        const isWritten = state <= ESCAPED && copier !== undefined && copier.copy(row, scratch);
        start = ~written;
        length = isWritten ? scratch.length - written | 0 : UNWRITTEN;
        if (isWritten) isFilled[row] = 1;
      }
      spans[at] = start;
      spans[at + 1] = length;
      if (length > longest) longest = length;
    }
    return longest;
  }
}

/** Copies eight bytes at a time, and so up to `OVERRUN` too many. Gives the new end. */
function copyBytes(from: DataView, start: number, length: number, into: DataView, to: number): number {
  let done = 0;
  do {
    into.setInt32(to + done | 0, from.getInt32(start + done | 0, true), true);
    into.setInt32(to + done + 4 | 0, from.getInt32(start + done + 4 | 0, true), true);
    done = done + 8 | 0;
  } while (done < length);
  return to + length | 0;
}

function sampler(cells: CellWriter, index: number): WrittenText {
  return (value) => {
    try {
      return cells.cell(value, index);
    } catch {
      return undefined;
    }
  };
}
