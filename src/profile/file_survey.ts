import type { ReadOptions } from "../reader/options.ts";
import type { RawRecord } from "../reader/tokenize/raw_record.ts";
import type { Cells } from "./batch/cells.ts";
import { FileCounts } from "./batch/counts.ts";
import { RecordBuffer } from "./batch/record_buffer.ts";
import type { CellSink, Keyed } from "./cell_sink.ts";
import { ColumnSurvey } from "./column_survey.ts";

/** Sees each batch before the survey does, and leaves it as it is. */
export interface Observer {
  addColumn(header: string): void;
  take(bySlot: ReadonlyMap<number, Cells>): void;
}

/** A column, and its cells of a batch, some of which are new to it. */
interface Fresh {
  readonly column: ColumnSurvey;
  readonly cells: Cells;
}

/** Hands the cells of each well-formed row to the surveys of their columns. */
export class FileSurvey implements CellSink {
  readonly columns: ColumnSurvey[] = [];
  readonly #options: ReadOptions;
  readonly #observer: Observer | undefined;
  readonly #counts: FileCounts;
  readonly #buffer = new RecordBuffer((cells, lineOf) => this.takeBatch(cells, lineOf));

  constructor(options: ReadOptions, observer?: Observer) {
    this.#options = options;
    this.#observer = observer;
    this.#counts = new FileCounts(options.nullValues);
  }

  addColumn(header: string): void {
    const column = new ColumnSurvey(header, this.#options, this.#counts);
    this.columns.push(column);
    this.#observer?.addColumn(column.header);
  }

  takeRecord({ line, start, end }: RawRecord, cells: readonly unknown[], keyed?: Keyed): void {
    this.#buffer.begin(line, keyed ? cells.length : 0, keyed ? end - start : 0);
    cells.forEach((cell, at) => {
      const slot = keyed ? keyed.slots[at] : at;
      if (slot !== undefined) this.#buffer.add(slot, cell);
    });
  }

  flush(): void {
    this.#buffer.flush();
  }

  takeBatch(bySlot: ReadonlyMap<number, Cells>, lineOf: (row: number) => number): void {
    this.#observer?.take(bySlot);
    const fresh: Fresh[] = [];
    for (const [slot, cells] of bySlot) {
      const column = this.columns[slot]!;
      if (column.count(cells)) fresh.push({ column, cells });
    }
    this.#keepDistinct(fresh.filter(({ column }) => !column.counts.capped));
    for (const { column, cells } of fresh) column.take(cells, lineOf);
  }

  #keepDistinct(open: readonly Fresh[]): void {
    const length = open[0]?.cells.vector.length ?? 0;
    // Row by row if the file's room may run out, so that it does not depend on the batches which column finds it so.
    const step = this.#counts.left >= open.length * length ? length : 1;
    for (let row = 0; row < length; row += step) {
      for (const { column, cells } of open) column.keep(cells, row, row + step);
    }
  }
}
