import type { Fault } from "../../core/fault.ts";
import type { RawRecord } from "./raw_record.ts";
import { NEEDS_MORE_TEXT, recordTooLong } from "./splitter.ts";
import type { TextWindow } from "./text_window.ts";

/** Finds the lines of JSON objects that follow one another as jq prints them. A broken one costs only its own row. */
export class ObjectLines {
  readonly #window: TextWindow;
  readonly #maxRecordLength: number;

  constructor(window: TextWindow, maxRecordLength: number) {
    this.#window = window;
    this.#maxRecordLength = maxRecordLength;
  }

  /** Takes the record as its first line. Gives how many lines it spans, or 0 if that takes more text to tell. */
  cut(record: RawRecord): number | Fault {
    const window = this.#window;
    const { text, start } = record;
    let depth = depthChange(text, start, record.end);
    let lines = 1;
    let isIndented = false;
    for (; depth > 0; lines++) {
      const next = window.after(record.end);
      if (next === text.length) return window.ended ? lines : NEEDS_MORE_TEXT;
      const awaitsValue = !isIndented &&
        /[[,:]$/.test(text.slice(Math.max(start, record.end - 99), record.end).trimEnd());
      if (text[next] === "{" && !awaitsValue) break;
      isIndented ||= text[next] === " " || text[next] === "\t";
      const end = window.lineEnd(next);
      if (end - start > this.#maxRecordLength) return recordTooLong(this.#maxRecordLength);
      if (!window.isSettled(end)) return NEEDS_MORE_TEXT;
      depth += depthChange(text, next, end);
      record.end = end;
    }
    return lines;
  }
}

/** How many more brackets a line opens than it closes. */
export function depthChange(text: string, at: number, end: number): number {
  let change = 0;
  let inString = false;
  for (; at < end; at++) {
    const sign = text[at];
    if (sign === '"') inString = !inString;
    else if (inString) at += sign === "\\" ? 1 : 0;
    else if (sign === "{" || sign === "[") change++;
    else if (sign === "}" || sign === "]") change--;
  }
  return change;
}
