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
