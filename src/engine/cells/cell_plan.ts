import type { FieldDefinition } from "../../builders/field.ts";
import { reportingSteps } from "../../builders/warnings.ts";
import type { Definition } from "../../core/definition.ts";
import type { Rejection } from "../../reader/tokenize/raw_record.ts";

/** How one column is read from the records of one file. */
export interface CellPlan {
  readonly name: string;
  /** Its warnings stand among its steps, as checks that always pass. */
  readonly field: FieldDefinition;
  /** The same steps as they were declared, so that a loop can try a warning without raising it. */
  readonly declaredSteps: readonly Definition[];
  readonly isBareStep: boolean;
  /** A blank cell is empty text, since the layout has made null of those that are not. */
  readonly keepsEmptyText?: boolean;
  /** `NO_SLOT` for a constant, or an optional column that the file lacks. */
  readonly slot: number;
}

/** The column's warnings go to `raised`. */
export function planCell(cell: Omit<CellPlan, "declaredSteps">, raised: Rejection[]): CellPlan {
  const { name, field, slot } = cell;
  const declaredSteps = [...field.steps];
  for (const { after, step } of field.warnings.toReversed()) declaredSteps.splice(after, 0, step);
  const steps = reportingSteps(field, (fault) => raised.push({ fault, column: name, slot }));
  return { ...cell, field: { ...field, steps }, declaredSteps };
}
