import { readText, readValue } from "../../builders/field.ts";
import { Fault, REQUIRED } from "../../core/fault.ts";
import { applySteps } from "../../core/interpreter.ts";
import { NO_SLOT, type RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { CellPlan } from "./cell_plan.ts";

/** The cell's value, or a Fault. This is the definition, which every loop must agree with. */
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
