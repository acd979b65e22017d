import { readText, readValue, runSteps } from "../../builders/field.ts";
import { Fault, REQUIRED } from "../../core/fault.ts";
import { applySteps } from "../../core/interpreter.ts";
import { TypedCell } from "../../reader/source/typed_cell.ts";
import { NO_SLOT, type RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { CellPlan } from "./cell_plan.ts";
import { errorIn, readTypedCell } from "./typed_cells.ts";

/** The cell's value, or a Fault. This is the definition, which every loop must agree with. */
export function readCell({ field, slot, isBareStep, keepsEmptyText }: CellPlan, record: RawRecord): unknown {
  if (slot === NO_SLOT) return Fault.is(field.whenNull) ? null : field.whenNull;
  const start = record.bounds[2 * slot]!;
  const value = start < 0 ? record.values[slot] : undefined;
  if (Fault.is(value)) return value;
  if (TypedCell.is(value)) {
    return errorIn(field.nullValues, value) ??
      (isBareStep ? readWithBareStep(field, value.text) : readTypedCell(field, value));
  }
  if (isBareStep) return readWithBareStep(field, record.cell(slot));
  if (keepsEmptyText && record.cell(slot) === "") return readEmptyText(field, record.exactCell(slot) as string);
  return start < 0 ? readValue(field, value) : readText(field, record.text, start, record.bounds[2 * slot + 1]!);
}

function readEmptyText(field: CellPlan["field"], cell: string): unknown {
  const text = field.trim ? "" : cell;
  const outcome = runSteps(field, text);
  return field.keepsText && !Fault.is(outcome) ? text : outcome;
}

/** A bare step sees blank text and null too, and may accept them. */
function readWithBareStep(field: CellPlan["field"], cell: unknown): unknown {
  const input = typeof cell === "string" && cell !== "" && field.nullValues?.includes(cell)
    ? null
    : field.type.admit(cell);
  const outcome = applySteps(field.steps, input);
  return Fault.is(outcome) && (input === null || input === undefined) ? REQUIRED : outcome;
}
