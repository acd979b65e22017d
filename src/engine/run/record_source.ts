import { Fault } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import type { Batch } from "../../reader/batch/batch.ts";
import { openBatch } from "../../reader/batch/open_batch.ts";
import { TypedBatch } from "../../reader/batch/typed_batch.ts";
import { unsupportedFormat } from "../../reader/decode/signatures.ts";
import { detectStructure } from "../../reader/detect/detect_structure.ts";
import { withoutLine } from "../../reader/detect/markdown.ts";
import { Sampler } from "../../reader/detect/sample.ts";
import { declaredStructure, type Structure } from "../../reader/detect/structure.ts";
import { SAMPLE_ROWS, typedStructure } from "../../reader/detect/typed_structure.ts";
import { withoutUnits } from "../../reader/detect/units.ts";
import type { PlainRecord } from "../../reader/layout/layout.ts";
import type { Notes } from "../../reader/notes.ts";
import type { Settings } from "../../reader/options.ts";
import { splitterFor } from "../../reader/tokenize/input_buffer.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import { noSkippedLines, type SkippedLines, type Splitter } from "../../reader/tokenize/splitter.ts";
import { TextWindow } from "../../reader/tokenize/text_window.ts";
import { TypedQueue } from "../../reader/tokenize/typed_queue.ts";
import { TypedSplitter } from "../../reader/tokenize/typed_splitter.ts";
import type { Input } from "./input.ts";
import type { Plan } from "./plan.ts";

/** Finds the structure of the input from a sample, and then splits it into records. */
export class RecordSource {
  /** Known once the sample has been seen. */
  structure: Structure | undefined;
  /** A fault ended the input within the sample, so the header may never have come. */
  isSampleCut = false;

  readonly #input: Input;
  readonly #plan: Plan;
  readonly #settings: Settings;
  readonly #notes: Notes;
  readonly #sampler: Sampler;
  #splitter: Splitter | undefined;
  /** The splitter, set aside until its window has new text. Scanning the old at each chunk would take quadratic time. */
  #starved: Splitter | undefined;
  #typedSplitter: TypedSplitter | undefined;

  constructor(input: Input, plan: Plan, settings: Settings, notes: Notes) {
    this.#input = input;
    this.#plan = plan;
    this.#settings = settings;
    this.#notes = notes;
    this.#sampler = new Sampler(settings);
  }

  /** A batch that reads ahead of the splitter, where the input is text in a dialect that allows it. */
  openBatch(plain: PlainRecord): Batch | undefined {
    // Under these rare options, a record that looks plain may not be.
    if (this.#settings.keepEmptyText || this.#settings.recordLength !== undefined) return undefined;
    if (this.#typedSplitter !== undefined) return new TypedBatch(this.#typedSplitter, this.structure!.sample);
    const window = this.#input.buffer;
    if (!(window instanceof TextWindow)) return undefined;
    const { syntax } = this.structure!;
    const { compile } = this.#settings;
    this.#input.textBatch = openBatch(
      { window, splitter: this.#splitter!, syntax, encoding: this.#input.decoder.encoding, compile },
      plain,
    );
    return this.#input.textBatch;
  }

  /** Whether the text at hand is known to hold no more records. */
  get isStarved(): boolean {
    return this.#splitter === undefined && !this.#input.textBatch?.holdsBytes;
  }

  /** As a Splitter's. */
  next(record: RawRecord): boolean | Fault {
    const splitter = this.#splitter ?? (this.#starved === undefined ? this.#open() : this.#resume());
    if (splitter === undefined) return false;
    return splitter.next(record) || this.#starve();
  }

  #starve(): Fault | false {
    this.#input.filter.footer.isReached = this.#input.closed;
    if (this.#input.buffer instanceof TextWindow) {
      this.#starved = this.#splitter;
      this.#splitter = undefined;
    }
    return this.#input.fault ?? false;
  }

  #resume(): Splitter | undefined {
    const isFed = this.#input.closed || (this.#input.buffer as TextWindow).refill(this.#settings.maxRecordLength);
    return this.#splitter = isFed ? this.#starved : undefined;
  }

  #open(): Splitter | undefined {
    const buffer = this.#input.buffer;
    if (buffer === undefined) return undefined;
    if (buffer instanceof TypedQueue) return this.#openTyped(buffer);
    const settings = this.#settings;
    let structure: Structure | Fault;
    // Without detection, only JSON needs a look: it may be lines or one array.
    const isJson = (settings.format ?? this.#plan.defaultFormat) === "json" || settings.recordPath !== undefined;
    if (!settings.detect && !isJson && buffer instanceof TextWindow) {
      structure = declaredStructure(this.#plan, settings);
    } else {
      const sample = this.#sampler.take(buffer, this.#input.closed);
      if (sample === undefined) return undefined;
      this.isSampleCut = !sample.isFull && this.#input.fault !== undefined;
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
    if (!isFull && !this.#input.closed) return undefined;
    this.isSampleCut = !isFull && this.#input.fault !== undefined;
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
