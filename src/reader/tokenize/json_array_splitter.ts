import { Fault, stated } from "../../core/fault.ts";
import { quote } from "../../core/quote.ts";
import { isSpace, trimmedEnd } from "../../core/text.ts";
import { CLOSE_BRACE, CLOSE_BRACKET, COMMA, OPEN_BRACKET, valueEnd } from "./json_values.ts";
import { INCOMPLETE, JsonWrapper } from "./json_wrapper.ts";
import type { RawRecord } from "./raw_record.ts";
import { FENCE, recordTooLong, type Splitter, type Syntax } from "./splitter.ts";
import { isPadding, type TextWindow } from "./text_window.ts";

const invalid = (message: string): Fault => stated("INVALID_JSON", message, { type: "array" });

const NEVER_ENDS = /* @__PURE__ */ invalid(
  'Expected the JSON array to end with "]", got the end of the file: it is cut off, or the item on this line lacks a quote or a bracket',
);

const WRAPPER_NEVER_ENDS = /* @__PURE__ */ invalid(
  'Expected the JSON object to end with "}", got the end of the file: it is cut off, or lacks a quote or a bracket',
);

/** Finds the items of one JSON array. What is inside an item is judged later, so a bad one costs only its own row. */
export class JsonArraySplitter implements Splitter {
  readonly #window: TextWindow;
  readonly #syntax: Syntax;
  readonly #wrapper: JsonWrapper | undefined;
  #expecting: "array" | "first item" | "item" | "nothing" = "array";

  constructor(window: TextWindow, syntax: Syntax) {
    this.#window = window;
    this.#syntax = syntax;
    this.#wrapper = syntax.recordPath === undefined ? undefined : new JsonWrapper(syntax.recordPath);
  }

  get allowsBatch(): boolean {
    return this.#expecting === "item";
  }

  /** Whether what comes next belongs to an object around the array. */
  get #isInWrapper(): boolean {
    if (this.#wrapper === undefined) return false;
    const { isAtArray, isDone } = this.#wrapper;
    return this.#expecting === "array" ? !isAtArray : this.#expecting === "nothing" && !isDone;
  }

  next(record: RawRecord): boolean | Fault {
    const window = this.#window;
    while (true) {
      const found = this.#scan(record);
      if (found !== false) return found;
      if (window.refill(this.#syntax.maxRecordLength)) continue;
      if (!window.ended || this.#expecting === "nothing" && !this.#isInWrapper) return false;
      window.advance(this.#skipFiller(window.text, window.at));
      return this.#isInWrapper ? WRAPPER_NEVER_ENDS : NEVER_ENDS;
    }
  }

  #scan(record: RawRecord): boolean | Fault {
    const window = this.#window;
    const { text } = window;
    const { maxRecordLength } = this.#syntax;
    while (true) {
      const start = this.#skipFiller(text, window.at);
      if (start - window.at > maxRecordLength) return recordTooLong(maxRecordLength);
      if (start === text.length) return false;
      if (this.#isInWrapper) {
        window.advance(start);
        // It sees no more than the limit allows, so that the fault does not depend on how much has come.
        const end = this.#wrapper!.step(text.slice(0, start + maxRecordLength + 1), start);
        if (Fault.is(end)) return end;
        if ((end === INCOMPLETE ? text.length : end) - start > maxRecordLength) return recordTooLong(maxRecordLength);
        if (end === INCOMPLETE) return false;
        window.advance(end);
        continue;
      }
      const code = text.charCodeAt(start);
      const expecting = this.#expecting;
      if (expecting === "array" && code === OPEN_BRACKET) this.#expecting = "first item";
      else if (expecting === "first item" && code === CLOSE_BRACKET) this.#expecting = "nothing";
      else if (expecting === "array" || expecting === "nothing" || code === CLOSE_BRACKET) {
        window.advance(start);
        const what = { array: "a JSON array", nothing: "nothing after the JSON array" }[expecting as string];
        return invalid(`Expected ${what ?? "an item after the comma"}, got ${quote(text[start])}`);
      } else {
        window.advance(start);
        const end = itemEnd(text, start);
        if (end - start > maxRecordLength) return recordTooLong(maxRecordLength);
        if (end === text.length) return false;
        record.begin(text, start, trimmedEnd(text, start, end), window.line);
        window.advance(end + 1);
        this.#expecting = text.charCodeAt(end) === COMMA ? "item" : "nothing";
        return true;
      }
      window.advance(start + 1);
    }
  }

  /** White space and, around the array, the lines above it and a code fence. */
  #skipFiller(text: string, at: number): number {
    const window = this.#window;
    if (this.#expecting === "array") {
      for (let line = window.line; line < this.#syntax.firstLine; line++) at = window.after(window.lineEnd(at));
    }
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const isTrailer = this.#expecting === "nothing" && !this.#isInWrapper &&
        (isPadding(code) || this.#syntax.fenced && text[at] === FENCE[0]);
      if (!isSpace(code) && !isTrailer) break;
    }
    return at;
  }
}

/** The comma or bracket that ends the item, or `text.length`. A stray brace is part of a bad item. */
export function itemEnd(text: string, start: number): number {
  let end = valueEnd(text, start, text.length);
  while (end < text.length && text.charCodeAt(end) === CLOSE_BRACE) end = valueEnd(text, end + 1, text.length);
  return end;
}
