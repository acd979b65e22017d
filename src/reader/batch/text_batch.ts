import type { RawRecord } from "../tokenize/raw_record.ts";
import { FENCE, type Splitter, type Syntax } from "../tokenize/splitter.ts";
import type { TextWindow } from "../tokenize/text_window.ts";
import { type Batch, batchCapacity } from "./batch.ts";
import { Block, BLOCK_LENGTH } from "./block.ts";
import type { Vector } from "./vector.ts";

/** The most records that are left to the splitter between two tries, in a file that has few plain ones. */
const LONGEST_PAUSE = 255;

/** What a batch reads ahead of. */
export interface BatchInput {
  readonly window: TextWindow;
  readonly splitter: Splitter;
  readonly syntax: Syntax;
  readonly encoding: string;
  /** Whether WebAssembly may be compiled. */
  readonly compile: boolean;
}

/** A batch of the text in a window. `load` has the splitter read a row again. */
export abstract class TextBatch implements Batch {
  readonly block: Block = new Block();
  readonly capacity: number;
  length = 0;
  readonly holdsOnlyText: boolean = true;
  /** By row, and once more after the last: the first byte, and how many lines come before it in the batch. */
  protected readonly starts: Int32Array;
  protected readonly lines: Int32Array;
  /** By byte: 1 if a line that begins with it may be a comment or a fence. */
  protected readonly skipMarks: Uint8Array = new Uint8Array(256);
  readonly #input: BatchInput;
  #firstLine = 0;
  /** The window's offset when the block was loaded. */
  #blockOffset = -1;
  /** The block holds lines that have not been through the window, which takes them only when it must. */
  #holdsBytes = false;
  #isNewBlock = false;
  #loadedRow = -1;
  #pause = 0;
  #nextPause = 0;

  constructor(input: BatchInput, cells: number) {
    const { window, syntax: { comment, fenced } } = this.#input = input;
    const mostRows = window.ended ? (window.text.length - window.at >> 1) + 1 : Infinity;
    this.capacity = Math.min(mostRows, batchCapacity(cells));
    this.starts = new Int32Array(this.capacity + 1);
    this.lines = new Int32Array(this.capacity + 1);
    for (const mark of [comment, fenced && FENCE]) if (mark) this.skipMarks[new TextEncoder().encode(mark)[0]!] = 1;
  }

  /** Fills `starts` and `lines` for the plain records from this byte on, and gives their number. */
  protected abstract tokenize(from: number, isNewBlock: boolean): number;

  /** Places the slot's cells in the vector. */
  protected abstract place(slot: number, vector: Vector): void;

  /** Takes whole lines that come right after all that the window has had. False if they must be decoded first. */
  loadBytes(lines: Uint8Array, encoding: "ascii" | "utf-8"): boolean {
    const { window, splitter, syntax } = this.#input;
    const fits = syntax.shape !== "json-array" && lines.length <= syntax.maxRecordLength &&
      this.#nextPause < LONGEST_PAUSE;
    if (!fits || !window.isDrained || !splitter.allowsBatch) return false;
    this.#blockOffset = -1;
    this.starts[0] = 0;
    this.#isNewBlock = this.#holdsBytes = this.block.loadBytes(lines, encoding);
    return this.#holdsBytes;
  }

  /** Whether it has lines that the window lacks. */
  get holdsBytes(): boolean {
    return this.#holdsBytes;
  }

  next(): boolean {
    const { window } = this.#input;
    const { block } = this;
    if (!this.#holdsBytes && !this.#followWindow()) return false;
    const from = this.starts[0]!;
    this.#firstLine = window.line;
    this.#loadedRow = -1;
    this.length = from < block.length ? this.tokenize(from, this.#isNewBlock) : 0;
    this.#isNewBlock = false;
    if (this.length > 0) {
      this.#nextPause = 0;
      return true;
    }
    if (this.#holdsBytes && from < block.length) window.push(block.slice(from, block.length));
    this.#holdsBytes = false;
    this.#pause = this.#nextPause;
    this.#nextPause = Math.min(2 * this.#nextPause + 1, LONGEST_PAUSE);
    return false;
  }

  /** Finds the window's place in the block, or loads a new block there. False if a try would be in vain. */
  #followWindow(): boolean {
    const { window, splitter, syntax } = this.#input;
    const { block } = this;
    if (window.at === window.text.length || !splitter.allowsBatch) return false;
    if (this.#pause > 0) {
      this.#pause--;
      return false;
    }
    this.#isNewBlock = window.offset !== this.#blockOffset || !block.holds(window.at);
    if (this.#isNewBlock) {
      // No record in a block can be too long.
      const end = Math.min(window.at + Math.min(BLOCK_LENGTH, syntax.maxRecordLength), window.text.length);
      block.load(window.text, window.at, end);
      this.#blockOffset = window.offset;
    }
    this.starts[0] = this.#isNewBlock ? 0 : block.byteOf(window.at, this.starts[0]!);
    return true;
  }

  finish(record: RawRecord): void {
    this.load(this.length - 1, record);
    this.starts[0] = this.starts[this.length]!;
    this.length = 0;
  }

  cut(slot: number, vector: Vector): void {
    vector.length = this.length;
    vector.quote = undefined;
    this.place(slot, vector);
  }

  lineOf(row: number): number {
    return this.#firstLine + this.lines[row]!;
  }

  needsLayout(row: number): boolean {
    return this.holdsOnlyText && this.lines[row + 1]! - this.lines[row]! > 1;
  }

  resetPending(pending: Uint8Array): void {
    pending.fill(0);
    if (!this.holdsOnlyText || this.lines[this.length] === this.length) return;
    for (let row = 0; row < this.length; row++) pending[row] = Number(this.needsLayout(row));
  }

  load(row: number, record: RawRecord): boolean {
    if (row === this.#loadedRow) return false;
    const { window, splitter } = this.#input;
    this.#loadedRow = row;
    if (this.#holdsBytes) window.replace(this.block.slice(this.starts[row]!, this.starts[row + 1]!));
    else window.at = this.block.offsetOf(this.starts[row]!);
    window.lineAfterRecord = window.line = this.lineOf(row);
    splitter.next(record);
    return true;
  }
}
