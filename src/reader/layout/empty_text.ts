// Where a file tells empty text from null: `""` beside nothing at all, or beside JSON's `null`.
import type { Column } from "../columns.ts";
import { readJsonMembers } from "../tokenize/json_members.ts";
import { RawRecord } from "../tokenize/raw_record.ts";
import type { Syntax } from "../tokenize/splitter.ts";

/** Only such a column has a value for empty text. */
export const holdsText = ({ field: { type } }: Column): boolean => type.name === "string" || type.name === "any";

/** Whether a blank cell is text that the file spells out. */
function isSpelledOut(record: RawRecord, slot: number, { shape, quote, dump }: Syntax): boolean {
  if (record.item !== undefined) return !Array.isArray(record.item) || slot < record.cellCount;
  if (shape !== "delimited") return shape !== "fixed-width";
  if (slot >= record.cellCount) return false;
  const start = record.bounds[2 * slot]!;
  // The place of a Parquet file's or a workbook's cell takes in its quotes.
  return dump === true ||
    (start < 0 && quote === false ? record.text[~start] === '"' : record.text[start - 1] === quote);
}

/** Makes null of the blank cells in these slots that are no empty text. */
export function markNulls(record: RawRecord, slots: readonly number[], syntax: Syntax): void {
  for (const slot of slots) {
    if (record.cell(slot) !== "" || isSpelledOut(record, slot, syntax)) continue;
    const start = record.bounds[2 * slot]!;
    record.setValue(slot, null, start < 0 ? ~start : start, record.bounds[2 * slot + 1]);
  }
}

/** Whether any column has both empty text and null. */
export function tellsEmptyFromNull(sample: readonly RawRecord[], syntax: Syntax): boolean {
  const [empty, nulls] = [new Set<string | number>(), new Set<string | number>()];
  const lines = sample.filter((record) => record.item === undefined && !record.rejected);
  if (syntax.shape === "fixed-width" || !lines.some((record) => record.raw().includes('""'))) return false;
  for (const record of lines) {
    const copy = new RawRecord();
    copy.begin(record.text, record.start, record.end, record.line);
    const members = syntax.shape === "delimited" ? undefined : readJsonMembers(copy);
    for (let slot = 0; slot < (members?.keys.length ?? record.cellCount); slot++) {
      const cell = (members?.cells ?? record).exactCell(slot);
      if (cell !== "" && cell !== null) continue;
      (cell === "" && isSpelledOut(record, slot, syntax) ? empty : nulls).add(members?.keys[slot] ?? slot);
    }
  }
  return [...empty].some((column) => nulls.has(column));
}
