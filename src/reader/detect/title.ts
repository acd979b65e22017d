// Tells a title from the header below it, where no column names can. In doubt, nothing is skipped.
import { type Fault, stated } from "../../core/fault.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import { type CellForm, formOf, isValue, roleOf, ROWS_SEEN, usualForms } from "./cell_forms.ts";
import { HEADER_SEARCH_RECORDS } from "./sample.ts";

interface Line {
  readonly record: RawRecord;
  readonly cells: readonly string[];
  readonly filled: number;
  /** A blank line stands right above it. */
  readonly isSetOff: boolean;
}

function linesFrom(records: readonly RawRecord[]): Line[] {
  return records.slice(0, HEADER_SEARCH_RECORDS + ROWS_SEEN + 1).map((record, index) => {
    const cells = record.cellTexts();
    const above = records[index - 1];
    const isSetOff = above !== undefined && record.line > above.line + above.raw().split(/\r\n?|\n/).length;
    return { record, cells, filled: cells.filter((cell) => cell !== "").length, isSetOff };
  });
}

/** A lone `#` heads a column of row numbers. */
export function isComment(record: RawRecord): boolean {
  return /^"?(?:#(?![,;|\t"])|\/\/)/.test(record.raw().slice(0, 3));
}

const isPhrase = (cell: string): boolean => cell.split(" ", 3).length > 2;
const isSentence = (cells: readonly string[]): boolean => cells.slice(1).some((cell) => cell.split(" ", 6).length > 5);

/** How many records stand above the header of a table so many cells wide, or a Fault if that cannot be told. */
export function titleLength(records: readonly RawRecord[], width: number): number | Fault {
  if (records[0]!.rejected && records[0]!.cellCount > 0) return 0;
  const lines = linesFrom(records);
  const factCount = factsLength(lines, width);
  if (factCount > 0) return factCount;
  // Spreadsheets pad every line to the width of the widest.
  const usedWidth = Math.min(width, Math.max(...lines.map(({ filled }) => filled)));
  const formsBelow = (index: number): (CellForm | undefined)[] =>
    usualForms(lines.slice(index + 1, index + 1 + ROWS_SEEN).map(({ cells }) => cells), width);
  const isLabels = (index: number): boolean => roleOf(lines[index]!.cells, formsBelow(index)) === "labels";
  const isFull = (line: Line): boolean => couldBeHeader(line, width, usedWidth);

  let index = lines.slice(0, HEADER_SEARCH_RECORDS + 1).findIndex(isFull);
  if (index >= 0 && isComment(lines[index]!.record)) {
    // A comment may be the header itself, unless labels follow it.
    const next = lines.findIndex((line, at) => at > index && !isComment(line.record));
    if (next > 0 && isFull(lines[next]!) && isLabels(next)) index = next;
  }
  if (index <= 0) return 0;

  const [above, header, columns] = [lines.slice(0, index), lines[index]!, formsBelow(index)];
  const role = roleOf(header.cells, columns);
  // A row right below the first line makes that line the header, however few names it has.
  if (role === "row") return index === 1 && !header.isSetOff ? 0 : unclearHeader(header);
  const isTitle = role === "labels" ? !holdRows(above, header, columns) : isPlainlyTitle(above, header, lines.length);
  return isTitle ? index : unclearHeader(header);
}

/** How many lines such as `Account;DE00` stand above a wider table whose header stands out, as in a bank's export. */
function factsLength(lines: readonly Line[], width: number): number {
  const index = lines.slice(0, HEADER_SEARCH_RECORDS + 1).findIndex(({ filled }) => filled > 2);
  if (index <= 0 || isComment(lines[index]!.record)) return 0;
  const [above, header] = [lines.slice(0, index), lines[index]!];
  const { length } = header.cells;
  const rows = lines.slice(index + 1, index + 1 + ROWS_SEEN).map(({ cells }) => cells);
  const columns = usualForms(rows, length);
  const isTable = header.filled > length / 2 &&
    rows.filter((row) => row.length >= header.filled).length > rows.length / 2;
  const isApart = header.isSetOff || length === width && above.every(({ cells }) => cells.length < length);
  // Numbers all the way down are a table of two columns.
  const values = above.slice(1).map(({ cells }) => formOf(cells[1] ?? ""));
  const areRows = values.length > 2 && values.every(isValue) || holdRows(above, header, columns);
  return isTable && isApart && !areRows && roleOf(header.cells, columns) === "labels" ? index : 0;
}

function couldBeHeader({ cells, filled }: Line, width: number, usedWidth: number): boolean {
  // Data frames leave the header of their index blank.
  const hasCorner = cells.length === width && cells[0] === "" && filled === width - 1;
  // A sentence with commas in it may have more cells than the table.
  return hasCorner || filled > Math.max(usedWidth / 2, 1) && (cells.length === width || !isSentence(cells));
}

/** Whether any of the lines may be a row, of this table or of another, or the upper part of a header. */
function holdRows(above: readonly Line[], header: Line, columns: readonly (CellForm | undefined)[]): boolean {
  const lines = above.filter(({ record }) => !isComment(record));
  if (lines.filter(({ cells }) => isValue(formOf(cells[0] ?? ""))).length > 1) return true;
  return lines.some(({ cells, filled }, index) => {
    if (filled < 2) return false;
    if (isValue(formOf(cells[0]!))) return true;
    const isAsWide = cells.length === header.cells.length;
    const isKeyAndValue = filled === 2 && cells[0] !== "" && cells[1] !== "";
    if (isKeyAndValue) return isAsWide && !header.isSetOff && roleOf(cells, columns) === "row";
    return isAsWide || lines[index + 1]?.cells.length === cells.length;
  });
}

/** Above a table that is all text, only the layout can show a title. */
function isPlainlyTitle(above: readonly Line[], header: Line, lineCount: number): boolean {
  if (holdRows(above, header, []) || above.some(({ record }) => record.rejected)) return false;
  if (header.cells.some((cell) => isValue(formOf(cell)))) return false;
  if (above.every(({ record }) => isComment(record))) return true;
  // A word or two, padded to the table's width, may as well be a header with blanks.
  const isNoHeader = ({ cells }: Line): boolean => cells.length !== header.cells.length || cells.some(isPhrase);
  if (header.isSetOff) return isNoHeader(above[0]!);
  return header.cells.length > 2 && above.length < lineCount / 2 && above.every(({ cells }) => cells.length === 1);
}

function unclearHeader({ record: { line } }: Line): Fault {
  const message = `Expected a header that stands out, got a table from line ${line} with lines above it that may be ` +
    "a title, a header or rows: set skipLines to the number of lines above the header, which may be 0";
  return stated("AMBIGUOUS", message, { skipLines: line - 1, reason: "header" });
}
