import type { BadValues, ColumnProfile, Report } from "../../../mod.ts";
import type { Outline } from "../../rows/outline.ts";
import { countOf, grouped } from "../text/words.ts";
import type { Example } from "./example.ts";
import type { Spread } from "./spread.ts";

/** The issues, or the warnings, of one code in one column. */
export interface Kind {
  readonly column: string | null;
  readonly code: string;
  readonly count: number;
  readonly isWarning: boolean;
  /** It concerns the file, and no row. */
  readonly isFileFault: boolean;
  readonly examples: readonly Example[];
  readonly values: BadValues["values"];
}

/** All that the reports show of one file. Its texts are as the file has them, so each report must make them safe. */
export interface Findings {
  readonly name: string;
  readonly report: Report;
  /** What stopped the reading, then the issues, then the warnings, each with the commonest first. */
  readonly kinds: readonly Kind[];
  /** Where the rejected rows are, if all of them were seen. */
  readonly spread: Spread | undefined;
  /** What the schema checks, if it can say. */
  readonly outline: Outline | undefined;
  /** What the columns hold, where there was no schema to hold them to. */
  readonly profile?: readonly ColumnProfile[];
  /** They concern no one file, but which files a dataset has. */
  readonly isDelivery?: boolean;
  /** Where a limit such as `--max-rejected` decided whether the file passes. */
  readonly gate?: { readonly passed: boolean; readonly reason: string };
}

export type Tone = "good" | "warning" | "bad";

export const MARKS: Readonly<Record<Tone, string>> = { good: "✓", warning: "!", bad: "✗" };

export function totalOf(counted: readonly { count: number }[]): number {
  return counted.reduce((sum, { count }) => sum + count, 0);
}

export function warningsIn({ kinds }: Findings): number {
  return totalOf(kinds.filter(({ isWarning }) => isWarning));
}

export function toneOf(findings: Findings): Tone {
  return !findings.report.ok ? "bad" : warningsIn(findings) > 0 ? "warning" : "good";
}

const withWarnings = (count: number): string => count > 0 ? `, with ${countOf(count, "warning")}` : "";

/** The outcome in a few words. */
export function verdictOf(findings: Findings): string {
  if (findings.isDelivery) return findings.report.ok ? "no file is missing" : deliveryFaults(findings);
  return rowsVerdict(findings) + withWarnings(warningsIn(findings));
}

function deliveryFaults({ kinds }: Findings): string {
  return `${countOf(totalOf(kinds), "issue")} with the delivery as a whole`;
}

function rowsVerdict({ report: { ok, complete, rows, valid, rejected }, profile }: Findings): string {
  const [good, bad] = profile === undefined ? ["valid", "rejected"] : ["well-formed", "malformed"];
  if (ok) return rows === 0 ? `${good}, with no rows` : `${rows === 1 ? "" : "all "}${countOf(rows, "row")} ${good}`;
  if (rows === 0) return "no rows could be read";
  const passed = `${grouped(valid)} ${good}`;
  if (!complete) return `stopped after ${countOf(rows, "row")}: ${grouped(rejected)} ${bad}, ${passed}`;
  return `${grouped(rejected)} of ${countOf(rows, "row")} ${bad}, ${passed}`;
}

/** The outcome of several files. */
export function totalVerdict(all: readonly Findings[]): string {
  const files = all.filter(({ isDelivery }) => !isDelivery);
  const valid = files.filter(({ report }) => report.ok).length;
  const warnings = files.reduce((sum, findings) => sum + warningsIn(findings), 0);
  return `${grouped(valid)} of ${countOf(files.length, "file")} valid${withWarnings(warnings)}${andDelivery(all)}`;
}

/** What to add to a count of good files, which would else hide that one is missing. */
export function andDelivery(all: readonly Findings[]): string {
  const faulty = all.find(({ isDelivery, report }) => isDelivery && !report.ok);
  return faulty === undefined ? "" : `, and ${deliveryFaults(faulty)}`;
}

/** The column, or what stands in its place. */
export function placeOf({ column, isFileFault }: Kind): string {
  return column ?? (isFileFault ? "(file)" : "(row)");
}

/** The commonest bad values, unless they say no more than the examples that are shown, or than "blank". */
export function tellingValues({ count, values }: Kind, shown: number): Kind["values"] {
  const addsNothing = count <= shown && values.every(({ count }) => count === 1);
  return addsNothing || values.every(({ value }) => value === "") ? [] : values;
}

/** `"n/a" 25 times, "-" once`. */
export function valuesText(values: Kind["values"]): string {
  const times = (count: number): string => count === 1 ? "once" : countOf(count, "time");
  return values.map(({ value, count }) => `${value === "" ? "blank" : `"${value}"`} ${times(count)}`).join(", ");
}
