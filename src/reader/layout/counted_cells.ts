import { Fault } from "../../core/fault.ts";
import { createIssue } from "../../core/issue.ts";
import { countOf } from "../../core/quote.ts";
import type { Notes } from "../notes.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";

export interface RowWidth {
  readonly cells: number;
  /** Every row ends in a delimiter, and so has one more cell, which is blank. */
  readonly trailing: boolean;
  /** Cells beyond the width are dropped, and no fault. */
  readonly allowsMore: boolean;
  readonly pads: boolean;
  /** Every row of the sample has one cell more than the header, as in a table from R. */
  readonly hasRowNames?: boolean;
}

function hintFor(count: number, full: number, { hasRowNames }: RowWidth): string {
  if (count < full) return 'set shortRows: "pad" if rows may end early';
  return hasRowNames && count === full + 1
    ? "every row has one more cell than the header, so name its first column if those are row names, " +
      'or set longRows: "truncate" to drop the last cell'
    : 'put quotes around a cell that holds the delimiter, or set longRows: "truncate" to drop the extra cells';
}

/** Holds each record to the width of the table, since a cell too many or too few shifts all that follow. */
export function countedCells(width: RowWidth, notes: Notes): (record: RawRecord) => void {
  const { cells, trailing, allowsMore, pads } = width;
  const full = trailing ? cells + 1 : cells;
  const expectation = `Expected ${countOf(cells, "cell")}${trailing ? " and a trailing delimiter" : ""}`;
  const context = Object.freeze({ cells });
  const wrongCount = new Fault(["COLUMN_COUNT"], (count) => {
    const hint = hintFor(count as number, full, width);
    return [
      createIssue("COLUMN_COUNT", `${expectation}, got ${countOf(count as number, "cell")}: ${hint}`, {
        ...context,
        foundCells: count,
      }),
    ];
  });
  let padded = 0;
  let shortened = 0;
  notes.add("PADDED_ROWS", () => padded === 0 ? undefined : `Padded ${countOf(padded, "short row")} with blank cells`);
  notes.add(
    "EXTRA_COLUMNS",
    () => shortened === 0 ? undefined : `Ignored the cells past cell ${cells} in ${countOf(shortened, "row")}`,
  );

  function fit(record: RawRecord): void {
    const count = record.cellCount;
    if (count === full && record.cell(cells) === "") return;
    if (count > cells && allowsMore) shortened++;
    else if (count < full && pads) {
      for (let slot = count; slot < cells; slot++) record.setValue(slot, "");
      padded++;
    } else record.reject(wrongCount.about(count));
  }

  return (record) => {
    if (record.cellCount !== cells || trailing) fit(record);
  };
}
