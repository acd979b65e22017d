// Tells a database's dump from other files with tabs.
import type { Settings } from "../options.ts";
import { DUMP_NULL } from "../tokenize/dump_cells.ts";
import { roleOf, ROWS_SEEN, usualForms } from "./cell_forms.ts";

const NULL_CELL = /\t\\N(?:\t|$)|^\\N\t/m;
const QUOTED_CELL = /(?:^|\t)"[^"\t]{0,999}"(?:\t|$)/m;

/** Whether the text has `\N` for a cell, and no option says what that is. */
export function hasDumpNulls(text: string, { dump, escape, nullValues, delimiter = "\t" }: Settings): boolean {
  const isOpen = dump === undefined && escape === undefined && delimiter === "\t" && !nullValues?.includes(DUMP_NULL);
  return isOpen && text.includes(DUMP_NULL) && NULL_CELL.test(text);
}

/** The options for a text that has such cells, if it can only be a dump. */
export function findDump(text: string, { header }: Settings): { dump: true; header?: boolean } | undefined {
  const sequences = text.match(/\\[^]/g)!;
  if (QUOTED_CELL.test(text) || sequences.some((sequence) => /[^\\\s.N0bfnrtvZ]/.test(sequence))) return undefined;
  const [first = [], ...rows] = text.split(/\r?\n/, ROWS_SEEN + 1).map((line) => line.split("\t"));
  const hasHeader = header ??
    (!first.includes(DUMP_NULL) && roleOf(first, usualForms(rows, first.length)) === "labels");
  if (!hasHeader) return { dump: true };
  // Under a header, `\N` alone may be any program's word for null.
  return sequences.some((sequence) => sequence !== DUMP_NULL) ? { dump: true, header: true } : undefined;
}
