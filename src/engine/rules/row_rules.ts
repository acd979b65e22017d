import type { Definition } from "../../core/definition.ts";
import { Fault, reported } from "../../core/fault.ts";
import { applyStep } from "../../core/interpreter.ts";
import { NO_SLOT, type RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { CellPlan } from "../cells/cell_plan.ts";

/** A check across the fields of a row. */
export interface RowRule {
  readonly step: Definition;
  /** Its failure rejects nothing. */
  readonly warns: boolean;
}

/** Runs every rule. An issue whose path begins with a column's name stands on that cell. */
export function applyRowRules(
  rules: readonly RowRule[],
  plans: readonly CellPlan[],
  row: unknown,
  recordOf: () => RawRecord,
): void {
  for (const { step, warns } of rules) {
    const outcome = applyStep(step, row);
    if (!Fault.is(outcome)) continue;
    for (const issue of outcome.issues()) {
      const plan = plans.find(({ name }) => name === issue.path[0]);
      const fault = reported([plan === undefined ? issue : { ...issue, path: issue.path.slice(1) }]);
      const { name: column = null, slot = NO_SLOT } = plan ?? {};
      if (warns) recordOf().warn([{ fault, column, slot }]);
      else recordOf().reject(fault, column, slot);
    }
  }
}
