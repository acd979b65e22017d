import { characterStart, shortened } from "../text/printable.ts";

/** One physical line of a record, or the part of it around a cell. */
export interface SourceLine {
  readonly number: number;
  readonly before: string;
  /** Empty for an empty cell, and undefined where the issue concerns no cell. */
  readonly marked: string | undefined;
  readonly after: string;
}

/** How many characters are kept of each part of a line. */
const REACH = 160;
const MOST_LINES = 3;

/** Cuts excerpts from one record. Their size does not depend on the record's, and it is scanned once for all. */
export class Excerpts {
  readonly #raw: string;
  readonly #firstLine: number;
  #starts: number[] | undefined;

  constructor(raw: string, firstLine: number) {
    this.#raw = raw;
    this.#firstLine = firstLine;
  }

  /** The lines that a cell stands on, or else the record's first. */
  around(span: readonly [number, number] | undefined): SourceLine[] {
    const raw = this.#raw;
    if (raw === "") return [];
    const starts = this.#starts ??= lineStarts(raw);
    const [from, to] = span ?? [0, raw.length];
    const [first, last] = [lineAt(from, starts), lineAt(to, starts)];
    return starts.slice(first, Math.min(last + 1, first + MOST_LINES)).map((start, at) => {
      const next = starts[first + at + 1];
      const end = next === undefined ? raw.length : next - (raw.endsWith("\r\n", next) ? 2 : 1);
      const [markStart, markEnd] = [Math.max(from, start), Math.min(to, end)];
      const inside = shortened(raw.slice(markStart, markEnd), REACH);
      const goesOn = at === MOST_LINES - 1 && first + at < last;
      return {
        number: this.#firstLine + first + at,
        before: span === undefined ? inside : endOf(raw.slice(start, markStart)),
        marked: span && inside,
        after: goesOn ? " …" : shortened(raw.slice(markEnd, end), REACH),
      };
    });
  }
}

function lineStarts(raw: string): number[] {
  const starts = [0];
  for (const { index, 0: lineBreak } of raw.matchAll(/\r\n?|\n/g)) starts.push(index + lineBreak.length);
  return starts;
}

function lineAt(offset: number, starts: readonly number[]): number {
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle;
  }
  return low;
}

function endOf(text: string): string {
  return text.length <= REACH ? text : `…${text.slice(characterStart(text, text.length - REACH))}`;
}
