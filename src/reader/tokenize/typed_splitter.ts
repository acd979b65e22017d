import { type Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import type { Notes } from "../notes.ts";
import type { Settings } from "../options.ts";
import { columnLetters } from "../source/places.ts";
import type { RawRecord } from "./raw_record.ts";
import { recordTooLong, type SkippedLines, type Splitter, type Syntax } from "./splitter.ts";
import { cellsAt, isBlankCell, type TypedQueue } from "./typed_queue.ts";
import { loadCells } from "./typed_record.ts";

/** Hands on the rows of a workbook or a Parquet file, each with as many cells as the table is wide. */
export class TypedSplitter implements Splitter {
  readonly queue: TypedQueue;
  readonly width: number;
  readonly syntax: Syntax;
  readonly skipped: SkippedLines;
  /** In Parquet, a row of nulls is a row. */
  readonly skipsBlankRows: boolean;
  readonly #rejectsExtras: boolean;
  #longRows = 0;

  constructor(
    queue: TypedQueue,
    width: number,
    syntax: Syntax,
    skipped: SkippedLines,
    settings: Settings,
    notes: Notes,
  ) {
    this.queue = queue;
    this.width = width;
    this.syntax = syntax;
    this.skipped = skipped;
    this.skipsBlankRows = queue.origin.names === undefined;
    this.#rejectsExtras = settings.extraColumns === "reject";
    notes.add("EXTRA_COLUMNS", () => {
      if (this.#longRows === 0) return undefined;
      return `Ignored the cells past column ${columnLetters(width - 1)} in ${countOf(this.#longRows, "row")}`;
    });
  }

  get allowsBatch(): boolean {
    return this.syntax.comment === undefined;
  }

  next(record: RawRecord): boolean | Fault {
    const { queue, width, skipped, syntax: { comment, firstLine, maxRecordLength } } = this;
    for (queue.skipTo(firstLine); queue.batches.length > 0;) {
      const batch = queue.batches[0]!;
      const line = batch.lines[queue.at]!;
      const cells = cellsAt(batch, queue.at, width);
      skipped.blank += line - queue.line;
      queue.line = line;
      if (!loadCells(record, cells, line, maxRecordLength)) return recordTooLong(maxRecordLength);
      queue.take(1);
      if (this.skipsBlankRows && cells.every(isBlankCell)) skipped.blank++;
      else if (comment !== undefined && record.text.startsWith(comment)) skipped.comment++;
      else {
        if (cells.length > width) this.#cut(record, cells);
        return true;
      }
    }
    return false;
  }

  /** A cell beside the table is under no header, and shifts nothing. */
  #cut(record: RawRecord, cells: readonly unknown[]): void {
    const { width } = this;
    record.cellCount = width;
    const slot = cells.findIndex((cell, slot) => slot >= width && !isBlankCell(cell));
    if (slot < 0) return;
    const message = `Expected no cell past column ${columnLetters(width - 1)}, got one: ` +
      'set extraColumns: "ignore" to allow that';
    if (this.#rejectsExtras) record.reject(stated("EXTRA_COLUMN", message, { cells: width }), null, slot);
    else this.#longRows++;
  }
}
