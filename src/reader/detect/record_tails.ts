// Holds back the last records of a source that is not text, as text_tail.ts does the last lines.
import { asText } from "../tokenize/raw_record.ts";
import { cellsAt, isBlankCell, type TypedRows } from "../tokenize/typed_queue.ts";
import type { Footer } from "./footer.ts";

const lineOf = (item: unknown): string => Array.isArray(item) ? item.map(asText).join(",") : asText(item);

function isFilled(item: unknown): boolean {
  try {
    return Array.isArray(item) ? !item.every(isBlankCell) : typeof item !== "string" || item.trim() !== "";
  } catch {
    // A getter that throws rejects its record later.
    return true;
  }
}

/** The index of the first of the last records that are not blank, or 0 if there are fewer. */
function startOfLast(count: number, length: number, recordAt: (index: number) => unknown): number {
  let index = length;
  while (count > 0 && index > 0) if (isFilled(recordAt(--index))) count--;
  return index;
}

/** The index at which the footer begins, or the length if there is none. */
function footerStart(footer: Footer, records: readonly unknown[]): number {
  const skipped = footer.settle(records.filter(isFilled).slice(-footer.heldLines).map(lineOf));
  return startOfLast(skipped, records.length, (index) => records[index]);
}

export class ItemTail {
  readonly #footer: Footer;
  readonly #held: unknown[] = [];
  #filled = 0;

  constructor(footer: Footer) {
    this.#footer = footer;
  }

  /** Gives the items that are now known to be no footer. */
  push(item: unknown): unknown[] {
    this.#held.push(item);
    if (isFilled(item)) this.#filled++;
    if (this.#filled <= this.#footer.heldLines) return [];
    this.#filled--;
    return this.#held.splice(0, this.#held.findIndex(isFilled) + 1);
  }

  end(isCutShort: boolean): unknown[] {
    return isCutShort ? this.#held : this.#held.slice(0, footerStart(this.#footer, this.#held));
  }
}

/** It holds whole batches, and cuts one only at the end. */
export class SheetTail {
  readonly #footer: Footer;
  #held: TypedRows[] = [];

  constructor(footer: Footer) {
    this.#footer = footer;
  }

  push(batch: TypedRows): TypedRows[] {
    const holdsFooter = startOfLast(this.#footer.heldLines, batch.lines.length, (row) => cellsAt(batch, row)) > 0;
    const released = holdsFooter ? this.#held.splice(0) : [];
    this.#held.push(batch);
    return released;
  }

  end(isCutShort: boolean): TypedRows[] {
    if (isCutShort) return this.#held;
    const rows = this.#held.flatMap((batch) => Array.from(batch.lines, (_, row) => cellsAt(batch, row)));
    let room = footerStart(this.#footer, rows);
    return this.#held.map(({ lines, columns }) => {
      const kept = Array.from(lines).slice(0, room);
      room -= kept.length;
      return { lines: kept, columns };
    });
  }
}
