import { quote } from "../core/quote.ts";
import type { Column } from "../reader/columns.ts";
import { unsupportedFormat } from "../reader/decode/signatures.ts";
import { openingLine } from "../reader/detect/opening.ts";
import type { Settings } from "../reader/options.ts";

/** One format's way to make lines, without their line ends. */
export interface LineWriter {
  /** The columns that it writes. */
  readonly columns: readonly Column[];
  readonly header?: () => string;
  /** Takes one value for each of its columns. */
  readonly line: (values: readonly unknown[], isFirstLine: boolean) => string;
  /** Defaults to a line feed. */
  readonly lineEnd?: string;
  /** Where the usual line is its cells and no more. */
  readonly cells?: CellWriter | undefined;
  /** Counts the cells that got an apostrophe. */
  readonly escaped?: { formulas: number };
}

/** The parts of a line. */
export interface CellWriter {
  /** What stands before each cell, and after the last. */
  readonly gaps: readonly string[];
  readonly cell: (value: unknown, index: number) => string;
  /** Whether a line of parts that begins at this byte, and has a visible cell, is what `line` gives. */
  readonly opensPlainly: (bytes: Uint8Array, start: number) => boolean;
}

/** A value that the format cannot hold. Whoever knows which row it is in makes the error. */
export class Unwritable extends Error {
  constructor(column: Column | undefined, what: string, value: unknown, hint: string) {
    super(`Expected ${what}${column ? ` in column ${quote(column.name)}` : ""}, got ${quote(value)}: ${hint}`);
  }
}

/** Whether a reader would take a file that begins so for something other than a table's first line. */
export function misleadsAsFirstLine(line: string, settings: Settings): boolean {
  return line[0] === "\ufeff" || unsupportedFormat(line) !== undefined ||
    openingLine(line.split(/[\r\n]/, 1), { ...settings, detect: true }).skipped > 0;
}
