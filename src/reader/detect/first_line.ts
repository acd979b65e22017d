// Tells whether a table's first line is a header or a row, where no column names can.
import type { Column } from "../columns.ts";
import { nameByPosition } from "../layout/repeats.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import { formOf, isValue, ROWS_SEEN, usualForms } from "./cell_forms.ts";

type Cells = readonly string[];

const isYear = (cell: string): boolean => /^(?:1[89]|20)\d\d$/.test(cell);
const shapeOf = (cell: string): string => cell.replace(/^[+-]/, "").replace(/\d+/g, "0");

/** Whether the first record is one more of the rows below it. In doubt, it is a header. */
export function startsWithRow(records: readonly RawRecord[]): boolean {
  const [first, ...others] = records.slice(0, ROWS_SEEN + 1);
  if (first === undefined || first.rejected) return false;
  const cells = first.cellTexts();
  const rows = others.filter(({ cellCount }) => cellCount === cells.length).map((record) => record.cellTexts());
  const usual = usualForms(rows, cells.length);
  const forms = cells.map(formOf);
  const isUnlike = (slot: number): boolean => forms[slot] !== "blank" && forms[slot] !== usual[slot];
  if (usual.some((form, slot) => form !== undefined && form !== "words" && isUnlike(slot))) return false;

  const slots = [...cells.keys()].filter((slot) => isValue(forms[slot]));
  const fitting = slots.filter((slot) => rows.some((row) => shapeOf(row[slot]!) === shapeOf(cells[slot]!)));
  const valuesOf = (row: Cells): Cells => slots.map((slot) => row[slot]!);
  return fitting.length > 0 && fitting.length >= slots.length / 2 && !areLabels(valuesOf(cells), rows.map(valuesOf));
}

/** Numbers that head columns are years, or count up, as ages and wavelengths do. */
function areLabels(numbers: Cells, rows: readonly Cells[]): boolean {
  const standsOut = (test: (cells: Cells) => boolean): boolean =>
    test(numbers) && rows.filter(test).length <= rows.length / 2;
  const steps = (cells: Cells): number[] => cells.slice(1).map((cell, index) => Number(cell) - Number(cells[index]));
  return standsOut((cells) => cells.every(isYear)) ||
    numbers.length > 1 && standsOut((cells) => steps(cells).every((step) => step === 1)) ||
    numbers.length > 2 && standsOut((cells) => steps(cells).every((step) => step > 0));
}

/** Whether the record is `column1,column2,…`, as the rows of a file without a header get when they are written. */
export function namesPositions(record: RawRecord | undefined, columns: readonly Column[] | undefined): boolean {
  const cells = record?.cellTexts() ?? [];
  const names = columns?.map(({ name }) => name) ?? cells;
  return cells.length > 0 && cells.length === names.length &&
    cells.every((cell, slot) => cell === nameByPosition(slot) && cell === names[slot]);
}
