import type { RecordReader } from "../engine/run/plan.ts";
import { countedCells } from "../reader/layout/counted_cells.ts";
import type { FileView } from "../reader/layout/file_view.ts";
import type { PlainRecord } from "../reader/layout/layout.ts";
import { quotedRowsNoter } from "../reader/layout/quoted_rows.ts";
import { headerWidth, usualCellCount } from "../reader/layout/width.ts";
import type { Notes } from "../reader/notes.ts";
import type { ReadOptions } from "../reader/options.ts";
import type { RawRecord } from "../reader/tokenize/raw_record.ts";
import type { Cells } from "./batch/cells.ts";
import { FileCounts } from "./batch/counts.ts";
import { type Flush, RecordBuffer } from "./batch/record_buffer.ts";
import { faultIn, SurveyBatchReader } from "./batch/survey_batch_reader.ts";
import { ColumnSurvey } from "./column_survey.ts";
import { fixedLayout } from "./fixed_survey.ts";
import type { FixedTable } from "./fixed_table.ts";
import { ObjectSurvey, OTHER_KIND } from "./object_survey.ts";

/** How the records of one format give their cells. */
export interface SurveyLayout {
  readonly plainRecord: PlainRecord;
  /** Fills the record's slots, or rejects it. */
  readonly arrange: (record: RawRecord) => void;
  /** What `arrange` would note of a row of several lines, and of the other rows of a batch. */
  readonly noteLines?: (record: RawRecord) => void;
  readonly noteCells?: Flush;
}

/** Hands the cells of each well-formed record to the surveys of their columns. */
export class FileSurvey {
  readonly columns: ColumnSurvey[] = [];
  /** A line that is well within the sample of any RowParser that reads the file. */
  sampleEnd = 0;
  /** Set by detection, if the file is fixed-width. */
  fixedTable: FixedTable | undefined;
  readonly #options: ReadOptions;
  readonly #counts: FileCounts;
  readonly #buffer = new RecordBuffer((cells, lineOf) => this.#take(cells, lineOf));

  constructor(options: ReadOptions) {
    this.#options = options;
    this.#counts = new FileCounts(options.nullValues);
  }

  readerFor(file: FileView, notes: Notes): RecordReader {
    const { header, sample, syntax } = file;
    this.sampleEnd = sample[sample.length >> 1]?.line ?? 0;
    if (this.fixedTable !== undefined) {
      this.fixedTable.headers.forEach(this.#addColumn);
      return this.#rowReader(fixedLayout(this.fixedTable, file, notes));
    }
    if (syntax.shape !== "delimited") {
      const objects = new ObjectSurvey(this.#buffer, this.#addColumn, notes);
      const plainRecord = (): PlainRecord => ({ shape: "json", shapes: objects.shapes, slots: objects.batchSlots });
      return this.#withBatches((record) => objects.read(record), plainRecord);
    }
    if (header !== undefined || usualCellCount(sample) > 0) return this.#rowReader(this.#delimitedLayout(file, notes));
    // With neither a header nor a sample, the first row sets the width.
    let read: RecordReader | undefined;
    const readAny = (record: RawRecord): unknown =>
      (read ??= this.#rowReader(this.#delimitedLayout({ ...file, sample: [record] }, notes)))(record);
    return Object.defineProperty(readAny, "batches", { get: () => read?.batches });
  }

  /** Surveys the records that are still held back. */
  finish(): void {
    this.#buffer.flush();
  }

  readonly #addColumn = (header: string): void => {
    this.columns.push(new ColumnSurvey(header, this.#options, this.#counts));
  };

  #delimitedLayout(file: FileView, notes: Notes): SurveyLayout {
    const header = file.header ?? Array<string>(usualCellCount(file.sample)).fill("");
    const width = headerWidth(header, file);
    const { cells, trailing } = width;
    header.slice(0, cells).forEach(this.#addColumn);
    if (trailing) notes.add("TRAILING_DELIMITER", "Ignored the delimiter at the end of each row");
    const holdToWidth = countedCells(width, notes);
    const noteLines = quotedRowsNoter(trailing ? cells + 1 : cells, file.syntax, notes);
    function arrange(record: RawRecord): void {
      if (record.item === undefined) noteLines(record);
      holdToWidth(record);
    }
    return { plainRecord: { shape: "delimited", cells, trailing }, arrange, noteLines };
  }

  #rowReader(layout: SurveyLayout): RecordReader {
    const { columns } = this;
    const read = (record: RawRecord): void => {
      if (record.item === undefined || Array.isArray(record.item) && !this.fixedTable) layout.arrange(record);
      else record.reject(OTHER_KIND.about(record.item));
      if (record.rejected) return;
      const cells = columns.map((_, slot) => record.exactCell(slot));
      cells.forEach((cell, slot) => {
        const fault = faultIn(cell, this.#options.nullValues);
        if (fault !== undefined) record.reject(fault, columns[slot]!.header || null, slot);
      });
      if (record.rejected) return;
      this.#buffer.begin(record.line, 0, 0);
      cells.forEach((cell, slot) => this.#buffer.add(slot, cell));
    };
    return this.#withBatches(read, () => layout.plainRecord, layout);
  }

  #withBatches(read: RecordReader, plainRecord: () => PlainRecord, layout?: SurveyLayout): RecordReader {
    const take: Flush = (cells, lineOf) => {
      this.#buffer.flush();
      layout?.noteCells?.(cells, lineOf);
      this.#take(cells, lineOf);
    };
    const slots = (): number => {
      const plain = plainRecord();
      return Math.min(this.columns.length, plain.shape === "json" ? plain.slots : Infinity);
    };
    const taker = { slots, take, read, noteLines: layout?.noteLines, nullValues: this.#options.nullValues };
    const batches: RecordReader["batches"] = {
      get plainRecord(): PlainRecord {
        return plainRecord();
      },
      open: (batch) => new SurveyBatchReader(batch, taker),
    };
    return Object.assign(read, { batches });
  }

  #take(bySlot: ReadonlyMap<number, Cells>, lineOf: (row: number) => number): void {
    const fresh = [...bySlot].map(([slot, cells]) => ({ column: this.columns[slot]!, cells }))
      .filter(({ column, cells }) => column.sift(cells));
    // Row by row, so that it does not depend on the batches which column finds the file's room used up.
    const open = fresh.filter(({ column }) => !column.counts.capped);
    for (let row = 0, length = open[0]?.cells.vector.length ?? 0; row < length; row++) {
      for (let index = 0; index < open.length; index++) open[index]!.column.keep(open[index]!.cells, row);
    }
    for (const { column, cells } of fresh) column.take(cells, lineOf);
  }
}
