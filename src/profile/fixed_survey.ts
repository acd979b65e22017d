// What a profile does for a fixed-width file alone: cut it where its table says, and say how far that can be trusted.
import { countOf } from "../core/quote.ts";
import type { FileView } from "../reader/layout/file_view.ts";
import { fixedCells } from "../reader/layout/fixed_cells.ts";
import type { Notes } from "../reader/notes.ts";
import type { RawRecord } from "../reader/tokenize/raw_record.ts";
import type { FixedTable } from "./fixed_table.ts";
import type { InferredOptions } from "./results.ts";

const SET_WIDTHS = "set widths, as in --widths 5,12,8";

export function positionsOf({ spans }: FixedTable): Pick<InferredOptions, "start" | "end">[] {
  return spans.map(({ start, end }) => ({ start: start + 1, ...end !== Infinity && { end } }));
}

function messageOn({ source, spans }: FixedTable, lineLength: number): string | undefined {
  if (source === "widths") return undefined;
  if (source === "gutters") {
    const widths = spans.map(({ start, end }) => Math.min(end, Math.max(lineLength, start + 1)) - start).join(",");
    return `Read ${
      countOf(spans.length, "column")
    } aligned by spaces, of widths ${widths}: set widths if that is wrong`;
  }
  const hint = source === "nacha" ? "a NACHA file has several layouts, so use a MultiRowParser" : undefined;
  return `The file looks fixed-width, with lines of ${countOf(lineLength, "character")} that show no columns: ` +
    (hint === undefined ? SET_WIDTHS : `${hint}, or ${SET_WIDTHS}`);
}

/** Cuts each line into the table's cells. */
export function fixedCutter(table: FixedTable, file: FileView, notes: Notes): (record: RawRecord) => void {
  const lineLength = Math.max(0, ...file.sample.map((record) => [...record.raw()].length));
  notes.add("FIXED_WIDTH", () => messageOn(table, lineLength));
  const cut = fixedCells(positionsOf(table).map(({ start, end }) => ({ start, end })), 0, file, notes);
  if (table.source !== "gutters") return cut;

  let split: string | undefined;
  notes.add("FIXED_WIDTH", () => split);
  return (record) => {
    cut(record);
    const { text, bounds, end, line } = record;
    for (let slot = 1; slot < table.spans.length && split === undefined; slot++) {
      const at = bounds[2 * slot]!;
      if (record.rejected || at === end || text[at] === " " || text[at - 1] === " ") continue;
      split = `The column at position ${
        table.spans[slot]!.start + 1
      } begins inside a value on line ${line}: ${SET_WIDTHS}`;
    }
  };
}
