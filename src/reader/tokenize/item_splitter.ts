import { expected, type Fault, thrown } from "../../core/fault.ts";
import { kindOf } from "../../core/kinds.ts";
import { MAX_COLUMNS } from "../options.ts";
import { TOO_MANY_COLUMNS } from "./delimited_cells.ts";
import { LineSplitter } from "./line_splitter.ts";
import type { RawRecord } from "./raw_record.ts";
import type { SkippedLines, Splitter, Syntax } from "./splitter.ts";
import { TextWindow } from "./text_window.ts";

const NOT_A_RECORD = /* @__PURE__ */ expected("INVALID_TYPE", "a line, an array of cells or an object", {
  context: { type: "record" },
});

/** Records that the user has already told apart, waiting to be read. */
export class ItemQueue {
  readonly items: unknown[] = [];
  at = 0;
  /** Each item begins a new line. */
  line = 1;
}

/** Hands on lines, arrays of cells and objects, in any mix. */
export class ItemSplitter implements Splitter {
  readonly #queue: ItemQueue;
  readonly #firstLine: number;
  readonly #skipped: SkippedLines;
  readonly #window = new TextWindow();
  readonly #lines: LineSplitter;
  #inText = false;

  constructor(queue: ItemQueue, syntax: Syntax, skipped: SkippedLines) {
    this.#queue = queue;
    this.#firstLine = syntax.firstLine;
    this.#skipped = skipped;
    this.#lines = new LineSplitter(this.#window, syntax, skipped);
  }

  next(record: RawRecord): boolean | Fault {
    const queue = this.#queue;
    while (true) {
      if (this.#inText) {
        record.item = undefined;
        const found = this.#lines.next(record);
        queue.line = this.#window.line;
        if (found !== false) return found;
        this.#inText = false;
      }
      if (queue.at === queue.items.length) {
        queue.at = queue.items.length = 0;
        return false;
      }
      const item = queue.items[queue.at++];
      if (typeof item === "string") this.#beginText(item);
      else {
        const line = queue.line++;
        if (line < this.#firstLine) continue;
        record.begin("", 0, 0, line);
        loadItem(record, item);
        if (!isBlankArray(record)) return true;
        this.#skipped.blank++;
      }
    }
  }

  #beginText(text: string): void {
    this.#inText = true;
    this.#window.line = this.#queue.line;
    this.#window.push(text === "" ? "\n" : this.#queue.line === 1 && text[0] === "\ufeff" ? text.slice(1) : text);
    this.#window.close(false);
  }
}

/** Puts an array's cells into the record. An object is left for the layout, which knows the columns. */
export function loadItem(record: RawRecord, item: unknown): void {
  record.item = item ?? null;
  record.cellCount = 0;
  const kind = kindOf(item);
  if (kind === "Object") return;
  if (kind !== "Array") return record.reject(NOT_A_RECORD.about(item));
  try {
    const cells = item as unknown[];
    if (cells.length > MAX_COLUMNS) return record.reject(TOO_MANY_COLUMNS);
    for (let slot = 0; slot < cells.length; slot++) record.setValue(slot, cells[slot]);
    record.cellCount = cells.length;
  } catch (error) {
    record.reject(thrown(error));
  }
}

function isBlankArray(record: RawRecord): boolean {
  if (record.rejected || !Array.isArray(record.item)) return false;
  for (let slot = 0; slot < record.cellCount; slot++) if (record.cell(slot) !== "") return false;
  return true;
}
