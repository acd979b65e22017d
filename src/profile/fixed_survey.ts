// What a profile does for a fixed-width file alone: cut it where its table says, and say how far that can be trusted.
import { countOf } from "../core/quote.ts";
import { isSpace } from "../core/text.ts";
import { TAKEN } from "../reader/batch/vector.ts";
import type { FileView } from "../reader/layout/file_view.ts";
import { fixedCells } from "../reader/layout/fixed_cells.ts";
import type { Notes } from "../reader/notes.ts";
import type { SurveyLayout } from "./cell_reader.ts";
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

export function fixedLayout(table: FixedTable, file: FileView, notes: Notes): SurveyLayout {
  const lineLength = Math.max(0, ...file.sample.map((record) => [...record.raw()].length));
  notes.add("FIXED_WIDTH", () => messageOn(table, lineLength));
  const positions = positionsOf(table).map(({ start, end }) => ({ start, end }));
  const cut = fixedCells(positions, 0, file, notes);
  const [inBytes, mayEndEarly] = [file.settings.widthUnit === "bytes", file.settings.shortRows !== "reject"];
  const plainRecord = { shape: "fixed-width", positions, inBytes, mayEndEarly, numbers: [], gaps: [] } as const;
  if (table.source !== "gutters") return { plainRecord, arrange: cut };

  /** The first place at which two cells touch. */
  let split: { line: number; slot: number } | undefined;
  function noteSplit(line: number, slot: number): void {
    if (split === undefined || line < split.line) split = { line, slot };
  }
  notes.add(
    "FIXED_WIDTH",
    () =>
      split &&
      `The column at position ${
        positions[split.slot]!.start
      } begins inside a value on line ${split.line}: ${SET_WIDTHS}`,
  );
  return {
    plainRecord,
    arrange(record): void {
      cut(record);
      const { text, bounds, end, line } = record;
      for (let slot = 1; slot < positions.length && !record.rejected; slot++) {
        const at = bounds[2 * slot]!;
        if (at < end && !isSpace(text.charCodeAt(at - 1)) && !isSpace(text.charCodeAt(at))) noteSplit(line, slot);
      }
    },
    noteCells(cells, lineOf): void {
      for (let slot = 1; slot < positions.length; slot++) {
        const [left, right] = [cells.get(slot - 1)!.vector, cells.get(slot)!.vector];
        for (let row = 0; row < left.length; row++) {
          const areFilled = left.states[row] === TAKEN && right.states[row] === TAKEN;
          if (areFilled && left.ends[row] === right.starts[row]) noteSplit(lineOf(row), slot);
        }
      }
    },
  };
}
