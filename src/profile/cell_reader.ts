import type { RecordReader } from "../engine/run/plan.ts";
import { countedCells } from "../reader/layout/counted_cells.ts";
import type { FileView } from "../reader/layout/file_view.ts";
import type { PlainRecord } from "../reader/layout/layout.ts";
import { quotedRowsNoter } from "../reader/layout/quoted_rows.ts";
import { headerWidth, usualCellCount } from "../reader/layout/width.ts";
import type { Notes } from "../reader/notes.ts";
import type { ReadOptions } from "../reader/options.ts";
import type { RawRecord } from "../reader/tokenize/raw_record.ts";
import { copyOf } from "./accumulators.ts";
import type { Flush } from "./batch/record_buffer.ts";
import { type BatchSink, faultIn, SurveyBatchReader } from "./batch/survey_batch_reader.ts";
import type { CellSink } from "./cell_sink.ts";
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

/** Finds the columns of a file that has no schema, and hands the cells of each well-formed row to a sink. */
export class CellReader {
  /** A line that is well within the sample of any RowParser that reads the file. */
  sampleEnd = 0;
  /** Set by detection, if the file is fixed-width. */
  fixedTable: FixedTable | undefined;
  readonly #options: ReadOptions;
  readonly #sink: CellSink;
  readonly #headers: string[] = [];

  constructor(options: ReadOptions, sink: CellSink) {
    this.#options = options;
    this.#sink = sink;
  }

  readerFor(file: FileView, notes: Notes): RecordReader {
    const { header, sample, syntax } = file;
    this.sampleEnd = sample[sample.length >> 1]?.line ?? 0;
    if (this.fixedTable !== undefined) {
      this.fixedTable.headers.forEach(this.#addColumn);
      return this.#rowReader(fixedLayout(this.fixedTable, file, notes));
    }
    if (syntax.shape !== "delimited") {
      const objects = new ObjectSurvey(this.#sink, this.#addColumn, notes);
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

  readonly #addColumn = (header: string): void => {
    this.#headers.push(copyOf(header));
    this.#sink.addColumn(header);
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
    const headers = this.#headers;
    const read = (record: RawRecord): void => {
      if (record.item === undefined || Array.isArray(record.item) && !this.fixedTable) layout.arrange(record);
      else record.reject(OTHER_KIND.about(record.item));
      if (record.rejected) return;
      const cells = headers.map((_, slot) => record.exactCell(slot));
      cells.forEach((cell, slot) => {
        const fault = faultIn(cell, this.#options.nullValues);
        if (fault !== undefined) record.reject(fault, headers[slot] || null, slot);
      });
      if (!record.rejected) this.#sink.takeRecord(record, cells);
    };
    return this.#withBatches(read, () => layout.plainRecord, layout);
  }

  #withBatches(read: RecordReader, plainRecord: () => PlainRecord, layout?: SurveyLayout): RecordReader {
    const take: BatchSink["take"] = (cells, lineOf, pending) => {
      this.#sink.flush?.();
      layout?.noteCells?.(cells, lineOf);
      this.#sink.takeBatch(cells, lineOf, pending);
    };
    const slots = (): number => {
      const plain = plainRecord();
      return Math.min(this.#headers.length, plain.shape === "json" ? plain.slots : Infinity);
    };
    const batchSink = { slots, take, read, noteLines: layout?.noteLines, nullValues: this.#options.nullValues };
    const batches: RecordReader["batches"] = {
      get plainRecord(): PlainRecord {
        return plainRecord();
      },
      open: (batch) => new SurveyBatchReader(batch, batchSink),
    };
    return Object.assign(read, { batches });
  }
}
