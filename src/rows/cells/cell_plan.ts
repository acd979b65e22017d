import type { FieldDefinition } from "../../builders/field.ts";
import type { Definition } from "../../core/definition.ts";
import type { Scanner } from "../../core/scanner.ts";
import { wordTable } from "../../core/word_table.ts";
import { STRING } from "../../parsers/string.ts";
import { NO_SLOT } from "../records/raw_record.ts";

/** How one column is read from the records of one file. */
export interface CellPlan {
  readonly name: string;
  readonly field: FieldDefinition;
  readonly isBareStep: boolean;
  /** `NO_SLOT` for a constant, or an optional column that the file lacks. */
  readonly slot: number;
  /** Its outcome goes to `record.keyValues`, whether or not the other cells pass. */
  readonly isKey: boolean;
  /** A row or a key holds its value. */
  readonly isKept: boolean;
  /** Undefined for a column that only `readCell` can read. */
  readonly shortcut: Shortcut | undefined;
}

/** What lets the usual cells of a column bypass `readCell`. */
export interface Shortcut {
  readonly scanner: Scanner | undefined;
  /** The steps that the scanner has not seen to. */
  readonly steps: readonly Definition[];
  readonly needsValue: boolean;
  readonly isNull: ((text: string, start: number, end: number) => true | undefined) | undefined;
}

export function planCell(cell: Omit<CellPlan, "isKept" | "shortcut">, buildsRow: boolean): CellPlan {
  const isKept = buildsRow || cell.isKey;
  const { type, steps, keepsText, trim, quoted } = cell.field;
  // A value that nobody needs and no step has to see is judged, and not built.
  const onlyJudges = !isKept && !keepsText && steps.length === 0 && type.verify !== undefined;
  const field = onlyJudges ? { ...cell.field, type: { ...type, read: type.verify } } : cell.field;
  const isUsual = cell.slot !== NO_SLOT && !cell.isBareStep && trim && quoted === undefined && !keepsText;
  return { ...cell, field, isKept, shortcut: isUsual ? shortcutFor(field, isKept) : undefined };
}

function shortcutFor({ type, steps: allSteps, nullValues }: FieldDefinition, isKept: boolean): Shortcut {
  const [first] = allSteps;
  const stepScanner = type === STRING && first?.kind === "check" ? first.scanner : undefined;
  const steps = stepScanner === undefined ? allSteps : allSteps.slice(1);
  return {
    scanner: stepScanner ?? type.scanner,
    steps,
    needsValue: isKept || steps.length > 0,
    isNull: nullValues?.length ? wordTable(nullValues.map((word) => [word, true] as const)).find : undefined,
  };
}
