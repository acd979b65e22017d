import type { FieldDefinition } from "../../builders/field.ts";
import type { Definition } from "../../core/definition.ts";
import { withAmbiguousCell } from "../../parsers/numbers/ambiguous_cell.ts";
import { Notes } from "../notes.ts";
import { detectNumberMarks } from "./number_marks.ts";

const POINT_BEFORE_THREE = /\d\.\d{3}(?!\d)/;

/** Whether the column hands its text to steps, which may read a number from it. */
export function convertsText({ type, steps }: FieldDefinition): boolean {
  return (type.name === "string" || type.name === "any") && steps.some((step) => step.kind === "conversion");
}

/**
 * The column's steps, under which a number parser refuses the cell's `1.200` if the file gives reason to read it as
 * 1200. `numbers` are the sample's cells in the columns whose types are numeric.
 */
export function guardedSteps(
  steps: readonly Definition[],
  texts: readonly string[],
  numbers: readonly (readonly string[])[],
  delimiter: string | undefined,
): Definition[] {
  let pointMayGroup: boolean | undefined;
  function isAmbiguous(cell: unknown): cell is string {
    if (typeof cell !== "string" || !POINT_BEFORE_THREE.test(cell)) return false;
    if (pointMayGroup === undefined) {
      const ownNumbers = texts.flatMap((text) => /^\D*(\d(?:[\d.,]*\d)?)\D*$/.exec(text)?.[1] ?? []);
      const marks = detectNumberMarks([...numbers, ownNumbers], delimiter, new Notes());
      pointMayGroup = marks?.decimal === "," || marks?.isPointAmbiguous === true;
    }
    return pointMayGroup;
  }
  const first = steps.findIndex((step) => step.kind === "conversion");
  // The steps keep their places, by which warnings are found. They run in turn on one cell, which only the first sees.
  let ambiguous: string | undefined;
  return steps.map((step, index) => {
    if (step.kind !== "conversion") return step;
    const convert = (value: unknown): unknown => {
      if (index === first) ambiguous = isAmbiguous(value) ? value : undefined;
      return ambiguous === undefined ? step.convert(value) : withAmbiguousCell(ambiguous, () => step.convert(value));
    };
    return { ...step, convert };
  });
}
