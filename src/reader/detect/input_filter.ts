import { lineFolder } from "../layout/record_length.ts";
import type { Notes } from "../notes.ts";
import type { Settings } from "../options.ts";
import type { CellBatch } from "../source/cell_batches.ts";
import type { InputBuffer } from "../tokenize/input_buffer.ts";
import { TextWindow } from "../tokenize/text_window.ts";
import { TypedQueue, type TypedRows } from "../tokenize/typed_queue.ts";
import { Footer } from "./footer.ts";
import { ItemTail, SheetTail } from "./record_tails.ts";
import type { SchemaOutline } from "./structure.ts";
import { hasLines, TextTail, WatchedTail } from "./text_tail.ts";

/** Past this, looking ahead for a footer costs as much as decoding all lines. */
const MOST_FOOTER_BYTES = 32_768;

/** What happens to input before it is split: records of one length get their line ends, and a footer is held back. */
export class InputFilter {
  readonly footer: Footer;
  /** As declared, if the file is fixed-width. */
  readonly recordLength: number | undefined;
  /** How many bytes `allowsSkipBefore` needs. It grows where lines are long. */
  footerBytes = 8192;
  readonly #fold: ((text: string) => string) | undefined;
  readonly #text: TextTail | WatchedTail;
  readonly #items: ItemTail | undefined;
  readonly #sheet: SheetTail | undefined;

  constructor(plan: SchemaOutline, settings: Settings, encoding: () => string, notes: Notes) {
    const format = settings.format ?? plan.defaultFormat ?? (plan.findFixedStart && "fixed-width");
    const length = this.recordLength = format === "fixed-width" ? settings.recordLength : undefined;
    this.#fold = length === undefined ? undefined : lineFolder(length, settings.widthUnit === "bytes", encoding);
    const footer = this.footer = new Footer(settings, plan.inferred, notes);
    const holds = footer.heldLines > 0;
    this.#text = holds ? new TextTail(footer) : new WatchedTail(footer);
    // A program that passes records knows where they end, so no footer is looked for there.
    this.#items = settings.footerLines ? new ItemTail(footer) : undefined;
    this.#sheet = holds ? new SheetTail(footer) : undefined;
  }

  /** Gives the text that is ready to be split. */
  text(text: string): string {
    return this.#text.push(this.#fold?.(text) ?? text);
  }

  /**
   * Whether lines may go past the filter if these bytes follow them. Those hold all that a remark on a footer looks at,
   * if there are `footerBytes` of them.
   */
  allowsSkipBefore(following: Uint8Array): boolean {
    const { heldLines } = this.footer;
    if (heldLines === 0 || hasLines(new TextDecoder().decode(following), heldLines)) return true;
    if (following.length === this.footerBytes) this.footerBytes = Math.min(2 * this.footerBytes, MOST_FOOTER_BYTES);
    return false;
  }

  /** Before such lines: gives the text that was held back. */
  release(): string {
    return this.#text instanceof TextTail ? this.#text.release() : "";
  }

  item(item: unknown, ready: unknown[]): void {
    if (this.#items === undefined) ready.push(item);
    else for (const released of this.#items.push(item)) ready.push(released);
  }

  /** Parquet has nothing but rows. */
  rows(batch: CellBatch): TypedRows[] {
    return this.#sheet === undefined || batch.origin.names !== undefined ? [batch] : this.#sheet.push(batch);
  }

  /** Puts in the buffer what was held back and is no footer. */
  end(buffer: InputBuffer | TypedQueue, isCutShort: boolean): void {
    if (buffer instanceof TextWindow) buffer.push(this.#text.end(isCutShort));
    else if (buffer instanceof TypedQueue) { for (const rows of this.#sheet?.end(isCutShort) ?? []) buffer.push(rows); }
    else for (const item of this.#items?.end(isCutShort) ?? []) buffer.items.push(item);
  }
}
