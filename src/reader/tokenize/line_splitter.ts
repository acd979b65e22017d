import { Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import { isSpace } from "../../core/text.ts";
import { DelimitedCells } from "./delimited_cells.ts";
import { END_OF_DUMP } from "./dump_cells.ts";
import { ObjectLines } from "./object_lines.ts";
import type { RawRecord } from "./raw_record.ts";
import { FENCE, recordTooLong, type SkippedLines, type Splitter, type Syntax } from "./splitter.ts";
import { isPadding, type TextWindow } from "./text_window.ts";

/** Ten times what a spreadsheet can hold. It keeps a small gzip of nothing but line ends from running for minutes. */
const MOST_LINES_WITHOUT_RECORD = 10_000_000;

/** Finds records that begin on a line of their own: delimited, fixed-width and JSON Lines. */
export class LineSplitter implements Splitter {
  readonly #window: TextWindow;
  readonly #syntax: Syntax;
  readonly #skipped: SkippedLines;
  readonly #cells: DelimitedCells | undefined;
  readonly #objects: ObjectLines | undefined;
  readonly #delimiterStart: number;

  constructor(window: TextWindow, syntax: Syntax, skipped: SkippedLines) {
    this.#window = window;
    this.#syntax = syntax;
    this.#skipped = skipped;
    this.#cells = syntax.shape === "delimited" ? new DelimitedCells(window, syntax) : undefined;
    this.#objects = syntax.isPretty ? new ObjectLines(window, syntax.maxRecordLength) : undefined;
    this.#delimiterStart = this.#cells ? syntax.delimiter.charCodeAt(0) : -1;
    window.lineAfterRecord = Math.max(syntax.firstLine, window.line);
  }

  get allowsBatch(): boolean {
    return !this.#cells?.isInBrokenQuote && this.#objects === undefined && !this.#syntax.excelText;
  }

  next(record: RawRecord): boolean | Fault {
    const window = this.#window;
    const { maxRecordLength } = this.#syntax;
    while (true) {
      const { text, at: start } = window;
      const end = window.lineEnd(start);
      if (end - start > maxRecordLength) return recordTooLong(maxRecordLength);
      if (start < text.length && window.isSettled(end)) {
        if (this.#skips(text, start, end)) {
          window.at = window.after(end);
          window.line++;
          if (window.line - window.lineAfterRecord > MOST_LINES_WITHOUT_RECORD) return noRecordInSight();
          continue;
        }
        record.begin(text, start, end, window.line);
        const lines = this.#cells?.cut(record) ?? this.#objects?.cut(record) ?? 1;
        if (Fault.is(lines)) return lines;
        if (lines > 0) {
          window.at = window.after(record.end);
          window.lineAfterRecord = window.line += lines;
          return true;
        }
      }
      if (!window.refill(maxRecordLength)) return false;
    }
  }

  #skips(text: string, start: number, end: number): boolean {
    const { firstLine, comment, fenced, dump } = this.#syntax;
    if (this.#window.line < firstLine) return true;
    const first = text.charCodeAt(start);
    const mayBeBlank = isSpace(first) || isPadding(first) || first === this.#delimiterStart;
    // A dump has no blank lines, but rows of empty texts.
    const isDump = dump && this.#cells !== undefined;
    if (isDump && end - start === END_OF_DUMP.length && text.startsWith(END_OF_DUMP, start)) return true;
    if (mayBeBlank && !isDump && this.#isBlank(text, start, end)) this.#skipped.blank++;
    else if (comment !== undefined && text.startsWith(comment, start)) this.#skipped.comment++;
    else if (fenced && text.startsWith(FENCE, start) && this.#isBlank(text, start + FENCE.length, end)) {
      this.#skipped.fence++;
    } else return false;
    return true;
  }

  /** Nothing but white space and bare delimiters. */
  #isBlank(text: string, at: number, end: number): boolean {
    const { delimiter } = this.#syntax;
    while (at < end) {
      const code = text.charCodeAt(at);
      if (code === this.#delimiterStart && text.startsWith(delimiter, at)) at += delimiter.length;
      else if (isSpace(code) || isPadding(code)) at++;
      else return false;
    }
    return true;
  }
}

function noRecordInSight(): Fault {
  return stated(
    "INPUT_TOO_LONG",
    `Expected a record, got ${countOf(MOST_LINES_WITHOUT_RECORD, "line")} in a row without one`,
    { maxLines: MOST_LINES_WITHOUT_RECORD },
  );
}
