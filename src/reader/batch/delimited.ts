import { isAscii } from "../../core/text.ts";
import type { Syntax } from "../tokenize/splitter.ts";
import { CR, SPACE } from "../tokenize/text_window.ts";
import { DOUBLED_QUOTE, findSeparators, INNER_BREAK, NO_BYTE, RECORD_END } from "./separators.ts";
import { fastestFinder } from "./simd.ts";
import { type BatchInput, TextBatch } from "./text_batch.ts";
import { ESCAPED, MAY_BE_SPACE, spaceAt, TAKEN, type Vector } from "./vector.ts";

/** On fewer bytes, WebAssembly saves less than it costs to call. */
const LEAST_FOR_SIMD = 2048;

/** Whether a DelimitedBatch knows the dialect. */
export function hasByteMarks({ delimiter, quote, escape = "" }: Syntax): boolean {
  return delimiter.length === 1 && isAscii(delimiter + (quote || "") + escape);
}

/** Records of so many cells by RFC 4180. */
export class DelimitedBatch extends TextBatch {
  readonly #cells: number;
  /** The last cell is the nothing after a trailing delimiter. */
  readonly #trailing: boolean;
  readonly #delimiter: number;
  readonly #quote: number;
  readonly #escape: number;
  readonly #compile: boolean;
  /** Separators count from this byte. The first of `#places` stands for the line end before it. */
  #base = 0;
  #places: Int32Array = new Int32Array();
  #events: Int32Array = new Int32Array();
  #eventCount = 0;
  #nextEvent = 0;
  /** The index in `#places` of the line end before the batch. */
  #first = 0;
  /** The cells that have doubled quotes, by slot. */
  #escapedRows: (number[] | undefined)[] = [];

  constructor(input: BatchInput, cells: number, trailing: boolean, columns: number = cells) {
    super(input, columns);
    const { delimiter, quote, escape } = input.syntax;
    this.#cells = cells;
    this.#trailing = trailing;
    this.#delimiter = delimiter.charCodeAt(0);
    this.#quote = quote === false ? NO_BYTE : quote.charCodeAt(0);
    this.#escape = escape === undefined || escape === quote ? NO_BYTE : escape.charCodeAt(0);
    this.#compile = input.compile;
  }

  protected tokenize(from: number, isNewBlock: boolean): number {
    if (isNewBlock || !this.#skipTo(from)) this.#findFrom(from);
    const { starts, lines, capacity, skipMarks, block: { bytes } } = this;
    const places = this.#places;
    const events = this.#events;
    const cells = this.#cells;
    const base = this.#base;
    let recordStart = this.#first;
    let row = 0;
    let line = 0;
    if (this.#escapedRows.length > 0) this.#escapedRows = [];
    for (let index = this.#nextEvent; index < this.#eventCount && row < capacity; index++) {
      const kind = events[index]! & 3;
      const slot = (events[index]! >> 2) - recordStart;
      if (kind === DOUBLED_QUOTE) {
        if (this.#escape !== NO_BYTE || slot >= cells) break;
        (this.#escapedRows[slot] ??= []).push(row);
        continue;
      }
      line++;
      if (kind === INNER_BREAK) continue;
      const start = starts[row]!;
      const end = base + places[recordStart + slot + 1]!;
      if (slot !== cells - 1 || skipMarks[bytes[start]!] === 1 || !this.isPlain(row, start, end)) break;
      recordStart += cells;
      this.#nextEvent = index + 1;
      starts[++row] = end + 1;
      lines[row] = line;
    }
    return row;
  }

  /** Only a record with the delimiters of two rows can be made of several. */
  override needsLayout(row: number): boolean {
    if (!super.needsLayout(row)) return false;
    const { starts, block: { bytes } } = this;
    let delimiters = 0;
    for (let at = starts[row]!; at < starts[row + 1]!; at++) delimiters += Number(bytes[at] === this.#delimiter);
    return delimiters >= 2 * (this.#cells - 1);
  }

  /** Takes a line with the right number of cells, up to its line feed. */
  protected isPlain(_row: number, start: number, end: number): boolean {
    const { bytes } = this.block;
    if (this.#trailing && bytes[end - (bytes[end - 1] === CR ? 2 : 1)] !== this.#delimiter) return false;
    // The splitter skips a line that has only white space and delimiters.
    for (let at = start; at < end; at++) {
      const byte = bytes[at]!;
      if (byte > SPACE && byte !== this.#delimiter && (byte < 0x80 || byte >= 0xc0 && spaceAt(bytes, at) === 0)) {
        return true;
      }
    }
    return false;
  }

  protected place(slot: number, vector: Vector): void {
    const { length, block: { bytes } } = this;
    const { starts, ends, states } = vector;
    const places = this.#places;
    const cells = this.#cells;
    const base = this.#base;
    const quote = this.#quote;
    const isLast = slot === cells - 1;
    states.fill(TAKEN);
    for (let row = 0, index = this.#first + slot | 0; row < length; row++, index = index + cells | 0) {
      let start = base + places[index]! + 1 | 0;
      let end = base + places[index + 1 | 0]! | 0;
      if (isLast && bytes[end - 1 | 0] === CR) end--;
      if (bytes[start] === quote) {
        start++;
        end--;
      }
      starts[row] = start;
      ends[row] = end;
      // This is `vector.place`, written out for the usual cell.
      if (start === end) vector.placeNull(row);
      else if ((MAY_BE_SPACE[bytes[start]!]! | MAY_BE_SPACE[bytes[end - 1 | 0]!]!) !== 0) {
        vector.place(row, bytes, start, end);
      }
    }
    for (const row of this.#escapedRows[slot] ?? []) {
      if (row >= length || vector.states[row] !== TAKEN) continue;
      vector.states[row] = ESCAPED;
      vector.quote = String.fromCharCode(quote);
    }
  }

  #findFrom(from: number): void {
    const { block } = this;
    let bytes = block.bytes.subarray(from, block.length);
    const escapeAt = this.#escape === NO_BYTE ? -1 : bytes.indexOf(this.#escape);
    if (escapeAt >= 0) bytes = bytes.subarray(0, escapeAt);
    if (this.#events.length < bytes.length) {
      this.#places = new Int32Array(2 * bytes.length + 1).fill(-1, 0, 1);
      this.#events = new Int32Array(2 * bytes.length);
    }
    const find = this.#compile && bytes.length >= LEAST_FOR_SIMD ? fastestFinder() : findSeparators;
    this.#eventCount = find(bytes, this.#delimiter, this.#quote, this.#places.subarray(1), this.#events);
    this.#base = from;
    this.#nextEvent = this.#first = 0;
  }

  /** Passes what the splitter has read. False unless the separators that were found reach a line end right there. */
  #skipTo(from: number): boolean {
    for (let index = Math.max(this.#nextEvent - 1, 0); index < this.#eventCount; index++) {
      if ((this.#events[index]! & 3) !== RECORD_END) continue;
      const place = (this.#events[index]! >> 2) + 1;
      const next = this.#base + this.#places[place]! + 1;
      if (next < from) continue;
      this.#first = place;
      this.#nextEvent = index + 1;
      return next === from;
    }
    return false;
  }
}
