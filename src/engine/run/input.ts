import { type Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import type { TextBatch } from "../../reader/batch/text_batch.ts";
import { Decoder } from "../../reader/decode/decoder.ts";
import { InputFilter } from "../../reader/detect/input_filter.ts";
import { wantedColumns } from "../../reader/detect/typed_structure.ts";
import type { Notes } from "../../reader/notes.ts";
import type { Settings } from "../../reader/options.ts";
import type { CellBatch, TableOrigin } from "../../reader/source/cell_batches.ts";
import type { InputBuffer } from "../../reader/tokenize/input_buffer.ts";
import { ItemQueue } from "../../reader/tokenize/item_splitter.ts";
import { LF, TextWindow } from "../../reader/tokenize/text_window.ts";
import { TypedQueue } from "../../reader/tokenize/typed_queue.ts";
import type { Plan } from "./plan.ts";

const MIXED_PIECES = /* @__PURE__ */ stated("INVALID_TYPE", "Expected a source of either chunks or records, got both", {
  type: "source",
});

/** Small enough to stay in the processor's cache from decoding to the last step. */
export const CHUNK_LENGTH = 64 * 1024;

/** Takes a source's bytes, text, items or typed cells, and holds them, decoded and filtered, until they are split. */
export class Input {
  /** Of the kind that suits the first piece. */
  buffer: InputBuffer | TypedQueue | undefined;
  /** Once there is one, whole lines may go to it as bytes. */
  textBatch: TextBatch | undefined;
  /** No more input will come. */
  closed = false;
  /** What cut the input short. It comes after the records before it. */
  fault: Fault | undefined;
  readonly decoder: Decoder;
  readonly filter: InputFilter;

  readonly #plan: Plan;
  readonly #settings: Settings;
  readonly #notes: Notes;
  #hasBytes = false;
  #hasText = false;

  constructor(plan: Plan, settings: Settings, notes: Notes) {
    this.#plan = plan;
    this.#settings = settings;
    this.#notes = notes;
    this.decoder = new Decoder(settings, notes);
    this.filter = new InputFilter(plan, settings, () => this.decoder.encoding, notes);
    if (settings.skipLines) {
      notes.add("SKIPPED_LINES", `Skipped the first ${countOf(settings.skipLines, "line")}, as skipLines says`);
    }
  }

  /** The physical line that reading has reached. */
  get line(): number {
    return this.buffer?.line ?? 1;
  }

  /** Where the input is a workbook or a Parquet file. */
  get origin(): TableOrigin | undefined {
    return this.buffer instanceof TypedQueue ? this.buffer.origin : undefined;
  }

  /** Whether the input is records, and not text. */
  get holdsItems(): boolean {
    return this.buffer instanceof ItemQueue;
  }

  wantedColumns(names: readonly string[]): boolean[] {
    return wantedColumns(names, this.#plan, this.#settings);
  }

  pushBatch(batch: CellBatch): void {
    const { origin, notes = [], fault } = batch;
    const queue = this.buffer instanceof TypedQueue ? this.buffer : new TypedQueue(origin);
    this.buffer = queue;
    for (const rows of this.filter.rows(batch)) queue.push(rows);
    for (const { code, message } of notes) this.#notes.add(code, message);
    if (fault !== undefined) this.close(stated(fault.code, fault.message, fault.context));
  }

  /**
   * Takes the first of these bytes, and gives how many. Where it can, it hands whole lines straight to the batch, since
   * most of them are never needed as text.
   */
  takeBytes(bytes: Uint8Array): number {
    const { decoder, filter, filter: { footerBytes } } = this;
    const encoding = this.textBatch && decoder.skippable;
    const chunk = bytes.subarray(0, CHUNK_LENGTH);
    const end = encoding === undefined ? 0 : chunk.lastIndexOf(LF, Math.max(bytes.length - footerBytes - 1, 0)) + 1;
    if (end <= 1 || !filter.allowsSkipBefore(bytes.subarray(end, end + footerBytes))) return this.#decode(chunk);
    if (decoder.holdsBytes) return this.#decode(chunk.subarray(0, chunk.indexOf(LF) + 1));
    const held = filter.release();
    if (held !== "") {
      (this.buffer as TextWindow).push(held);
      return 0;
    }
    const lines = chunk.subarray(0, end);
    return this.textBatch!.loadBytes(lines, encoding!) ? end : this.#decode(lines);
  }

  #decode(bytes: Uint8Array, isLast = false): number {
    this.#hasBytes = true;
    this.#pushDecoded(this.decoder.decode(bytes, isLast));
    if (this.decoder.fault !== undefined && !isLast) this.close(this.decoder.fault);
    return bytes.length;
  }

  pushText(text: string): void {
    if (this.#hasBytes) return this.close(MIXED_PIECES);
    this.#pushDecoded(text);
  }

  pushItem(item: unknown): void {
    const buffer = this.buffer ??= new ItemQueue();
    if (buffer instanceof ItemQueue) this.filter.item(item, buffer.items);
    else this.close(MIXED_PIECES);
  }

  close(fault?: Fault): void {
    if (this.closed) return;
    if (this.#hasBytes && this.decoder.fault === undefined) this.#decode(new Uint8Array(), true);
    this.closed = true;
    this.fault ??= fault ?? this.decoder.fault;
    const buffer = this.buffer ??= new TextWindow();
    this.filter.end(buffer, this.fault !== undefined);
    if (buffer instanceof TextWindow) buffer.close(this.fault !== undefined);
  }

  #pushDecoded(text: string): void {
    if (text === "") return;
    const buffer = this.buffer ??= new TextWindow();
    if (!(buffer instanceof TextWindow)) return this.close(MIXED_PIECES);
    const ready = this.filter.text(!this.#hasText && text[0] === "\ufeff" ? text.slice(1) : text);
    if (ready !== "") buffer.push(ready);
    this.#hasText = true;
  }
}
