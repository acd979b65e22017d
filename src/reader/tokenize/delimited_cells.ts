import { type Fault, stated } from "../../core/fault.ts";
import { trimmedStart } from "../../core/text.ts";
import { MAX_COLUMNS } from "../options.ts";
import { dumpValue } from "./dump_cells.ts";
import { escapedCellEnd, unescapedCell } from "./escapes.ts";
import { unwrapExcelText } from "./excel_text.ts";
import type { Finder } from "./finder.ts";
import { closedTooLate, NEVER_CLOSED } from "./quote_faults.ts";
import { QuotedCells } from "./quoted_cells.ts";
import type { RawRecord } from "./raw_record.ts";
import { NEEDS_MORE_TEXT, recordTooLong, type Syntax } from "./splitter.ts";
import type { TextWindow } from "./text_window.ts";

export const TOO_MANY_COLUMNS: Fault = /* @__PURE__ */ stated(
  "TOO_MANY_COLUMNS",
  "Expected at most 16,384 columns, got more",
  { maxColumns: MAX_COLUMNS },
);

/** Cuts a delimited record into cells, by RFC 4180 with spaces allowed around quoted cells. */
export class DelimitedCells {
  readonly #window: TextWindow;
  readonly #syntax: Syntax;
  readonly #delimiters: Finder;
  readonly #quotes: Finder | undefined;
  readonly #escapes: Finder | undefined;
  readonly #quoted: QuotedCells | undefined;
  readonly #closedTooLate: Fault;
  /**
   * Where the last broken record gave up. It was inside a quote at every line end up to there, so a later record that
   * is too would give up at the same place. Knowing that keeps the work linear.
   */
  #brokenUntil = 0;

  constructor(window: TextWindow, syntax: Syntax) {
    const { delimiter, quote, escape, maxRecordLength } = syntax;
    this.#window = window;
    this.#syntax = syntax;
    this.#delimiters = window.finder(delimiter);
    this.#quotes = quote === false ? undefined : window.finder(quote);
    this.#escapes = escape === undefined || escape === quote ? undefined : window.finder(escape);
    this.#quoted = this.#quotes && new QuotedCells(syntax, this.#delimiters, this.#quotes, this.#escapes);
    this.#closedTooLate = closedTooLate(maxRecordLength);
  }

  /** Whether the window stands in text that an earlier record took for quoted before it gave up. */
  get isInBrokenQuote(): boolean {
    return this.#window.offset + this.#window.at < this.#brokenUntil;
  }

  /** Takes the record as its first line. Gives how many lines it spans, or 0 if that takes more text to tell. */
  cut(record: RawRecord): number {
    const { text, bounds } = record;
    const window = this.#window;
    const { delimiter, dump, excelText, maxRecordLength } = this.#syntax;
    const delimiters = this.#delimiters;
    let { start: at, end: lineEnd } = record;
    let quoteAt = this.#quotes === undefined ? text.length : this.#quotes.find(text, at);
    const limit = record.start + maxRecordLength;
    let lines = 1;
    let count = 0;

    while (true) {
      const slot = count < MAX_COLUMNS ? count : MAX_COLUMNS - 1;
      let end = quoteAt === at ? lineEnd : delimiters.find(text, at);
      if (end > lineEnd) end = lineEnd;
      // A quote inside an unquoted cell is text.
      const isQuoted = quoteAt < end && trimmedStart(text, at, quoteAt) === quoteAt;
      if (!isQuoted && (this.#escapes === undefined || this.#escapes.find(text, at) >= end)) {
        bounds[2 * slot] = at;
        bounds[2 * slot + 1] = end;
      } else if (!isQuoted) {
        end = escapedCellEnd(text, at, lineEnd, this.#syntax);
        for (; end > lineEnd && !(window.ended && end === text.length); lines++) {
          const nextEnd = window.lineEnd(end);
          if (nextEnd > limit) return this.#tooLong(record, lineEnd, lines);
          if (end === text.length || !window.isSettled(nextEnd)) return NEEDS_MORE_TEXT;
          lineEnd = nextEnd;
          end = escapedCellEnd(text, end, lineEnd, this.#syntax);
        }
        end = Math.min(end, lineEnd);
        const cell = text.slice(at, end);
        record.setValue(slot, dump ? dumpValue(cell) : unescapedCell(cell, this.#syntax), at, end);
      } else {
        const quoted = this.#quoted!;
        const isBroken = window.offset + lineEnd < this.#brokenUntil;
        const close = quoted.closingQuote(text, quoteAt + 1, isBroken ? lineEnd : limit);
        if (close < 0) {
          if (isBroken) return this.#broken(record, NEVER_CLOSED, quoteAt, lineEnd);
          if (text.length > limit) return this.#broken(record, this.#closedTooLate, quoteAt, limit);
          return window.ended ? this.#broken(record, NEVER_CLOSED, quoteAt, text.length) : NEEDS_MORE_TEXT;
        }
        for (; lineEnd < close; lines++) lineEnd = window.lineEnd(window.after(lineEnd));
        if (lineEnd > limit) return this.#broken(record, this.#closedTooLate, quoteAt, close);
        if (!window.isSettled(lineEnd)) return NEEDS_MORE_TEXT;
        end = quoted.endAfterQuote(text, close + 1, lineEnd);
        if (end < 0) {
          return this.#broken(
            record,
            lines === 1 ? quoted.textAfterFault(text, close, lineEnd) : NEVER_CLOSED,
            quoteAt,
            close,
          );
        }
        if (dump) record.setValue(slot, dumpValue(text.slice(quoteAt + 1, close)), quoteAt + 1, close);
        else if (quoted.hasEscapes) {
          record.setValue(slot, quoted.unescape(text, quoteAt + 1, close), quoteAt + 1, close);
        } else record.setSpan(slot, quoteAt + 1, close);
      }
      if (quoteAt < end) quoteAt = this.#quotes!.find(text, end);
      count++;
      if (end === lineEnd) break;
      at = end + delimiter.length;
    }

    record.end = lineEnd;
    record.cellCount = Math.min(count, MAX_COLUMNS);
    if (count > MAX_COLUMNS) record.reject(TOO_MANY_COLUMNS);
    else if (excelText) unwrapExcelText(record);
    return lines;
  }

  /** Rejects the lines so far of a record whose escaped line ends take it past the limit. */
  #tooLong(record: RawRecord, end: number, lines: number): number {
    record.end = end;
    record.cellCount = 0;
    record.reject(recordTooLong(this.#syntax.maxRecordLength));
    return lines;
  }

  /** Rejects the record's first line alone, so that reading resumes on the next. */
  #broken(record: RawRecord, fault: Fault, quoteAt: number, gaveUpAt: number): number {
    this.#brokenUntil = Math.max(this.#brokenUntil, this.#window.offset + gaveUpAt);
    record.cellCount = 0;
    record.setSpan(0, quoteAt < record.end ? quoteAt : record.start, record.end);
    record.reject(fault, null, 0);
    return 1;
  }
}
