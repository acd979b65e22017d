import type { Definition } from "../../core/definition.ts";
import { Fault, reported } from "../../core/fault.ts";
import { applyStep } from "../../core/interpreter.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { CellPlan } from "../cells/cell_plan.ts";

/** Runs every cross-field rule. An issue whose path begins with a column's name stands on that cell. */
export function applyRowRules(
  rules: readonly Definition[],
  plans: readonly CellPlan[],
  row: unknown,
  record: RawRecord,
): void {
  for (const rule of rules) {
    const outcome = applyStep(rule, row);
    if (!Fault.is(outcome)) continue;
    for (const issue of outcome.issues()) {
      const plan = plans.find(({ name }) => name === issue.path[0]);
      if (plan === undefined) record.reject(reported([issue]));
      else record.reject(reported([{ ...issue, path: issue.path.slice(1) }]), plan.name, plan.slot);
    }
  }
}
