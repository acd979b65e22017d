import { Fault } from "../../core/fault.ts";
import type { Batch } from "../../reader/batch/batch.ts";
import type { Layout } from "../../reader/layout/layout.ts";
import type { RawRecord, Rejection } from "../../reader/tokenize/raw_record.ts";
import type { CellPlan } from "../cells/cell_plan.ts";
import { readCell } from "../cells/read_cell.ts";
import { plainRows } from "../cells/row_builder.ts";
import type { KeyCheck } from "../rules/key_check.ts";
import { applyRowRules, type RowRule } from "../rules/row_rules.ts";
import type { RecordReader } from "../run/plan.ts";
import { TableBatchReader } from "./table_batch_reader.ts";

/** A table, as one file has it. */
export interface BoundTable {
  readonly plans: readonly CellPlan[];
  readonly layout: Layout;
  readonly isDelimited: boolean;
  readonly keys: readonly KeyCheck[];
  readonly rules: readonly RowRule[];
  /** The warnings of the cells of the row at hand. */
  readonly raised: Rejection[];
  /** Whether anyone takes the rows, and whether code may be generated to build them. */
  readonly givesRows: boolean;
  readonly compile: boolean;
}

/** What it means to read a row: cells from left to right, then keys, then rules. A TableBatchReader must agree. */
export function tableReader(table: BoundTable): RecordReader {
  const { plans, layout, keys, rules, raised, givesRows } = table;
  const buildRow = plainRows(plans.map(({ name }) => name));

  function read(record: RawRecord): unknown {
    layout.arrange(record);
    if (record.rejected) return salvageKeys(record);
    const outcomes = plans.map((plan) => {
      const outcome = readCell(plan, record);
      if (Fault.is(outcome)) record.reject(outcome, plan.name, plan.slot);
      return outcome;
    });
    const cellsPassed = !record.rejected;
    if (raised.length > 0) record.warn(raised.splice(0));
    for (const key of keys) key.check(record, outcomes);
    if (!cellsPassed || (!givesRows && rules.length === 0)) return undefined;
    const row = buildRow((index) => outcomes[index]);
    applyRowRules(rules, plans, row, () => record);
    return row;
  }

  function salvageKeys(record: RawRecord): undefined {
    if (!table.isDelimited || record.rejections[0]!.fault.codes[0] !== "COLUMN_COUNT") return;
    for (const key of keys) key.salvage(record);
    raised.length = 0;
  }

  const { plainRecord } = layout;
  return Object.assign(read, { batches: { plainRecord, open: (batch: Batch) => new TableBatchReader(table, batch) } });
}
