import type { ColumnProfile, Report } from "../../../mod.ts";
import { countOf, grouped } from "../text/words.ts";
import type { SourceLine } from "./excerpt.ts";
import type { Spread } from "./spread.ts";

/** One issue, ready to be shown. */
export interface Example {
  readonly message: string;
  /** The line of the cell, which in a record of several lines may come after `recordLine`. */
  readonly line: number;
  readonly recordLine: number;
  readonly source: readonly SourceLine[];
}

/** The issues of one code in one column. */
export interface Kind {
  readonly column: string | null;
  readonly code: string;
  readonly count: number;
  /** It concerns the file, and no row. */
  readonly isFileFault: boolean;
  readonly examples: readonly Example[];
}

/** All that the reports show of one file. Its texts are as the file has them, so each report must make them safe. */
export interface Findings {
  readonly name: string;
  readonly report: Report;
  /** What stopped the reading first, then the commonest first. */
  readonly kinds: readonly Kind[];
  /** The schema's columns, as far as a valid row has shown them. */
  readonly columns: readonly string[];
  readonly spread: Spread;
  /** What the columns hold, where there was no schema to hold them to. */
  readonly profile?: readonly ColumnProfile[];
}

/** The outcome in a few words. */
export function verdictOf({ report: { ok, complete, rows, valid, rejected }, profile }: Findings): string {
  const [good, bad] = profile === undefined ? ["valid", "rejected"] : ["well-formed", "malformed"];
  if (ok) return rows === 0 ? `${good}, with no rows` : `${rows === 1 ? "" : "all "}${countOf(rows, "row")} ${good}`;
  if (rows === 0) return "no rows could be read";
  const passed = `${grouped(valid)} ${good}`;
  if (!complete) return `stopped after ${countOf(rows, "row")}: ${grouped(rejected)} ${bad}, ${passed}`;
  return `${grouped(rejected)} of ${countOf(rows, "row")} ${bad}, ${passed}`;
}

/** Whether an earlier example has the same message. */
export function isRepeat(example: Example, examples: readonly Example[]): boolean {
  return examples.find(({ message }) => message === example.message) !== example;
}

/** The column, or what stands in its place. */
export function placeOf({ column, isFileFault }: Kind): string {
  return column ?? (isFileFault ? "(file)" : "(row)");
}
