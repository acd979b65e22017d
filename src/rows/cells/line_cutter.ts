import type { LineCursor } from "../records/line_cursor.ts";
import type { RawRecord } from "../records/raw_record.ts";
import { CR, LF } from "../records/text_window.ts";
import type { CellPlan } from "./cell_plan.ts";

/** Lines of `cells` cells, with one character between them. */
export interface LineShape {
  readonly delimiter: string;
  readonly quote: string | false;
  readonly cells: number;
}

/** What a row function gives, before any step has run, for a line of another shape. */
export const MISFIT: unique symbol = Symbol();

/** By slot, the index of the plan whose scanner reads the cell while the line is cut, or -1. */
export function scanningPlans(plans: readonly CellPlan[], { delimiter, quote, cells }: LineShape): number[] {
  const indexes = new Array<number>(cells).fill(-1);
  const staysInCell = (alphabet: string): boolean =>
    !/[^ -~]/.test(alphabet) && !alphabet.includes(delimiter) && !(quote && alphabet.includes(quote));
  plans.forEach(({ shortcut, slot }, index) => {
    if (shortcut?.scanner !== undefined && staysInCell(shortcut.scanner.alphabet)) indexes[slot] = index;
  });
  return indexes;
}

/**
 * Gives a function that cuts the cursor's line, and tells whether it has the shape. Where a cell has a scanner, reading
 * it finds its end. Its value is left in `record.values`, which is otherwise undefined. If such a cell is in quotes,
 * the line is a misfit, since a cut record is then read faster.
 */
export function lineCutter(
  plans: readonly CellPlan[],
  line: LineShape,
): (record: RawRecord, cursor: LineCursor) => boolean {
  const shortcuts = scanningPlans(plans, line).map((index) => plans[index]?.shortcut);
  const delimiter = line.delimiter.charCodeAt(0);
  const last = shortcuts.length - 1;
  return (record, cursor) => {
    const { text, bounds, values } = record;
    const { bytes } = cursor;
    for (let slot = 0;; slot++, cursor.at++, cursor.unit++) {
      const shortcut = shortcuts[slot];
      const { at: first, unit: start } = cursor;
      const at = shortcut === undefined ? -1 : shortcut.scanner!.scanBytes(bytes, first);
      const end = start + at - first;
      const endsWell = at >= 0 && (slot < last ? bytes[at] === delimiter : isLineEnd(bytes[at]!));
      if (endsWell && !shortcut!.isNull?.(text, start, end)) {
        values[slot] = shortcut!.needsValue ? shortcut!.scanner!.take() : null;
        bounds[2 * slot] = start;
        bounds[2 * slot + 1] = cursor.unit = end;
        cursor.at = at;
      } else {
        values[slot] = undefined;
        if ((shortcut !== undefined && cursor.isQuoted(first)) || !cursor.cutCell(record, slot)) return false;
      }
      if (slot === last) return cursor.close(record);
      if (bytes[cursor.at] !== delimiter) return false;
    }
  };
}

const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;
