import { Finder } from "./finder.ts";

export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
const END_OF_FILE_MARK = 0x1a;

/** Past this length, an unfinished record is scanned again only once it has doubled, which keeps the work linear. */
const SHORT_RECORD = 4096;

/** What DOS and block devices leave at the end of a file. */
export function isPadding(code: number): boolean {
  return code === 0 || code === END_OF_FILE_MARK;
}

/** A last line that is too long keeps its padding, as it would have been refused before the end was in sight. */
function withoutPadding(text: string, maxRecordLength: number): string {
  let end = text.length;
  while (end > 0 && isPadding(text.charCodeAt(end - 1))) end--;
  if (end === text.length) return text;
  const lastLine = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
  return text.length - lastLine > maxRecordLength ? text : text.slice(0, end);
}

/** The part of the input that has arrived and is not read yet. */
export class TextWindow {
  text = "";
  /** Where the unread text begins, and on which physical line. */
  at = 0;
  line = 1;
  /** The line after the last record. */
  lineAfterRecord = 1;
  /** How much text came before `text`. */
  offset = 0;
  /** `text` reaches the end of the input. */
  ended = false;

  #waiting: string[] = [];
  #waitingLength = 0;
  #closed: "no" | "at the end" | "cut short" = "no";
  readonly #lineFeeds = new Finder("\n");
  readonly #returns = new Finder("\r");
  readonly #finders = [this.#lineFeeds, this.#returns];

  push(text: string): void {
    this.#waiting.push(text);
    this.#waitingLength += text.length;
  }

  /** No more text will come. If the input was cut short, its last line is not a record. */
  close(cutShort: boolean): void {
    this.#closed = cutShort ? "cut short" : "at the end";
    // Any character settles whether a last CR is a line end of its own.
    this.push(cutShort ? "\ufffd" : "");
  }

  /** Whether all the text so far has been read. */
  get isDrained(): boolean {
    return this.at === this.text.length && this.#waitingLength === 0;
  }

  /** Goes on with this text in place of the unread one. */
  replace(text: string): void {
    this.offset += this.at;
    this.text = text;
    this.at = 0;
    for (const finder of this.#finders) finder.forget();
  }

  /** A Finder that follows this window's text. */
  finder(needle: string): Finder {
    const finder = new Finder(needle);
    this.#finders.push(finder);
    return finder;
  }

  /** Takes in the waiting text. False if it is not worth another look yet. */
  refill(maxRecordLength: number): boolean {
    const unread = this.text.length - this.at;
    if (this.#waiting.length === 0) return false;
    const worthIt = unread <= SHORT_RECORD || this.#waitingLength >= unread || this.#closed !== "no" ||
      unread + this.#waitingLength > maxRecordLength;
    if (!worthIt) return false;
    // Joining copies, even where all parts but one are empty.
    const parts = [this.text.slice(this.at), ...this.#waiting].filter((part) => part !== "");
    this.#waiting = [];
    this.#waitingLength = 0;
    let text = parts.length === 1 ? parts[0]! : parts.join("");
    this.ended = this.#closed === "at the end";
    if (this.ended) text = withoutPadding(text, maxRecordLength);
    this.replace(text);
    return true;
  }

  /** The next CR or LF, or `text.length`. */
  lineEnd(from: number): number {
    const lineFeed = this.#lineFeeds.find(this.text, from);
    const carriageReturn = this.#returns.find(this.text, from);
    return lineFeed < carriageReturn ? lineFeed : carriageReturn;
  }

  /** Whether no text to come could move this line end. */
  isSettled(lineEnd: number): boolean {
    const last = this.text.length - 1;
    return lineEnd < last || this.ended || (lineEnd === last && this.text.charCodeAt(last) === LF);
  }

  /** Where the line after this line end begins. */
  after(lineEnd: number): number {
    const { text } = this;
    if (lineEnd + 1 >= text.length) return text.length;
    return text.charCodeAt(lineEnd) === CR && text.charCodeAt(lineEnd + 1) === LF ? lineEnd + 2 : lineEnd + 1;
  }

  /** Moves on to `to`, counting the lines on the way. */
  advance(to: number): void {
    for (let end = this.lineEnd(this.at); end < to; end = this.lineEnd(this.after(end))) this.line++;
    this.at = to;
  }
}
