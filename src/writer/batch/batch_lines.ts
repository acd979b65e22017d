import type { BatchColumn } from "../../engine/cells/batch_column.ts";
import { WordTable } from "../../engine/loops/word_table.ts";
import type { Block } from "../../reader/batch/block.ts";
import { ESCAPED, NULL, type Vector } from "../../reader/batch/vector.ts";
import type { Column } from "../../reader/columns.ts";
import { nullValuesOf } from "../cell_text.ts";
import type { CellWriter } from "../line_writer.ts";
import type { WriteSettings } from "../options.ts";
import { ByteBuffer } from "./byte_buffer.ts";
import { AS_IT_IS, type CellCopier, LEFT, SPARE_ROOM, WRITTEN, type WrittenText } from "./cell_copier.ts";
import { numberCopier } from "./numbers.ts";
import { temporalCopier } from "./temporal.ts";
import { booleanCopier, textCopier } from "./text.ts";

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
  readonly copy: CellCopier;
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
  /** By row and column: a cell's start, in the block or as `~start` in the scratch bytes, and its length. */
  readonly #spans: Int32Array;
  /** By row: 1 if it has a cell that is not blank, as far as the copiers know. */
  readonly #isFilled: Uint8Array;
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
      const copy = copierFor(source, nullValuesOf(column, settings), sample, settings.format === "json");
      return {
        source,
        nullAt,
        nullLength: nullText === undefined ? UNWRITTEN : scratch.length - nullAt,
        copy: copy ?? (() => LEFT),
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
    const block = this.#block.view;
    const scratch = this.#scratch.view;
    const start = into.length;
    into.reserve(this.#mostLength + OVERRUN);
    let { view, length: to } = into;
    for (let index = 0, at = 2 * count * row | 0;; index++, at = at + 2 | 0) {
      to = copyBytes(scratch, gaps[index]!, gaps[index + 1]! - gaps[index]! | 0, view, to);
      if (index === count) break;
      const from = spans[at]!;
      const length = spans[at + 1]!;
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
    const { source: { vector: { states, starts, ends } }, nullAt, nullLength, copy } = this.#columns[index]!;
    const spans = this.#spans;
    const scratch = this.#scratch;
    const isFilled = this.#isFilled;
    const stride = 2 * this.#columns.length;
    let longest = 0;
    for (let row = from, at = from * stride + 2 * index | 0; row < to; row++, at = at + stride | 0) {
      const state = states[row]!;
      let start = ~nullAt;
      let length = state === NULL ? nullLength : UNWRITTEN;
      if (state <= ESCAPED) {
        const written = scratch.length;
        const size = ends[row]! - starts[row]! | 0;
        scratch.reserve(size + SPARE_ROOM);
        const outcome = copy(row, scratch);
        start = outcome === AS_IT_IS ? starts[row]! : ~written;
        if (outcome !== LEFT) length = outcome === AS_IT_IS ? size : scratch.length - written | 0;
        if (outcome !== LEFT) isFilled[row] = 1;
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

function copierFor(
  source: BatchColumn,
  nullValues: readonly string[],
  sample: WrittenText,
  isJson: boolean,
): CellCopier | undefined {
  const { vector, plan: { field: { type, nullValues: readAsNull = [] } } } = source;
  const form = source.loop && source.form;
  // Text that is among them has been read as null, unless the reading had another list.
  if (form === undefined || nullValues.some((word) => !readAsNull.includes(word))) return undefined;
  if (form.kind === "text") return textCopier(vector, isJson);
  if (form.kind === "boolean") return booleanCopier(vector, sample);
  const copy = "notation" in form ? numberCopier(vector, form, sample) : temporalCopier(vector, type, sample);
  const lookalikes = nullValues.filter((word) => /^-?\d/.test(word));
  return copy && lookalikes.length > 0 ? unlessAmong(lookalikes, vector, copy) : copy;
}

/** A value whose text would read back as null needs another spelling. */
function unlessAmong(nullValues: readonly string[], { block, starts, ends }: Vector, copy: CellCopier): CellCopier {
  const words = new WordTable(nullValues.flatMap((word) => [word, `"${word}"`]));
  return (row, into) => {
    const start = into.length;
    const outcome = copy(row, into);
    const isAmong = outcome === AS_IT_IS
      ? words.indexOf(block.bytes, starts[row]!, ends[row]!) >= 0
      : outcome === WRITTEN && words.indexOf(into.bytes, start, into.length) >= 0;
    return isAmong ? LEFT : outcome;
  };
}
