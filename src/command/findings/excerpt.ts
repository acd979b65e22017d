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

/** The lines that a cell stands on, or else the record's first. Its size does not depend on the record's. */
export function excerptOf(raw: string, firstLine: number, span: readonly [number, number] | undefined): SourceLine[] {
  const [from, to] = span ?? [0, raw.length];
  const lines: SourceLine[] = [];
  for (const { number, start, end } of physicalLines(raw, firstLine)) {
    if (end < from) continue;
    if (start > to) break;
    if (lines.length === MOST_LINES) return lines.with(-1, { ...lines.at(-1)!, after: " …" });
    const [markStart, markEnd] = [Math.max(from, start), Math.min(to, end)];
    const inside = shortened(raw.slice(markStart, markEnd), REACH);
    lines.push({
      number,
      before: span === undefined ? inside : endOf(raw.slice(start, markStart)),
      marked: span && inside,
      after: shortened(raw.slice(markEnd, end), REACH),
    });
  }
  return raw === "" ? [] : lines;
}

function* physicalLines(raw: string, number: number): Generator<{ number: number; start: number; end: number }> {
  let start = 0;
  for (const { index: end, 0: lineBreak } of raw.matchAll(/\r\n?|\n/g)) {
    yield { number: number++, start, end };
    start = end + lineBreak.length;
  }
  yield { number, start, end: raw.length };
}

function endOf(text: string): string {
  return text.length <= REACH ? text : `…${text.slice(characterStart(text, text.length - REACH))}`;
}
