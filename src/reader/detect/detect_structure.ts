import { Fault } from "../../core/fault.ts";
import { countOf, quote } from "../../core/quote.ts";
import type { Notes } from "../notes.ts";
import type { Settings } from "../options.ts";
import { splitAll } from "../tokenize/input_buffer.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import { FENCE, type Syntax } from "../tokenize/splitter.ts";
import { findFixedHeader, findHeader } from "./by_names.ts";
import { findTable } from "./by_shape.ts";
import { ROWS_SEEN } from "./cell_forms.ts";
import { namesPositions, startsWithRow } from "./first_line.ts";
import { holdsObjects } from "./json_shape.ts";
import { ruleLineOf } from "./markdown.ts";
import { linesOf, openingLine } from "./opening.ts";
import { dialectOf, rowsOf } from "./rare_options.ts";
import { type Sample, SAMPLE_RECORDS } from "./sample.ts";
import {
  declaredStructure,
  DELIMITERS,
  type SchemaOutline,
  type Split,
  type Structure,
  type TableStart,
} from "./structure.ts";

/** Settles what the options leave open, with the schema as evidence. */
export function detectStructure(
  sample: Sample,
  plan: SchemaOutline,
  given: Settings,
  notes: Notes,
): Structure | Fault {
  const lines = linesOf(sample);
  const opening = openingLine(lines, given);
  const found = dialectOf(sample, lines.slice(opening.skipped), plan, given, notes);
  if (Fault.is(found)) return found;
  const { settings, json } = found;
  const declared = declaredStructure(plan, settings, json?.shape);
  let hasHeader = declared.hasHeader && !holdsObjects(sample);
  const skipped = opening.skipped + (declared.syntax.shape === json?.shape ? json.skipped : 0);
  let syntax: Syntax = { ...declared.syntax, firstLine: sample.line + skipped };
  if (syntax.shape === "json-lines") syntax = { ...syntax, isPretty: json?.isPretty };
  if (!settings.detect) return { ...declared, syntax, hasHeader };

  const split: Split = (delimiter, limit) => splitAll(sample.input, sample.line, { ...syntax, delimiter }, limit);
  const mayHaveTitle = settings.skipLines === undefined;
  let start: TableStart | Fault | undefined;
  const mayBeFixed = syntax.shape === "fixed-width" ||
    syntax.shape === "delimited" && (settings.format ?? settings.delimiter ?? opening.delimiter) === undefined;
  const fixed = mayBeFixed
    ? plan.findFixedStart?.(
      splitAll(sample.input, sample.line, { ...syntax, shape: "fixed-width" }, SAMPLE_RECORDS),
      settings,
    )
    : undefined;
  if (fixed !== undefined) {
    syntax = { ...syntax, shape: "fixed-width" };
    hasHeader = fixed.hasHeader;
    start = { delimiter: syntax.delimiter, line: fixed.line };
  } else if (syntax.shape === "delimited") {
    // Records that come as cells or objects show no delimiter.
    const hasLines = typeof sample.input === "string" || sample.input.some((item) => typeof item === "string");
    const known = settings.delimiter ?? (hasLines ? opening.delimiter : syntax.delimiter);
    const delimiters = known === undefined ? DELIMITERS.filter((candidate) => candidate !== settings.quote) : [known];
    if (hasHeader && plan.columns) start = findHeader(plan.columns, split, delimiters, mayHaveTitle);
    start ??= findTable(plan.columns, split, delimiters, hasHeader && mayHaveTitle);
  } else if (syntax.shape === "fixed-width" && hasHeader && plan.columns && mayHaveTitle) {
    start = findFixedHeader(plan.columns, split, syntax.delimiter, notes);
  }
  if (Fault.is(start)) return start;

  const { delimiter = syntax.delimiter, line: firstLine = syntax.firstLine } = start ?? {};
  const above = lines.slice(0, firstLine - sample.line);
  syntax = { ...syntax, delimiter, firstLine, fenced: above.some((line) => line.startsWith(FENCE)) };
  if (syntax.shape === "delimited") {
    hasHeader = hasHeaderByLook(split(delimiter, ROWS_SEEN + 1), hasHeader, plan, settings, notes);
  }
  if (above.length > 0) {
    const first = above.find((line) => line.trim() !== "") ?? "";
    const what = `${countOf(firstLine - sample.line, "line")} above the ${hasHeader ? "header" : "data"}`;
    notes.add("SKIPPED_LINES", `Skipped ${what}, starting with ${quote(first)}`);
  }
  if (settings.delimiter === undefined && delimiter !== ",") {
    notes.add("DELIMITER", `Read ${quote(delimiter)} as the delimiter`);
  }
  const ruleLine = hasHeader ? ruleLineOf(split(delimiter, 2), syntax, notes) : undefined;
  const aboveData = ruleLine !== undefined ? 2 : hasHeader ? 1 : 0;
  const records = split(delimiter, SAMPLE_RECORDS + aboveData);
  return { syntax, hasHeader, ruleLine, ...rowsOf(records, aboveData, syntax, plan.inferred, settings) };
}

/** Whether the first record is a header, where its look speaks against what was assumed. */
function hasHeaderByLook(
  records: RawRecord[],
  assumed: boolean,
  plan: SchemaOutline,
  settings: Settings,
  notes: Notes,
): boolean {
  if (assumed && settings.header === undefined && plan.columns === undefined && startsWithRow(records)) {
    const message = `Read line ${records[0]!.line} as a row, since it is like the rows below it`;
    notes.add("DOUBTFUL_HEADER", `${message}: set header: true if it is the header`);
    return false;
  }
  if (!assumed && plan.expectsHeader && namesPositions(records[0], plan.columns)) {
    const message = `Read line ${records[0]!.line} as a header, since it names each column by its position`;
    notes.add("MATCHED_HEADERS", message);
    return true;
  }
  return assumed;
}
