// A stray quote pairs up with a later one, and makes one valid record of all the rows between them.
import { countOf } from "../../core/quote.ts";
import type { Notes } from "../notes.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import type { Syntax } from "../tokenize/splitter.ts";

const LINE_END = /[\r\n]/g;
const MOST_NAMED = 5;

/** Whether most lines of a record would be rows of so many cells, if quotes were plain text. */
function readAsRows([first = "", ...others]: readonly string[], cells: number, delimiter: string): boolean {
  const opening = first.split(delimiter);
  // In prose a space follows the comma.
  const isSpaced = opening[1]?.startsWith(" ") || delimiter === "\t";
  const isRow = (line: string): boolean => {
    const parts = line.split(delimiter, cells + 1);
    return parts.length === cells && (isSpaced || !parts[1]?.startsWith(" "));
  };
  const filled = others.filter((line) => line.trim() !== "");
  return opening.length >= cells && filled.filter(isRow).length > filled.length / 2;
}

/** Gives the function that notes such a record, in a table so many cells wide. A record of one line needs no call. */
export function quotedRowsNoter(cells: number, syntax: Syntax, notes: Notes): (record: RawRecord) => void {
  const places: string[] = [];
  let count = 0;
  notes.add("QUOTED_ROWS", () => {
    if (count === 0) return undefined;
    const more = count > places.length ? `, and ${countOf(count - places.length, "more place")},` : "";
    return `Read lines ${places.join(", ")}${more} as one row${count > 1 ? " each" : ""}, since a quoted cell spans ` +
      "them, but they look like whole rows: set quote: false if quotes are plain text here";
  });
  return (record) => {
    LINE_END.lastIndex = record.start;
    if (syntax.quote === false || !LINE_END.test(record.text) || LINE_END.lastIndex > record.end) return;
    const lines = record.raw().split(/\r\n?|\n/);
    if (!lines[0]!.includes(syntax.quote) || !readAsRows(lines, cells, syntax.delimiter)) return;
    count++;
    if (count <= MOST_NAMED) places.push(`${record.line} to ${record.line + lines.length - 1}`);
  };
}
