import type { BatchReader } from "../../engine/run/plan.ts";
import type { Sink } from "../../engine/run/row_cursor.ts";
import type { Table } from "../../engine/table/table.ts";
import type { Batch } from "../../reader/batch/batch.ts";
import type { LineWriter } from "../line_writer.ts";
import { type WriteOptions, type WriteSettings, writeSettings } from "../options.ts";
import { lineWriter, rowLines } from "../write.ts";
import { BatchLines } from "./batch_lines.ts";
import { ByteBuffer } from "./byte_buffer.ts";

/** A sink that writes the valid rows of a run as UTF-8. It gives the bytes of `write`, but for the header. */
export class RowEncoder implements Sink {
  readonly output: ByteBuffer = new ByteBuffer();
  readonly #settings: WriteSettings;
  readonly #writer: LineWriter;
  readonly #lineOf: (row: unknown, rowNumber: number) => string;
  #rows = 0;
  #batchLines: BatchLines | undefined;

  constructor(table: Table, options: WriteOptions) {
    this.#settings = writeSettings(table, options);
    this.#writer = lineWriter(table, this.#settings);
    this.#lineOf = rowLines(this.#writer);
  }

  /** How many cells got an apostrophe. */
  get escapedFormulas(): number {
    return this.#writer.escaped?.formulas ?? 0;
  }

  /** What it throws for a row that cannot be written has that row's line as `unwrittenLine`. */
  readonly takeRow = (row: unknown, line: number): void => {
    try {
      this.output.addText(this.#lineOf(row, ++this.#rows));
    } catch (error) {
      throw Object.assign(Object(error), { unwrittenLine: line });
    }
  };

  readonly takeRows = (reader: BatchReader, from: number, to: number, batch: Batch): void => {
    const { output } = this;
    const { cells, columns, escaped = { formulas: 0 } } = this.#writer;
    const lines = this.#batchLines ??= cells && new BatchLines(cells, columns, reader.columns!, this.#settings);
    lines?.prepare(from, to);
    for (let row = from; row < to; row++) {
      const { length } = output;
      const { formulas } = escaped;
      if (lines !== undefined && writes(lines, row, output)) {
        this.#rows++;
        continue;
      }
      output.length = length;
      escaped.formulas = formulas;
      this.takeRow(reader.rowAt(row), batch.lineOf(row));
    }
  };
}

function writes(lines: BatchLines, row: number, into: ByteBuffer): boolean {
  try {
    return lines.write(row, into);
  } catch {
    // The LineWriter will meet the same value, and name its row.
    return false;
  }
}
