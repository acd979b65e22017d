// Holds back the last lines of a text until it ends, so that nothing further on ever sees a footer.
import { CR, LF } from "../tokenize/text_window.ts";
import type { Footer } from "./footer.ts";

/** In characters. Lines that begin further from the end are rows. */
const LONGEST_FOOTER = 2 ** 20;
/** Past this length, held text is scanned again only once it has doubled, which keeps the work linear. */
const SHORT_TAIL = 16_384;
/** How much of the end is kept for a remark, where nothing is held back. */
const REMARKED_LENGTH = 2048;

// deno-lint-ignore no-control-regex
const FILLED = /[^\s,;|\0\x1a]/;

export interface Line {
  readonly start: number;
  readonly text: string;
}

/** The last lines that are not blank and begin at `least` or later, in file order. */
export function lastLines(text: string, count: number, least = 0): Line[] {
  const lines: Line[] = [];
  let end = text.length;
  for (let start = end; start >= least && lines.length < count; start--) {
    const before = start === 0 ? LF : text.charCodeAt(start - 1);
    if (before !== LF && before !== CR) continue;
    const line = text.slice(start, end);
    if (FILLED.test(line)) lines.push({ start, text: line });
    end = start - 1;
  }
  return lines.reverse();
}

/** Whether so many lines that are not blank follow the first line feed. It may miss some, but is quick. */
export function hasLines(text: string, count: number): boolean {
  let found = 0;
  for (let start = text.indexOf("\n") + 1; start > 0 && found < count;) {
    const next = text.indexOf("\n", start) + 1;
    if (FILLED.test(text.slice(start, next || undefined))) found++;
    start = next;
  }
  return found === count;
}

export class TextTail {
  readonly #footer: Footer;
  #held = "";
  #scannedLength = 0;

  constructor(footer: Footer) {
    this.#footer = footer;
  }

  /** Gives the text that is now known to be no footer. */
  push(text: string): string {
    const { heldLines } = this.#footer;
    if (text.length > SHORT_TAIL && hasLines(text, heldLines)) {
      // A large chunk is held whole, since cutting and joining would copy it.
      const released = this.#held;
      this.#held = text;
      this.#scannedLength = 0;
      return released;
    }
    const held = this.#held += text;
    if (held.length > SHORT_TAIL && held.length < 2 * this.#scannedLength) return "";
    // One character more than a footer can have, so that what is held never seems to begin a line when it does not.
    const least = Math.max(held.length - LONGEST_FOOTER - 1, 0);
    const lines = lastLines(held, heldLines, least);
    const cut = lines.length === heldLines ? lines[0]!.start : least;
    this.#held = held.slice(cut);
    this.#scannedLength = this.#held.length;
    return held.slice(0, cut);
  }

  /** Gives the held text, which the caller knows to be no footer. */
  release(): string {
    const held = this.#held;
    this.#held = "";
    this.#scannedLength = 0;
    return held;
  }

  /** Gives the rest, without the footer. Input that was cut short has none. */
  end(isCutShort: boolean): string {
    const held = this.#held;
    if (isCutShort) return held;
    const lines = lastLines(held, this.#footer.heldLines, Math.max(held.length - LONGEST_FOOTER, 0));
    const skipped = this.#footer.settle(lines.map(({ text }) => text));
    return skipped === 0 ? held : held.slice(0, lines.at(-skipped)!.start);
  }
}

/** Holds nothing back, and remarks on a footer once the text has ended. */
export class WatchedTail {
  readonly #footer: Footer;
  #last = "";

  constructor(footer: Footer) {
    this.#footer = footer;
  }

  push(text: string): string {
    this.#last = (text.length < REMARKED_LENGTH ? this.#last + text : text).slice(-REMARKED_LENGTH);
    return text;
  }

  end(isCutShort: boolean): string {
    const least = this.#last.length < REMARKED_LENGTH ? 0 : 1;
    if (!isCutShort) this.#footer.remarkOn(lastLines(this.#last, Infinity, least).map(({ text }) => text));
    return "";
  }
}
