// What it means to read a row.
import { readText, readValue } from "../../builders/field.ts";
import { Fault, REQUIRED } from "../../core/fault.ts";
import { applySteps } from "../../core/interpreter.ts";
import { NO_SLOT, type RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { RecordReader } from "../run/plan.ts";
import type { CellPlan } from "./cell_plan.ts";

export function interpretRow(plans: readonly CellPlan[], buildsRow: boolean): RecordReader {
  // Copying this gives every row one shape, and makes a column named `__proto__` an ordinary property.
  const blankRow: Record<string, unknown> = Object.fromEntries(plans.map(({ name }) => [name, null]));
  return (record) => {
    const row = buildsRow ? { ...blankRow } : undefined;
    for (let index = 0; index < plans.length; index++) {
      const plan = plans[index]!;
      const outcome = readCell(plan, record);
      if (plan.isKey) record.keyValues[index] = outcome;
      if (Fault.is(outcome)) record.reject(outcome, plan.name, plan.slot);
      else if (row !== undefined) row[plan.name] = outcome;
    }
    return row;
  };
}

/** The cell's value, or a Fault. */
export function readCell({ field, slot, isBareStep }: CellPlan, record: RawRecord): unknown {
  if (slot === NO_SLOT) return Fault.is(field.whenNull) ? null : field.whenNull;
  const start = record.bounds[2 * slot]!;
  if (start < 0 && Fault.is(record.values[slot])) return record.values[slot];
  if (isBareStep) return readWithBareStep(field, record.cell(slot));
  return start < 0
    ? readValue(field, record.values[slot])
    : readText(field, record.text, start, record.bounds[2 * slot + 1]!);
}

/** A bare step sees blank text and null too, and may accept them. */
function readWithBareStep(field: CellPlan["field"], cell: unknown): unknown {
  const input = typeof cell === "string" && cell !== "" && field.nullValues?.includes(cell)
    ? null
    : field.type.admit(cell);
  const outcome = applySteps(field.steps, input);
  return Fault.is(outcome) && (input === null || input === undefined) ? REQUIRED : outcome;
}
