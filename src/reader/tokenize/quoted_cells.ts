import type { Fault } from "../../core/fault.ts";
import { isSpace } from "../../core/text.ts";
import type { Finder } from "./finder.ts";
import { QUOTE_AS_TEXT, TEXT_AFTER_QUOTE } from "./quote_faults.ts";
import type { Syntax } from "./splitter.ts";

/** Finds where a quoted cell ends, and what it holds. */
export class QuotedCells {
  /** Whether the cell that `closingQuote` last looked at has escapes. */
  hasEscapes = false;

  readonly #syntax: Syntax;
  readonly #delimiters: Finder;
  readonly #quotes: Finder;
  readonly #escapes: Finder | undefined;
  readonly #quoteCode: number;
  readonly #escapeCode: number;

  /** Without `escapes`, a quote is escaped by another. */
  constructor(syntax: Syntax, delimiters: Finder, quotes: Finder, escapes: Finder | undefined) {
    this.#syntax = syntax;
    this.#delimiters = delimiters;
    this.#quotes = quotes;
    this.#escapes = escapes;
    this.#quoteCode = (syntax.quote as string).charCodeAt(0);
    this.#escapeCode = syntax.escape?.charCodeAt(0) ?? this.#quoteCode;
  }

  /** The first quote before `limit` that is not escaped, or -1. */
  closingQuote(text: string, from: number, limit: number): number {
    this.hasEscapes = false;
    while (true) {
      const close = this.#quotes.find(text, from);
      const escapeAt = this.#escapes === undefined ? close : Math.min(close, this.#escapes.find(text, from));
      if (escapeAt >= limit || escapeAt === text.length) return -1;
      const following = escapeAt + 1 < text.length ? text.charCodeAt(escapeAt + 1) : -1;
      if (escapeAt === close && (this.#escapes !== undefined || following !== this.#quoteCode)) return close;
      const escapes = this.#isEscapable(following);
      this.hasEscapes ||= escapes;
      from = escapeAt + (escapes ? 2 : 1);
    }
  }

  #isEscapable(code: number): boolean {
    return code === this.#quoteCode || code === this.#escapeCode;
  }

  unescape(text: string, start: number, end: number): string {
    const { quote, escape = quote as string } = this.#syntax;
    let value = "";
    for (let at = text.indexOf(escape, start); at >= 0 && at < end; at = text.indexOf(escape, at + 1)) {
      if (!this.#isEscapable(text.charCodeAt(at + 1))) continue;
      value += text.slice(start, at);
      start = ++at;
    }
    return value + text.slice(start, end);
  }

  /** The delimiter or line end after a closing quote, or -1 if more than white space stands between. */
  endAfterQuote(text: string, from: number, lineEnd: number): number {
    if (from === lineEnd || text.startsWith(this.#syntax.delimiter, from)) return from;
    const end = Math.min(this.#delimiters.find(text, from), lineEnd);
    while (from < end && isSpace(text.charCodeAt(from))) from++;
    return from === end ? end : -1;
  }

  /** In `"Hello" world` the quotes are text. In `"a "b" c"` the inner ones should have been doubled. */
  textAfterFault(text: string, close: number, lineEnd: number): Fault {
    const cellEnd = Math.min(this.#delimiters.find(text, close), lineEnd);
    const quotesEnd = this.#syntax.delimiter === "\t" ? cellEnd : lineEnd;
    const isClosedLater = this.#quotes.find(text, close + 1) < quotesEnd;
    return isClosedLater ? TEXT_AFTER_QUOTE : QUOTE_AS_TEXT;
  }
}
