import type { Fault } from "../../core/fault.ts";
import { canonicalText } from "../../core/kinds.ts";
import { quote } from "../../core/quote.ts";
import { trimmedEnd, trimmedStart } from "../../core/text.ts";

export const NO_SLOT = -1;

/** One reason to reject a record, or to warn of it. */
export interface Rejection {
  readonly fault: Fault;
  readonly column: string | null;
  /** The cell at fault, or `NO_SLOT`. */
  readonly slot: number;
}

const NO_REJECTIONS: readonly Rejection[] = [];
const NO_COLUMNS: RawRecord["columns"] = [];

/** The record being read. A run has one, which every stage fills in turn, so that a row allocates nothing. */
export class RawRecord {
  /** The record is `text` from `start` up to `end`. */
  text = "";
  start = 0;
  end = 0;
  line = 0;
  /** The array or object, where the user gave one in place of text. */
  item: unknown = undefined;
  cellCount = 0;
  /**
   * The start and end in `text` of each slot's cell. A negative start, `~start`, says that the cell is no plain span:
   * its value is in `values`.
   */
  readonly bounds: number[];
  readonly values: unknown[] = [];
  /** Which column each slot holds, in the file's order, once a layout has arranged the record. */
  columns: readonly { readonly name: string; readonly slot: number }[] = NO_COLUMNS;
  rejections: readonly Rejection[] = NO_REJECTIONS;
  warnings: readonly Rejection[] = NO_REJECTIONS;

  /** It starts with room for as many cells as the model has, since growing into them leaves garbage. */
  constructor(model?: RawRecord) {
    this.bounds = model?.bounds.slice(0, 2 * model.cellCount) ?? [];
  }

  begin(text: string, start: number, end: number, line: number): void {
    this.text = text;
    this.start = start;
    this.end = end;
    this.line = line;
    this.rejections = this.warnings = NO_REJECTIONS;
    this.columns = NO_COLUMNS;
  }

  get rejected(): boolean {
    return this.rejections !== NO_REJECTIONS;
  }

  /** It is rejected, or has warnings. */
  get isFlagged(): boolean {
    return this.rejections !== NO_REJECTIONS || this.warnings !== NO_REJECTIONS;
  }

  warn(warnings: readonly Rejection[]): void {
    this.warnings = [...this.warnings, ...warnings];
  }

  reject(fault: Fault, column: string | null = null, slot: number = NO_SLOT): void {
    if (this.rejected) (this.rejections as Rejection[]).push({ fault, column, slot });
    else this.rejections = [{ fault, column, slot }];
  }

  setSpan(slot: number, start: number, end: number): void {
    this.bounds[2 * slot] = start;
    this.bounds[2 * slot + 1] = end;
  }

  /** Without `start` and `end`, the value has no place in the text. */
  setValue(slot: number, value: unknown, start = 0, end = -1): void {
    this.setSpan(slot, ~start, end);
    this.values[slot] = value;
  }

  /** Both records must have the same text. */
  copyCell(slot: number, from: RawRecord, fromSlot: number): void {
    this.setSpan(slot, from.bounds[2 * fromSlot]!, from.bounds[2 * fromSlot + 1]!);
    this.values[slot] = from.values[fromSlot];
  }

  /** The cell's text or its value. */
  exactCell(slot: number): unknown {
    const start = this.bounds[2 * slot]!;
    return start < 0 ? this.values[slot] : this.text.slice(start, this.bounds[2 * slot + 1]);
  }

  /** The cell's text, trimmed, or its value. */
  cell(slot: number): unknown {
    const value = this.exactCell(slot);
    return typeof value === "string" ? value.trim() : value;
  }

  /** Every cell as trimmed text. */
  cellTexts(): string[] {
    return Array.from({ length: this.cellCount }, (_, slot) => asText(this.cell(slot)));
  }

  /** Where the cell stands in `raw()`, without its padding unless it is all padding. */
  span(slot: number): [number, number] | undefined {
    const marked = this.bounds[2 * slot]!;
    const end = this.bounds[2 * slot + 1]!;
    if (end < 0) return undefined;
    const start = marked < 0 ? ~marked : marked;
    const first = trimmedStart(this.text, start, end);
    if (first === end) return [start - this.start, end - this.start];
    return [first - this.start, trimmedEnd(this.text, first, end) - this.start];
  }

  raw(): string {
    return this.item === undefined ? this.text.slice(this.start, this.end) : asText(this.item);
  }
}

/** Any cell or item as text. Never throws. */
export function asText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  try {
    const text = Array.isArray(value) ? "[object Array]" : canonicalText(value);
    if (!text.startsWith("[object ")) return text;
    return JSON.stringify(value, (_, member) => typeof member === "bigint" ? String(member) : member) ?? quote(value);
  } catch {
    return quote(value);
  }
}
