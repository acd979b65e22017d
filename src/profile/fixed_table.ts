// Tells a fixed-width file that has no schema from a delimited one, and finds its header and its columns.
import { formOf, roleOf, ROWS_SEEN, usualForms } from "../reader/detect/cell_forms.ts";
import { isRuleOfDashes } from "../reader/detect/markdown.ts";
import { HEADER_SEARCH_RECORDS } from "../reader/detect/sample.ts";
import type { FixedStart } from "../reader/detect/structure.ts";
import { MAX_COLUMNS, type Settings } from "../reader/options.ts";
import type { RawRecord } from "../reader/tokenize/raw_record.ts";
import { filledSpans, isPadded, joinWords, type Line, type Span, textIn, widened } from "./gutters.ts";

/** Lines of one length that are shorter than this may as well be one column of codes. */
const SHORTEST_PACKED_LINE = 12;
/** A title is looked for above so many blank lines. */
const MOST_PARAGRAPHS = 10;

export interface FixedTable extends FixedStart {
  readonly spans: readonly Span[];
  readonly headers: readonly string[];
  /** Where the positions come from. A `"packed"` file shows none, so each line is one cell. */
  readonly source: "widths" | "gutters" | "packed" | "nacha";
}

function spansOf(widths: readonly number[]): Span[] {
  const spans: Span[] = [];
  for (const width of widths) {
    const start = spans.at(-1)?.end ?? 0;
    spans.push({ start, end: start + width });
  }
  return spans;
}

/** The table as far as `widths` alone gives it. */
export function declaredTable(widths: readonly number[]): FixedTable {
  return { line: undefined, hasHeader: false, spans: spansOf(widths), headers: widths.map(() => ""), source: "widths" };
}

/** Undefined unless the records, which are whole lines, look fixed-width or `widths` says that they are. */
export function findFixedTable(
  records: readonly RawRecord[],
  settings: Settings,
  widths: readonly number[] | undefined,
): FixedTable | undefined {
  const texts = records.map((record) => record.item === undefined ? record.raw() : "\t");
  if (widths === undefined && (texts.length < 2 || isDelimited(texts))) return undefined;
  if (widths === undefined && isNacha(texts)) return packed("nacha");

  const lines = texts.map((text) => [...text]);
  const isSetOff = (index: number): boolean => index > 0 && records[index]!.line > records[index - 1]!.line + 1;
  const mayHaveTitle = settings.skipLines === undefined && settings.header !== false;
  const belowTitles = [...records.slice(0, mayHaveTitle ? HEADER_SEARCH_RECORDS : 0).keys()].filter(isSetOff);
  const tables = [0, ...belowTitles.slice(0, MOST_PARAGRAPHS)].flatMap((index) => {
    const table = tableFrom(lines.slice(index), index > 0 ? records[index]!.line : undefined, settings.header, widths);
    // Only a header lets the next file's title be told from its rows.
    return table !== undefined && (index === 0 || table.hasHeader) ? [table] : [];
  });
  const nameCount = ({ headers, spans, hasHeader }: FixedTable): number =>
    hasHeader ? headers.filter((header) => header !== "").length : widths ? 0 : spans.length;
  const [best] = tables.sort((a, b) => nameCount(b) - nameCount(a));
  // Where names run into numbers, a gutter is there by chance.
  const isDoubtful = widths === undefined && texts.some((text) => /\p{Ll}\d{5}|\d{5}\p{Lu}\p{Ll}/u.test(text));
  return (best === undefined || isDoubtful) && isPacked(lines) ? packed("packed") : best;
}

/** Commas may stand in the numbers and names of an aligned table, and the other delimiters hardly do. */
function isDelimited(texts: readonly string[]): boolean {
  const isUsual = (pattern: RegExp): boolean => texts.filter((text) => pattern.test(text)).length >= texts.length / 2;
  const hasCommasAtCells = /(?<!\d),(?! \S)|,(?![\d ])|, {2}| ,|^"/;
  const isCommaHeader = texts[0]!.includes(",") && !/\d| {2}/.test(texts[0]!);
  if (isUsual(/,/) && (isCommaHeader || !texts.some((text) => text.includes(" ")))) return true;
  return texts.some((text) => text.includes("\t")) || isUsual(/[;|]/) || isUsual(hasCommasAtCells);
}

const isNacha = (texts: readonly string[]): boolean =>
  texts[0]!.startsWith("101") && texts.every((text) => text.length === 94 && /^[15-9]/.test(text));

/** Whether the lines are of one length, and have the padding of fields that follow each other without a gutter. */
function isPacked(lines: readonly Line[]): boolean {
  const { length } = lines[0]!;
  return length >= SHORTEST_PACKED_LINE && lines.every((line) => line.length === length && !line.includes(",")) &&
    lines.some((line) => /\S {2}|[a-z ]000/i.test(line.join(""))) && /\d/.test(lines[0]!.join(""));
}

function packed(source: "packed" | "nacha"): FixedTable {
  return { line: undefined, hasHeader: false, spans: [{ start: 0, end: Infinity }], headers: [""], source };
}

function tableFrom(
  [first = [], ...rest]: readonly Line[],
  line: number | undefined,
  header: boolean | undefined,
  widths: readonly number[] | undefined,
): FixedTable | undefined {
  const hasRule = header !== false && isRuleOfDashes(rest[0]?.join("") ?? "");
  const below = hasRule ? rest.slice(1) : rest;
  const found = widths === undefined ? filledSpans([first, ...below]) : spansOf(widths);
  if (widths === undefined && (below.length === 0 || found.length > MAX_COLUMNS)) return undefined;
  const hasHeader = header ?? (hasRule || isHeader(first, below, found));
  const rows = hasHeader ? below : [first, ...below];
  let spans = found;
  if (widths === undefined) {
    const joined = joinWords(found, hasHeader ? first : undefined, rows);
    if (!isPadded([first, ...below], joined)) return undefined;
    spans = widened(joined, rows);
  }
  const headers = spans.map((span) => hasHeader ? textIn(first, span) : "");
  return { line, hasHeader, spans, headers, source: widths === undefined ? "gutters" : "widths" };
}

/** Above columns that are all words, a line of words is a header, as it is in a delimited file. */
function isHeader(first: Line, below: readonly Line[], spans: readonly Span[]): boolean {
  const cellsOf = (line: Line): string[] => spans.map((span) => textIn(line, span));
  const names = cellsOf(first);
  const role = roleOf(names, usualForms(below.slice(0, ROWS_SEEN).map(cellsOf), spans.length));
  return role === undefined ? names.every((name) => ["words", "blank"].includes(formOf(name))) : role === "labels";
}
