import { Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import { Decoder } from "../decode/decoder.ts";
import { unsupportedFormat } from "../decode/signatures.ts";
import { withoutLine } from "../detect/markdown.ts";
import { Sampler } from "../detect/sample.ts";
import { declaredStructure, detectStructure, type Structure } from "../detect/structure.ts";
import type { Notes } from "../notes.ts";
import type { Settings } from "../options.ts";
import type { Plan } from "../plan.ts";
import { type Intake, splitterFor } from "../records/intake.ts";
import { ItemQueue } from "../records/item_splitter.ts";
import { LineCursor } from "../records/line_cursor.ts";
import type { RawRecord } from "../records/raw_record.ts";
import { noSkippedLines, type Splitter } from "../records/splitter.ts";
import { TextWindow } from "../records/text_window.ts";

const MIXED_PIECES = /* @__PURE__ */ stated("INVALID_TYPE", "Expected a source of either chunks or records, got both");

/** The first half of the pipeline: bytes, text or items go in, and records come out. */
export class RecordSource {
  /** Known once the sample has been seen. */
  structure: Structure | undefined;
  /** No more input will come. */
  closed = false;
  /** A fault ended the input within the sample, so the header may never have come. */
  isSampleCut = false;
  readonly decoder: Decoder;

  readonly #plan: Plan;
  readonly #settings: Settings;
  readonly #notes: Notes;
  readonly #sampler: Sampler;
  #intake: Intake | undefined;
  #splitter: Splitter | undefined;
  /** The splitter, set aside until its window has new text. Scanning the old at each chunk would take quadratic time. */
  #starved: Splitter | undefined;
  #hasBytes = false;
  #hasStrings = false;
  #hasText = false;
  /** What cut the input short. It comes after the records before it. */
  #fault: Fault | undefined;

  constructor(plan: Plan, settings: Settings, notes: Notes) {
    this.#plan = plan;
    this.#settings = settings;
    this.#notes = notes;
    this.#sampler = new Sampler(settings);
    this.decoder = new Decoder(settings, notes);
    if (settings.skipLines) {
      notes.add("SKIPPED_LINES", `Skipped the first ${countOf(settings.skipLines, "line")}, as skipLines says`);
    }
  }

  /** The physical line that reading has reached. */
  get line(): number {
    return this.#intake?.line ?? 1;
  }

  /** Whether every record so far has been given, after bytes that end with a line. */
  get isBetweenRecords(): boolean {
    return this.decoder.skippable !== undefined && this.#intake instanceof TextWindow && this.#intake.isDrained;
  }

  /** Between records: counts the lines of some that will not be pushed. */
  skipRecords(lines: number): void {
    const window = this.#intake as TextWindow;
    window.lineAfterRecord = window.line += lines;
  }

  /** Right after a record: gives back the bytes that have been pushed since, if they can be had exactly. */
  takeBack(): Uint8Array[] {
    const { decoder } = this;
    if (this.closed || this.#hasStrings || !decoder.canUndo) return [];
    return decoder.undo((this.#intake as TextWindow).takeUnread());
  }

  pushBytes(bytes: Uint8Array, isLast = false): void {
    this.#hasBytes = true;
    this.#pushDecoded(this.decoder.decode(bytes, isLast));
    if (this.decoder.fault !== undefined && !isLast) this.close(this.decoder.fault);
  }

  pushText(text: string): void {
    if (this.#hasBytes) return this.close(MIXED_PIECES);
    this.#hasStrings = true;
    this.#pushDecoded(text);
  }

  pushItem(item: unknown): void {
    const intake = this.#intake ??= new ItemQueue();
    if (intake instanceof ItemQueue) intake.items.push(item);
    else this.close(MIXED_PIECES);
  }

  close(fault?: Fault): void {
    if (this.closed) return;
    if (this.#hasBytes && this.decoder.fault === undefined) this.pushBytes(new Uint8Array(), true);
    this.closed = true;
    this.#fault ??= fault ?? this.decoder.fault;
    const intake = this.#intake ??= new TextWindow();
    if (intake instanceof TextWindow) intake.close(this.#fault !== undefined);
  }

  /** A shortcut to the next lines of so many cells, where the input is text and the splitter would pass each on. */
  lineCursor(cells: number): LineCursor | undefined {
    const { syntax, ruleLine } = this.structure!;
    const intake = this.#intake;
    return intake instanceof TextWindow && ruleLine === undefined ? new LineCursor(intake, syntax, cells) : undefined;
  }

  /** Whether the text at hand is known to hold no more records. */
  get isStarved(): boolean {
    return this.#splitter === undefined;
  }

  /** As a Splitter's. */
  next(record: RawRecord): boolean | Fault {
    const splitter = this.#splitter ?? (this.#starved === undefined ? this.#open() : this.#resume());
    if (splitter === undefined) return false;
    return splitter.next(record) || this.#starve();
  }

  #starve(): Fault | false {
    if (this.#intake instanceof TextWindow) {
      this.#starved = this.#splitter;
      this.#splitter = undefined;
    }
    return this.#fault ?? false;
  }

  #resume(): Splitter | undefined {
    const isFed = this.closed || (this.#intake as TextWindow).refill(this.#settings.maxRecordLength);
    return this.#splitter = isFed ? this.#starved : undefined;
  }

  #pushDecoded(text: string): void {
    if (text === "") return;
    const intake = this.#intake ??= new TextWindow();
    if (intake instanceof ItemQueue) return this.close(MIXED_PIECES);
    intake.push(!this.#hasText && text[0] === "\ufeff" ? text.slice(1) : text);
    this.#hasText = true;
  }

  #open(): Splitter | undefined {
    const intake = this.#intake;
    if (intake === undefined) return undefined;
    const settings = this.#settings;
    let structure: Structure | Fault;
    // Without detection, only JSON needs a look: it may be lines or one array.
    if (!settings.detect && settings.format !== "json" && intake instanceof TextWindow) {
      structure = declaredStructure(this.#plan, settings);
    } else {
      const sample = this.#sampler.take(intake, this.closed);
      if (sample === undefined) return undefined;
      this.isSampleCut = !sample.isFull && this.#fault !== undefined;
      const unsupported = typeof sample.input === "string" ? unsupportedFormat(sample.input) : undefined;
      structure = unsupported ?? detectStructure(sample, this.#plan, settings, this.#notes);
    }
    if (Fault.is(structure)) return { next: () => structure };

    const skipped = noSkippedLines();
    const note = (count: number, kind: string): string | undefined =>
      count === 0 ? undefined : `Skipped ${countOf(count, kind)}`;
    this.#notes.add("BLANK_LINES", () => note(skipped.blank, "blank line"));
    this.#notes.add("COMMENT_LINES", () => note(skipped.comment, "comment line"));
    this.#notes.add("SKIPPED_LINES", () => note(skipped.fence, "closing code fence"));
    this.structure = structure;
    const splitter = splitterFor(intake, structure.syntax, skipped);
    return this.#splitter = structure.ruleLine === undefined ? splitter : withoutLine(splitter, structure.ruleLine);
  }
}
