import { Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import type { Batch } from "../../reader/batch/batch.ts";
import { openBatch } from "../../reader/batch/open_batch.ts";
import type { TextBatch } from "../../reader/batch/text_batch.ts";
import { TypedBatch } from "../../reader/batch/typed_batch.ts";
import { Decoder } from "../../reader/decode/decoder.ts";
import { unsupportedFormat } from "../../reader/decode/signatures.ts";
import { FOOTER_BYTES, InputFilter } from "../../reader/detect/input_filter.ts";
import { withoutLine } from "../../reader/detect/markdown.ts";
import { Sampler } from "../../reader/detect/sample.ts";
import { declaredStructure, detectStructure, type Structure } from "../../reader/detect/structure.ts";
import { SAMPLE_ROWS, typedStructure, wantedColumns } from "../../reader/detect/typed_structure.ts";
import { withoutUnits } from "../../reader/detect/units.ts";
import type { PlainRecord } from "../../reader/layout/layout.ts";
import type { Notes } from "../../reader/notes.ts";
import type { Settings } from "../../reader/options.ts";
import type { CellBatch, TableOrigin } from "../../reader/source/cell_batches.ts";
import { type InputBuffer, splitterFor } from "../../reader/tokenize/input_buffer.ts";
import { ItemQueue } from "../../reader/tokenize/item_splitter.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import { noSkippedLines, type SkippedLines, type Splitter } from "../../reader/tokenize/splitter.ts";
import { LF, TextWindow } from "../../reader/tokenize/text_window.ts";
import { TypedQueue } from "../../reader/tokenize/typed_queue.ts";
import { TypedSplitter } from "../../reader/tokenize/typed_splitter.ts";
import type { Plan } from "./plan.ts";

const MIXED_PIECES = /* @__PURE__ */ stated("INVALID_TYPE", "Expected a source of either chunks or records, got both", {
  type: "source",
});

/** Small enough to stay in the processor's cache from decoding to the last step. */
export const CHUNK_LENGTH = 64 * 1024;

/** The first half of the pipeline: bytes, text, items or typed cells go in, and records come out. */
export class RecordSource {
  /** Known once the sample has been seen. */
  structure: Structure | undefined;
  /** No more input will come. */
  closed = false;
  /** A fault ended the input within the sample, so the header may never have come. */
  isSampleCut = false;
  readonly decoder: Decoder;
  readonly filter: InputFilter;

  readonly #plan: Plan;
  readonly #settings: Settings;
  readonly #notes: Notes;
  readonly #sampler: Sampler;
  #buffer: InputBuffer | TypedQueue | undefined;
  #splitter: Splitter | undefined;
  /** The splitter, set aside until its window has new text. Scanning the old at each chunk would take quadratic time. */
  #starved: Splitter | undefined;
  #typedSplitter: TypedSplitter | undefined;
  #textBatch: TextBatch | undefined;
  #hasBytes = false;
  #hasText = false;
  /** What cut the input short. It comes after the records before it. */
  #fault: Fault | undefined;

  constructor(plan: Plan, settings: Settings, notes: Notes) {
    this.#plan = plan;
    this.#settings = settings;
    this.#notes = notes;
    this.#sampler = new Sampler(settings);
    this.decoder = new Decoder(settings, notes);
    this.filter = new InputFilter(plan, settings, () => this.decoder.encoding, notes);
    if (settings.skipLines) {
      notes.add("SKIPPED_LINES", `Skipped the first ${countOf(settings.skipLines, "line")}, as skipLines says`);
    }
  }

  /** The physical line that reading has reached. */
  get line(): number {
    return this.#buffer?.line ?? 1;
  }

  /** Where the input is a workbook or a Parquet file. */
  get origin(): TableOrigin | undefined {
    return this.#buffer instanceof TypedQueue ? this.#buffer.origin : undefined;
  }

  wantedColumns(names: readonly string[]): boolean[] {
    return wantedColumns(names, this.#plan, this.#settings);
  }

  pushBatch(batch: CellBatch): void {
    const { origin, notes = [], fault } = batch;
    const queue = this.#buffer instanceof TypedQueue ? this.#buffer : new TypedQueue(origin);
    this.#buffer = queue;
    for (const rows of this.filter.rows(batch)) queue.push(rows);
    for (const { code, message } of notes) this.#notes.add(code, message);
    if (fault !== undefined) this.close(stated(fault.code, fault.message, fault.context));
  }

  /**
   * Takes the first of these bytes, and gives how many. Where it can, it hands whole lines straight to the batch, since
   * most of them are never needed as text.
   */
  takeBytes(bytes: Uint8Array): number {
    const { decoder, filter } = this;
    const encoding = this.#textBatch && decoder.skippable;
    const chunk = bytes.subarray(0, CHUNK_LENGTH);
    const end = encoding === undefined ? 0 : chunk.lastIndexOf(LF, Math.max(bytes.length - FOOTER_BYTES - 1, 0)) + 1;
    if (end <= 1 || !filter.allowsSkipBefore(bytes.subarray(end, end + FOOTER_BYTES))) return this.#decode(chunk);
    if (decoder.holdsBytes) return this.#decode(chunk.subarray(0, chunk.indexOf(LF) + 1));
    const held = filter.release();
    if (held !== "") {
      (this.#buffer as TextWindow).push(held);
      return 0;
    }
    const lines = chunk.subarray(0, end);
    return this.#textBatch!.loadBytes(lines, encoding!) ? end : this.#decode(lines);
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
    const buffer = this.#buffer ??= new ItemQueue();
    if (buffer instanceof ItemQueue) this.filter.item(item, buffer.items);
    else this.close(MIXED_PIECES);
  }

  close(fault?: Fault): void {
    if (this.closed) return;
    if (this.#hasBytes && this.decoder.fault === undefined) this.#decode(new Uint8Array(), true);
    this.closed = true;
    this.#fault ??= fault ?? this.decoder.fault;
    const buffer = this.#buffer ??= new TextWindow();
    this.filter.end(buffer, this.#fault !== undefined);
    if (buffer instanceof TextWindow) buffer.close(this.#fault !== undefined);
  }

  /** A batch that reads ahead of the splitter, where the input is text in a dialect that allows it. */
  openBatch(plain: PlainRecord): Batch | undefined {
    // Under these rare options, a record that looks plain may not be.
    if (this.#settings.keepEmptyText || this.#settings.recordLength !== undefined) return undefined;
    if (this.#typedSplitter !== undefined) return new TypedBatch(this.#typedSplitter, this.structure!.sample);
    const window = this.#buffer;
    if (!(window instanceof TextWindow)) return undefined;
    const { syntax } = this.structure!;
    const { compile } = this.#settings;
    this.#textBatch = openBatch(
      { window, splitter: this.#splitter!, syntax, encoding: this.decoder.encoding, compile },
      plain,
    );
    return this.#textBatch;
  }

  /** Whether the input is records, and not text. */
  get holdsItems(): boolean {
    return this.#buffer instanceof ItemQueue;
  }

  /** Whether the text at hand is known to hold no more records. */
  get isStarved(): boolean {
    return this.#splitter === undefined && !this.#textBatch?.holdsBytes;
  }

  /** As a Splitter's. */
  next(record: RawRecord): boolean | Fault {
    const splitter = this.#splitter ?? (this.#starved === undefined ? this.#open() : this.#resume());
    if (splitter === undefined) return false;
    return splitter.next(record) || this.#starve();
  }

  #starve(): Fault | false {
    this.filter.footer.isReached = this.closed;
    if (this.#buffer instanceof TextWindow) {
      this.#starved = this.#splitter;
      this.#splitter = undefined;
    }
    return this.#fault ?? false;
  }

  #resume(): Splitter | undefined {
    const isFed = this.closed || (this.#buffer as TextWindow).refill(this.#settings.maxRecordLength);
    return this.#splitter = isFed ? this.#starved : undefined;
  }

  #pushDecoded(text: string): void {
    if (text === "") return;
    const buffer = this.#buffer ??= new TextWindow();
    if (!(buffer instanceof TextWindow)) return this.close(MIXED_PIECES);
    const ready = this.filter.text(!this.#hasText && text[0] === "\ufeff" ? text.slice(1) : text);
    if (ready !== "") buffer.push(ready);
    this.#hasText = true;
  }

  #open(): Splitter | undefined {
    const buffer = this.#buffer;
    if (buffer === undefined) return undefined;
    if (buffer instanceof TypedQueue) return this.#openTyped(buffer);
    const settings = this.#settings;
    let structure: Structure | Fault;
    // Without detection, only JSON needs a look: it may be lines or one array.
    const isJson = (settings.format ?? this.#plan.defaultFormat) === "json" || settings.recordPath !== undefined;
    if (!settings.detect && !isJson && buffer instanceof TextWindow) {
      structure = declaredStructure(this.#plan, settings);
    } else {
      const sample = this.#sampler.take(buffer, this.closed);
      if (sample === undefined) return undefined;
      this.isSampleCut = !sample.isFull && this.#fault !== undefined;
      const unsupported = typeof sample.input === "string" ? unsupportedFormat(sample.input) : undefined;
      structure = unsupported ?? detectStructure(sample, this.#plan, settings, this.#notes);
    }
    if (Fault.is(structure)) return { next: () => structure };

    this.structure = structure;
    const splitter = splitterFor(buffer, structure.syntax, this.#noteSkippedLines());
    return this.#begin(structure.ruleLine === undefined ? splitter : withoutLine(splitter, structure.ruleLine));
  }

  #begin(splitter: Splitter): Splitter {
    const structure = this.structure!;
    this.#splitter = structure.hasHeader && structure.unitsRow
      ? withoutUnits(splitter, structure, this.#notes)
      : splitter;
    return this.#splitter;
  }

  #openTyped(queue: TypedQueue): Splitter | undefined {
    const isFull = queue.length >= SAMPLE_ROWS;
    if (!isFull && !this.closed) return undefined;
    this.isSampleCut = !isFull && this.#fault !== undefined;
    const structure = typedStructure(queue, this.#plan, this.#settings, this.#notes);
    if (Fault.is(structure)) return { next: () => structure };
    const { width, syntax } = this.structure = structure;
    this.#typedSplitter = new TypedSplitter(
      queue,
      width,
      syntax,
      this.#noteSkippedLines(),
      this.#settings,
      this.#notes,
    );
    return this.#begin(this.#typedSplitter);
  }

  /** Gives the counts for the splitter to raise. */
  #noteSkippedLines(): SkippedLines {
    const skipped = noSkippedLines();
    const note = (count: number, kind: string): string | undefined =>
      count === 0 ? undefined : `Skipped ${countOf(count, kind)}`;
    this.#notes.add("BLANK_LINES", () => note(skipped.blank, "blank line"));
    this.#notes.add("COMMENT_LINES", () => note(skipped.comment, "comment line"));
    this.#notes.add("SKIPPED_LINES", () => note(skipped.fence, "closing code fence"));
    return skipped;
  }
}
