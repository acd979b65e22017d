import { type Column, readingColumns } from "../reader/columns.ts";
import { holdsText } from "../reader/layout/empty_text.ts";
import { cellTexts, isNumber } from "./cell_text.ts";
import { namedColumns } from "./headers.ts";
import { type CellWriter, type LineWriter, misleadsAsFirstLine, Unwritable } from "./line_writer.ts";
import type { WriteSettings } from "./options.ts";

const TAB = 0x09;

const OPENS_FORMULA = /^(?:[\t\r]|\s*(?:[=@＝＠]|[+\-＋－][^]))/;
const NEGATIVE_NUMBER = /^-[.,]?\d[\d.,]*(?:e[+-]?\d+)?$/i;

/** What a reader that detects the dialect may take for a delimiter. */
const USUAL_DELIMITER = /[,;\t|]/;
/** Other programs trim these, or end the cell or the line at them. */
const UNSAFE_IF_BARE = /[\p{Cc},;|"]|^\s|\s$/u;
/** A comment, a code fence or JSON. */
const OPENS_NO_RECORD = /^\s*[#`{[]/;

/** Whether a spreadsheet would run a cell of this text. */
export function isFormula(text: string): boolean {
  return OPENS_FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);
}

export function delimitedWriter(allColumns: readonly Column[], settings: WriteSettings): LineWriter {
  const { delimiter, quote, escape = quote, comment, escapeFormulas, keepEmptyText } = settings;
  const headers = settings.header ? namedColumns(allColumns, settings) : undefined;
  const columns = headers ? [...headers.keys()] : readingColumns(allColumns);
  const textOf = cellTexts(columns, settings);
  // A cell that ends in part of a longer delimiter would move the boundary.
  const signs = [...delimiter, ...quote === false ? [] : [quote]];
  if (settings.escape !== undefined) signs.push(settings.escape);

  const escaped = { formulas: 0 };

  function withoutFormula(text: string): string {
    if (!escapeFormulas || !isFormula(text)) return text;
    escaped.formulas++;
    return `'${text}`;
  }

  function safeText(value: unknown, index: number): string {
    const text = textOf[index]!(value);
    return isNumber(value) ? text : withoutFormula(text);
  }

  function inQuotes(text: string, index: number): string {
    if (quote === false) throw new Unwritable(columns[index], "text that needs no quotes", text, "set quote");
    const inner = escape === quote ? text : text.split(escape as string).join(`${escape}${escape}`);
    return quote + inner.split(quote).join(escape + quote) + quote;
  }

  /** Without quotes, an escape can still keep a delimiter or a line end in its cell. */
  function cellOf(text: string, index: number): string {
    if (quote !== false || escape === false) return needsQuotes(text) ? inQuotes(text, index) : text;
    const cell = text.split(escape).join(escape + escape).split(delimiter).join(escape + delimiter);
    const endsInPart = needsQuotes(text.split(delimiter).at(-1)!.replace(/[\r\n]/g, "\0"));
    return endsInPart ? inQuotes(text, index) : cell.replace(/\r\n?|\n/g, (lineEnd) => escape + lineEnd);
  }

  function needsQuotes(text: string): boolean {
    if (quote === false) return /[\r\n]/.test(text) || (text + delimiter).indexOf(delimiter) < text.length;
    return UNSAFE_IF_BARE.test(text) || signs.some((sign) => text.includes(sign));
  }

  function isSkipped(line: string, texts: readonly string[]): boolean {
    return texts.every((text) => /^[\s\p{Cc}]*$/u.test(text)) || (comment !== undefined && line.startsWith(comment));
  }

  /** Without a header, only a quote before the first delimiter shows which of several signs that is. */
  function invitesWrongGuess(line: string, texts: readonly string[]): boolean {
    return OPENS_NO_RECORD.test(line) || (headers === undefined && texts.some((text) => USUAL_DELIMITER.test(text)));
  }

  /** With `keepEmptyText`, `""` is a value, and so can keep a row of nulls from being blank only in another column. */
  function quoteEmptyTexts(cells: string[], values: readonly unknown[]): void {
    values.forEach((value, index) => cells[index] = value === "" ? inQuotes("", index) : cells[index]!);
    if (cells.some((cell) => cell !== "")) return;
    const index = columns.findIndex((column) => !holdsText(column));
    if (index < 0) throw new Unwritable(undefined, "a row that is not blank", "", "write it as JSON or as a dump");
    cells[index] = inQuotes("", index);
  }

  function join(
    texts: readonly string[],
    isFirstLine: boolean,
    trimsFirstCell: boolean,
    values?: readonly unknown[],
  ): string {
    const cells = texts.map(cellOf);
    const isMarked = keepEmptyText && values !== undefined;
    if (isMarked) quoteEmptyTexts(cells, values);
    const withFirstQuoted = (text: string): string => [inQuotes(text, 0), ...cells.slice(1)].join(delimiter);
    const misleads = (line: string): boolean => isFirstLine && misleadsAsFirstLine(line, settings);
    const [first = ""] = texts;
    let line = cells.join(delimiter);
    const mayQuoteFirst = !isMarked || cells[0] !== "";
    if (
      mayQuoteFirst && (isSkipped(line, texts) || misleads(line) || (quote !== false && invitesWrongGuess(line, texts)))
    ) {
      line = withFirstQuoted(first);
    }
    if (!misleads(line)) return line;
    // Spreadsheets obey `sep=;` even in quotes.
    if (trimsFirstCell) return withFirstQuoted(` ${first}`);
    throw new Unwritable(columns[0], "a first line that reads as a row", first, "write a header");
  }

  const isUsual = headers !== undefined && quote === '"' && settings.escape === undefined && !keepEmptyText &&
    /^[,;\t|]$/.test(delimiter);
  return {
    columns,
    escaped,
    ...headers && { header: () => join([...headers.values()].map(withoutFormula), true, true) },
    line: (values, isFirstLine) => join(values.map(safeText), isFirstLine, columns[0]?.field.trim ?? true, values),
    cells: !isUsual ? undefined : {
      gaps: [...columns.map((_, index) => index === 0 ? "" : delimiter), ""],
      cell: (value, index) => cellOf(safeText(value, index), index),
      opensPlainly: plainOpening(comment),
    },
  };
}

/** The test of `OPENS_NO_RECORD` and of a comment, by a line's first byte. A cell that begins with a space is in quotes. */
function plainOpening(comment = ""): CellWriter["opensPlainly"] {
  const isOdd = new Uint8Array(256);
  for (const byte of new TextEncoder().encode(`#\`{[${comment.slice(0, 2)}`).subarray(0, 5)) isOdd[byte] = 1;
  return (bytes, start) => {
    let at = start;
    while (bytes[at] === TAB) at++;
    return isOdd[bytes[start]!] === 0 && isOdd[bytes[at]!] === 0;
  };
}
