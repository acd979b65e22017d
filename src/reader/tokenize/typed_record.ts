// A row of typed cells as a record. Its text is the row as a line of CSV, which is what reports and detection see.
import { TypedCell } from "../source/typed_cell.ts";
import { asText, type RawRecord } from "./raw_record.ts";

const NEEDS_QUOTES = /[",\r\n]/;

export function csvCell(text: string): string {
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A bare number or boolean becomes a TypedCell, by which a column tells it from one that a program has passed. */
export function typed(cell: unknown): unknown {
  switch (typeof cell) {
    case "number":
      return new TypedCell("number", String(cell), cell + 0);
    case "bigint":
      return new TypedCell("number", String(cell), String(cell));
    case "boolean":
      return new TypedCell("boolean", String(cell), cell);
    default:
      return cell ?? "";
  }
}

/** False if the record would be longer than `maxLength`. */
export function loadCells(record: RawRecord, cells: readonly unknown[], line: number, maxLength: number): boolean {
  let text = "";
  for (let slot = 0; slot < cells.length; slot++) {
    const cell = typed(cells[slot]);
    const start = slot === 0 ? 0 : text.length + 1;
    // Quotes tell blank text from null.
    const isBlankText = typeof cells[slot] === "string" && (cell as string).trim() === "";
    text += (slot === 0 ? "" : ",") +
      (isBlankText ? `"${cell}"` : csvCell(TypedCell.is(cell) ? cell.text : asText(cell)));
    if (text.length > maxLength) return false;
    record.setValue(slot, cell, start, text.length);
  }
  record.begin(text, 0, text.length, line);
  record.cellCount = cells.length;
  return true;
}
