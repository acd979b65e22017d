import { demand, demandCount, demandKnownOptions } from "../core/options.ts";
import { findingsOf, type Reportable } from "./checked_file.ts";
import { totalVerdict } from "./findings/findings.ts";
import { htmlPage } from "./html/page.ts";
import { gapBetween, terminalReport } from "./terminal/report.ts";

/** The options of {@linkcode textReport}. */
export interface TextReportOptions {
  /** How many columns of a terminal to fill. Without it, sentences are not broken, and tables are cut at 120. */
  width?: number | undefined;
  /** Adds a terminal's colour codes. Defaults to false. */
  color?: boolean | undefined;
}

/** The options of {@linkcode htmlReport}. */
export interface HtmlReportOptions {
  /** What to call the schema. */
  schemaName?: string | undefined;
  /** When the check was made. Defaults to now. */
  checkedAt?: Date | undefined;
}

/**
 * Gives the report that `tamis check` prints. No control character of a file gets into it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { IntegerParser, RowParser } from "@tamis/tamis";
 * import { textReport } from "@tamis/tamis/report";
 *
 * const report = await RowParser({ id: IntegerParser() }).check("id\n1\n2\n");
 * assert.equal(textReport({ name: "ids.csv", report }), "✓ ids.csv: all 2 rows valid\n");
 * ```
 */
export function textReport(checked: Reportable, options: TextReportOptions = {}): string {
  demandKnownOptions(options, ["width", "color"]);
  const { width, color = false } = options;
  if (width !== undefined) demandCount("width", width, 1);
  demand(typeof color === "boolean", "color to be true or false", color);
  const files = findingsOf(checked);
  const blocks = files.map((findings) => terminalReport(findings, { columns: width, hasColour: color }));
  if (files.length !== 1) blocks.push(`${totalVerdict(files)}\n`);
  return blocks.map((block, at) => gapBetween(blocks[at - 1] ?? "", block) + block).join("");
}

/**
 * Gives the page that `tamis check --html` writes: one whole document, with no script, that loads nothing.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { IntegerParser, RowParser } from "@tamis/tamis";
 * import { htmlReport, inspect } from "@tamis/tamis/report";
 *
 * const checked = await inspect(RowParser({ id: IntegerParser() }), "id\n1\nx\n", { name: "ids.csv" });
 * assert.match(htmlReport(checked), /<title>ids\.csv: 1 of 2 rows rejected/);
 * ```
 */
export function htmlReport(checked: Reportable, options: HtmlReportOptions = {}): string {
  demandKnownOptions(options, ["schemaName", "checkedAt"]);
  const { schemaName, checkedAt = new Date() } = options;
  demand(schemaName === undefined || typeof schemaName === "string", "schemaName to be text", schemaName);
  demand(checkedAt instanceof Date && !Number.isNaN(checkedAt.getTime()), "checkedAt to be a valid Date", checkedAt);
  return htmlPage(findingsOf(checked), { schemaName, checkedAt });
}
