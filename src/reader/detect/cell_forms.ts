// A rough look at cells, for telling labels from values before any type is known.
import { isPlaceholder } from "./placeholders.ts";

/** A `"figure"` is a date, a time or other digits with signs; a `"code"` has both letters and digits. */
export type CellForm = "blank" | "number" | "figure" | "code" | "words";

/** How many rows below a header show what its columns hold. */
export const ROWS_SEEN = 30;
/** The start of a cell shows its form. */
const SEEN_LENGTH = 60;
const USUAL_SHARE = 0.8;

export function formOf(cell: string): CellForm {
  if (cell === "" || isPlaceholder(cell)) return "blank";
  const text = cell.slice(0, SEEN_LENGTH);
  if (!/\d/.test(text)) return "words";
  if (/^[<>]?[+-]?\p{Sc}?[\d.,]{1,40}(?:e[+-]?\d{1,3})?%?$/iu.test(text)) return "number";
  return /\p{L}/u.test(text.replace(/(?<=\d)[TZ]/g, "")) ? "code" : "figure";
}

export const isValue = (form: CellForm | undefined): boolean => form === "number" || form === "figure";

/** By column, the form that nearly all its filled cells have. */
export function usualForms(rows: readonly (readonly string[])[], width: number): (CellForm | undefined)[] {
  return Array.from({ length: width }, (_, slot) => {
    const forms = rows.map((cells) => formOf(cells[slot] ?? "")).filter((form) => form !== "blank");
    return [...new Set(forms)].find((form) =>
      forms.filter((other) => other === form).length >= USUAL_SHARE * forms.length
    );
  });
}

/** Whether the cells stand out from their columns as labels do, fit them as a row's do, or tell nothing. */
export function roleOf(
  cells: readonly string[],
  columns: readonly (CellForm | undefined)[],
): "labels" | "row" | undefined {
  const hasYears = cells.some((cell, slot) => /^(?:1[89]|20)\d\d$/.test(cell) && cells[slot + 1] === `${+cell + 1}`);
  let lead = 0;
  let values = 0;
  cells.forEach((cell, slot) => {
    const [form, usual] = [hasYears && /^\d{4}$/.test(cell) ? "words" : formOf(cell), columns[slot]];
    if (form === "blank" || usual === undefined || usual === "words") return;
    if (form === "words" || form !== usual && isValue(usual)) lead++;
    else if (isValue(form)) values++;
  });
  return lead > values ? "labels" : values > 0 ? "row" : undefined;
}
