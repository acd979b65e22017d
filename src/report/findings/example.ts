import type { RowIssue } from "../../../mod.ts";
import type { Cell } from "../../engine/run/row_text.ts";
import { shortened } from "../text/printable.ts";
import { pathText } from "../text/words.ts";
import type { Excerpts, SourceLine } from "./excerpt.ts";

/** One issue or warning, ready to be shown. */
export interface Example {
  readonly message: string;
  /** The line of the cell, which in a record of several lines may come after `recordLine`. */
  readonly line: number;
  readonly recordLine: number;
  /** Where a workbook has the cell, such as `Orders!C7`. */
  readonly place: string | undefined;
  /** The column and the way into its cell, such as `items[1].qty`. Empty where the issue concerns no column. */
  readonly path: string;
  readonly source: readonly SourceLine[];
  /** The bad cell among a few others of its row. Empty where the record could not be cut into columns. */
  readonly cells: readonly Cell[];
}

/** The line of an issue that is in no file, such as a missing one. */
export const NO_LINE = 0;

const LONGEST_MESSAGE = 2000;
const LONGEST_CELL = 160;
const MOST_CELLS = 7;

export function messageOf({ message }: RowIssue): string {
  return shortened(message, LONGEST_MESSAGE);
}

export function exampleOf(issue: RowIssue, excerpts: Excerpts, cells: readonly Cell[]): Example {
  const source = excerpts.around(issue.span);
  // A slice keeps its whole record alive, and a copy does not.
  return structuredClone({
    message: messageOf(issue),
    line: source[0]?.number ?? issue.line,
    recordLine: issue.line,
    place: issue.place,
    path: shortened(pathText(issue.path), LONGEST_CELL),
    source,
    cells: around(issue.path[0], cells).map(([column, text]): Cell => [column, shortened(text, LONGEST_CELL)]),
  });
}

/** The first cell, which most often says what the row is about, and those next to the column. */
function around(column: string | number | undefined, cells: readonly Cell[]): readonly Cell[] {
  if (cells.length <= MOST_CELLS) return cells;
  const others = MOST_CELLS - 1;
  const at = cells.findIndex(([name]) => name === column);
  const start = Math.max(1, Math.min(at - others / 2, cells.length - others));
  return [cells[0]!, ...cells.slice(start, start + others)];
}

/** Whether an earlier example has the same message. */
export function isRepeat(example: Example, examples: readonly Example[]): boolean {
  return examples.find(({ message }) => message === example.message) !== example;
}
