import type { FieldDefinition } from "../../builders/field.ts";

/** How one column is read from the records of one file. */
export interface CellPlan {
  readonly name: string;
  readonly field: FieldDefinition;
  readonly isBareStep: boolean;
  /** `NO_SLOT` for a constant, or an optional column that the file lacks. */
  readonly slot: number;
  /** Its outcome goes to `record.keyValues`, whether or not the other cells pass. */
  readonly isKey: boolean;
}

/** The plan for a column whose value nobody needs: it judges the text and builds nothing, unless a step has to see it. */
export function verdictOnly(plan: CellPlan): CellPlan {
  const { field } = plan;
  const { verify } = field.type;
  if (plan.isKey || field.keepsText || field.steps.length > 0 || verify === undefined) return plan;
  return { ...plan, field: { ...field, type: { ...field.type, read: verify } } };
}
