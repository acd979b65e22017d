import type { RawRecord } from "../records/raw_record.ts";
import type { CellPlan } from "./cell_plan.ts";

/** Lines of `cells` cells, with one character between them and no quote in them. */
export interface LineShape {
  readonly delimiter: string;
  readonly cells: number;
}

/** What a row function gives, before any step has run, for an uncut line of another shape. */
export const MISFIT: unique symbol = Symbol();

/** By slot, the index of the plan whose scanner reads the cell while the line is cut, or -1. */
export function scanningPlans(plans: readonly CellPlan[], { delimiter, cells }: LineShape): number[] {
  const indexes = new Array<number>(cells).fill(-1);
  plans.forEach((plan, index) => {
    if (plan.shortcut?.scanner?.alphabet.includes(delimiter) === false) indexes[plan.slot] = index;
  });
  return indexes;
}

/**
 * Gives a function that cuts an uncut line, and tells whether it has the shape. Where a cell has a scanner, reading it
 * finds its end, which saves a search. Its value is left in `record.values`, which is otherwise undefined.
 */
export function lineCutter(plans: readonly CellPlan[], line: LineShape): (record: RawRecord) => boolean {
  const shortcuts = scanningPlans(plans, line).map((index) => plans[index]?.shortcut);
  const code = line.delimiter.charCodeAt(0);
  const last = shortcuts.length - 1;
  return (record) => {
    const { text, end, bounds, values } = record;
    for (let slot = 0, start = record.start; slot <= last; slot++) {
      const shortcut = shortcuts[slot];
      let at = shortcut === undefined ? -1 : shortcut.scanner!.scan(text, start, end);
      if (at >= 0 && (at === end || text.charCodeAt(at) === code) && !shortcut!.isNull?.(text, start, at)) {
        values[slot] = shortcut!.needsValue ? shortcut!.scanner!.take() : null;
      } else {
        values[slot] = undefined;
        at = Math.min(record.uncut!.delimiters.find(text, start), end);
      }
      if ((at === end) !== (slot === last)) return false;
      bounds[2 * slot] = start;
      bounds[2 * slot + 1] = at;
      start = at + 1;
    }
    return true;
  };
}
