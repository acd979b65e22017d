// Finds the columns of a table that is aligned by spaces. A gutter is a run of positions that is blank in every line.

/** A line by code point, as positions count. */
export type Line = readonly string[];

/** From `start`, counted from 0, to just before `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const isFilled = (line: Line, at: number): boolean => line[at] !== undefined && line[at] !== " ";
export const textIn = (line: Line, { start, end }: Span): string => line.slice(start, end).join("").trim();

/** What stands between the gutters. */
export function filledSpans(lines: readonly Line[]): Span[] {
  const filled: boolean[] = [];
  for (const line of lines) for (let at = 0; at < line.length; at++) filled[at] ||= isFilled(line, at);
  const starts = [...filled.keys()].filter((at) => filled[at] && !filled[at - 1]);
  const ends = [...filled.keys()].filter((at) => filled[at] && !filled[at + 1]);
  return starts.map((start, index) => ({ start, end: ends[index]! + 1 }));
}

/** Whether some value is padded to its column. Single spaces line up by chance, as in a list of short names. */
export function isPadded(lines: readonly Line[], spans: readonly Span[]): boolean {
  return spans.slice(1).some(({ start }) => lines.some((line) => isPaddedAt(line, start - 1)));
}

function isPaddedAt(line: Line, gutter: number): boolean {
  const hasTextAfter = line.findLastIndex((sign) => sign !== " ") > gutter;
  return hasTextAfter && !(isFilled(line, gutter - 1) && isFilled(line, gutter + 1));
}

/** Joins the spans that a space inside a name or a value has split. */
export function joinWords(spans: readonly Span[], header: Line | undefined, rows: readonly Line[]): Span[] {
  const isBlank = (lines: readonly Line[], span: Span): boolean => lines.every((line) => textIn(line, span) === "");
  const isWord = (text: string): boolean => /^\p{L}/u.test(text);
  function areOne(left: Span, right: Span): boolean {
    if (right.start - left.end > 1) return false;
    if (header !== undefined) {
      const areOneName = isFilled(header, left.end - 1) && isFilled(header, right.start);
      return isBlank([header], right) || areOneName && (isBlank(rows, left) || isBlank(rows, right));
    }
    // A second word follows the first directly, and starts at one place only as long as the first ones are as long.
    const continued = rows.filter((row) => textIn(row, right) !== "");
    const isCode = (row: Line): boolean => !/\p{Ll}/u.test(textIn(row, left)) && textIn(row, left).length <= 3;
    return !continued.every(isCode) &&
      continued.every((row) =>
        isFilled(row, left.end - 1) && isFilled(row, right.start) && isWord(textIn(row, right)) &&
        !/\d/.test(textIn(row, left) + textIn(row, right))
      );
  }
  const joined: Span[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    if (last !== undefined && areOne(last, span)) joined[joined.length - 1] = { start: last.start, end: span.end };
    else joined.push(span);
  }
  return joined;
}

/** Shares out the gutters, so that a longer value in a later row falls into its own column. The last has no end. */
export function widened(spans: readonly Span[], rows: readonly Line[]): Span[] {
  const growsLeft = spans.map((span) => isRightAligned(span, rows));
  const cuts = spans.slice(1).map(({ start }, index) => {
    const { end } = spans[index]!;
    if (growsLeft[index]) return end;
    return growsLeft[index + 1] ? Math.floor((end + start) / 2) : start;
  });
  return [0, ...cuts].map((start, index) => ({ start, end: cuts[index] ?? Infinity }));
}

/** Values that are all as long are taken to be aligned as their kind usually is: numbers on the right. */
function isRightAligned(span: Span, rows: readonly Line[]): boolean {
  const cells = rows.map((row) => row.slice(span.start, span.end).join("")).filter((cell) => cell.trim() !== "");
  const starts = new Set(cells.map((cell) => cell.trimStart().length - cell.length));
  const ends = new Set(cells.map((cell) => cell.trimEnd().length));
  return starts.size === ends.size ? cells.every((cell) => /^[\d +.,-]+$/.test(cell)) : starts.size > ends.size;
}
