import type { Batch } from "../../reader/batch/batch.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import { BatchColumn } from "../cells/batch_column.ts";
import { rowBuilder } from "../cells/row_builder.ts";
import { applyRowRules } from "../rules/row_rules.ts";
import type { BatchReader } from "../run/plan.ts";
import type { BoundTable } from "./table_reader.ts";

/** Reads a table's rows from batches. A row that the loops have taken whole costs nothing more, unless it has keys. */
export class TableBatchReader implements BatchReader {
  readonly columns: readonly BatchColumn[];
  readonly #table: BoundTable;
  readonly #batch: Batch;
  /** By row: 1 if it takes more than the loops. */
  readonly #pending: Uint8Array;
  #buildRow: ((row: number) => Record<string, unknown>) | undefined;
  /** How many keys `pass` had checked of the row at which it stopped. */
  #keysChecked = 0;
  /** The row at hand, its record, and the object that rules have seen. */
  #row = 0;
  #record: RawRecord | undefined;
  #ruledRow: Record<string, unknown> | undefined;

  constructor(table: BoundTable, batch: Batch) {
    const { plans, keys, rules, givesRows } = this.#table = table;
    const keyColumns = new Set(keys.flatMap((key) => key.columns));
    this.#batch = batch;
    this.#pending = new Uint8Array(batch.capacity);
    this.columns = plans.map((plan, index) =>
      new BatchColumn(plan, batch, this.#pending, givesRows || rules.length > 0 || keyColumns.has(index))
    );
  }

  scan(): void {
    this.#batch.resetPending(this.#pending);
    if (this.#table.rules.length > 0) this.#pending.fill(1);
    for (const column of this.columns) column.scan();
    for (const key of this.#table.keys) key.prefetch(this.columns, this.#batch.length);
  }

  pass(from: number, to: number): number {
    const pending = this.#pending;
    const { keys } = this.#table;
    let row = from;
    if (keys.length === 0) {
      while (row < to && pending[row] === 0) row++;
      return row;
    }
    for (; row < to && pending[row] === 0; row++) {
      const line = this.#batch.lineOf(row);
      while (this.#keysChecked < keys.length && keys[this.#keysChecked]!.passes(this.columns, row, line)) {
        this.#keysChecked++;
      }
      if (this.#keysChecked < keys.length) break;
      this.#keysChecked = 0;
    }
    return row;
  }

  read(row: number, record: RawRecord): void {
    const { columns } = this;
    const { keys, rules, plans, raised } = this.#table;
    this.#row = row;
    this.#record = record;
    if (this.#batch.needsLayout(row)) this.#load();
    for (let index = 0; index < columns.length; index++) {
      const fault = columns[index]!.finish(row, this.#load);
      if (fault !== undefined) this.#load().reject(fault, plans[index]!.name, plans[index]!.slot);
    }
    const cellsPassed = !record.rejected;
    if (raised.length > 0) this.#load().warn(raised.splice(0));
    for (let index = this.#keysChecked; index < keys.length; index++) {
      const key = keys[index]!;
      if (key.passes(columns, row, record.line)) continue;
      const outcomes: unknown[] = [];
      for (const column of key.columns) outcomes[column] = columns[column]!.valueAt(row);
      key.check(this.#load(), outcomes);
    }
    this.#keysChecked = 0;
    if (cellsPassed && rules.length > 0) this.#applyRules(row);
  }

  rowAt(row: number): Record<string, unknown> {
    return this.#ruledRow ?? (this.#buildRow ??= rowBuilder(this.columns, this.#table.compile))(row);
  }

  #applyRules(row: number): void {
    const { rules, plans } = this.#table;
    this.#ruledRow = undefined;
    const object = this.#ruledRow = this.rowAt(row);
    const before = { ...object };
    applyRowRules(rules, plans, object, this.#load);
    // A writer takes the cells and not the object, which a rule may have changed.
    plans.forEach(({ name }, index) => {
      if (!Object.is(object[name], before[name])) this.columns[index]!.replace(row, object[name]);
    });
  }

  /** Only a row that `read` or a message needs is cut as text. */
  readonly #load = (): RawRecord => {
    const record = this.#record!;
    if (this.#batch.load(this.#row, record)) this.#table.layout.arrange(record);
    return record;
  };
}
