import { trimmedStart } from "../../core/text.ts";
import type { Settings } from "../options.ts";
import type { InputBuffer } from "../tokenize/input_buffer.ts";
import { ItemQueue } from "../tokenize/item_splitter.ts";
import type { TextWindow } from "../tokenize/text_window.ts";

export const SAMPLE_RECORDS = 1000;
/** How far down the header is looked for. */
export const HEADER_SEARCH_RECORDS = 100;
/** In characters. The first line counts whole, however long, so that a wide header is seen. */
const SAMPLE_LENGTH = 2 ** 20;

/** The start of the input, the same wherever its chunks are cut. */
export interface Sample {
  readonly input: string | readonly unknown[];
  /** The physical line on which it begins. */
  readonly line: number;
  /** False if the input ended first. */
  readonly isFull: boolean;
}

/** Waits until the buffer holds a sample. It reads nothing away but the lines of `skipLines`. */
export class Sampler {
  readonly #settings: Settings;
  /** Without detection, all that is asked of the sample is how it opens. */
  readonly #mostRecords: number;
  #length = 0;
  #records = 0;
  #inQuotes = false;
  #isArray: boolean | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#mostRecords = settings.detect ? SAMPLE_RECORDS + HEADER_SEARCH_RECORDS : 1;
  }

  /** `isFinal` says that no more input will come. */
  take(buffer: InputBuffer, isFinal: boolean): Sample | undefined {
    return buffer instanceof ItemQueue ? this.#takeItems(buffer, isFinal) : this.#takeText(buffer, isFinal);
  }

  #takeItems(queue: ItemQueue, isFinal: boolean): Sample | undefined {
    for (; queue.line <= (this.#settings.skipLines ?? 0) && queue.items.length > 0; queue.line++) queue.items.shift();
    for (; this.#records < queue.items.length; this.#records++) {
      const item = queue.items[this.#records];
      if (typeof item === "string") this.#length += item.length;
    }
    const isFull = this.#records >= this.#mostRecords || this.#length >= SAMPLE_LENGTH;
    return isFull || isFinal ? { input: [...queue.items], line: queue.line, isFull } : undefined;
  }

  #takeText(window: TextWindow, isFinal: boolean): Sample | undefined {
    let isFull = false;
    while (!isFull && window.refill(this.#settings.maxRecordLength)) isFull = this.#scan(window);
    if (!isFull && !isFinal) return undefined;
    return { input: window.text.slice(window.at, window.at + this.#length), line: window.line, isFull };
  }

  /** Adds whole lines to the sample, and tells whether it is full. */
  #scan(window: TextWindow): boolean {
    const { text } = window;
    const { skipLines = 0, maxRecordLength, recordPath } = this.#settings;
    for (let start = window.at + this.#length; start < text.length; start = window.at + this.#length) {
      const end = window.lineEnd(start);
      const first = trimmedStart(text, start, end);
      const isSkipped = window.line <= skipLines;
      const isFirstLine = this.#records === 0 && this.#length < SAMPLE_LENGTH;
      const mayBeArray = text[first] === "[" ||
        text[first] === "{" && (recordPath !== undefined || end - start > maxRecordLength);
      if (isFirstLine && !isSkipped && mayBeArray && end - window.at > SAMPLE_LENGTH) {
        // A JSON array may be one line of any length.
        this.#length = SAMPLE_LENGTH;
        return true;
      }
      const room = isFirstLine ? Math.max(maxRecordLength, SAMPLE_LENGTH) : SAMPLE_LENGTH - this.#length;
      if (end - start > room) return true;
      if (!window.isSettled(end)) return false;
      if (isSkipped) {
        window.advance(window.after(end));
        continue;
      }
      this.#length = window.after(end) - window.at;
      if (first >= end || !this.#endsRecord(text.slice(start, end))) continue;
      this.#records++;
      if (this.#records >= this.#mostRecords) return true;
    }
    return false;
  }

  /** As far as can be told before the dialect is known. */
  #endsRecord(line: string): boolean {
    const { comment, quote } = this.#settings;
    if (comment !== undefined && !this.#inQuotes && line.startsWith(comment)) return false;
    this.#isArray ??= line.trimStart()[0] === "[" || line.trim() === "{";
    if (this.#isArray) return this.#records === 0 || line.includes("}");
    if (quote !== false) {
      for (let at = line.indexOf(quote); at >= 0; at = line.indexOf(quote, at + quote.length)) {
        this.#inQuotes = !this.#inQuotes;
      }
    }
    return !this.#inQuotes;
  }
}
