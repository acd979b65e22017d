import { expected, stated } from "../../core/fault.ts";
import { countOf, quote } from "../../core/quote.ts";
import { trimmedStart } from "../../core/text.ts";
import type { Notes } from "../notes.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import { MAY_COMPOSE, SHIFTED_BY_MARKS, shiftTest } from "./combining_marks.ts";
import type { NumberSlot } from "./cut_numbers.ts";
import type { FileView } from "./file_view.ts";
import { perChunk, Ruler, SPLIT_CHARACTER } from "./ruler.ts";

/** 1-based and inclusive. Without an end, a cell runs to the end of its line. */
export interface Position {
  readonly start: number | undefined;
  readonly end: number | undefined;
}

/** Positions between columns, which nothing reads. */
export interface Gap {
  readonly start: number;
  readonly end: number;
}

export interface FixedLine {
  /** By slot. */
  readonly positions: readonly Position[];
  readonly inBytes: boolean;
  readonly mayEndEarly: boolean;
  /** A plain line does not end inside one of these. */
  readonly numbers: readonly NumberSlot[];
  /** A plain line is blank in these. The list is emptied once text in one of them has been noted. */
  readonly gaps: readonly Gap[];
}

const SPLITS_CHARACTER = /* @__PURE__ */ stated(
  "COLUMN_COUNT",
  "Expected each column to begin and end between characters, got a boundary inside one: check widthUnit and encoding",
  { reason: "splitCharacter" },
);

export const OPEN_END = 2 ** 30 - 1;

/** `usedWidth` covers what something else reads of the line. */
export function gapsBetween(positions: readonly Position[], usedWidth: number): Gap[] {
  const gaps: Gap[] = [];
  let reached = usedWidth;
  for (const { start = 1, end = OPEN_END } of [...positions].sort((a, b) => a.start! - b.start!)) {
    if (start > reached + 1) gaps.push({ start: reached + 1, end: start - 1 });
    reached = Math.max(reached, end);
  }
  return gaps;
}

/** Cuts lines into cells by position. `usedWidth` covers what something else reads of the line. */
export function fixedCells(
  positions: readonly Position[],
  usedWidth: number,
  file: FileView,
  notes: Notes,
  numbers: readonly NumberSlot[] = [],
  gaps: Gap[] = [],
): (record: RawRecord) => void {
  const { shortRows = "pad", extraColumns, longRows = extraColumns, widthUnit, recordLength } = file.settings;
  const ruler = new Ruler(widthUnit, file.encoding);
  const edges = positions.flatMap(({ start = 1, end = OPEN_END }) => [start - 1, end]);
  const width = edges.reduce((widest, edge) => Math.max(widest, edge), usedWidth);
  const leastWidth = positions.reduce((widest, { start = 1, end = start }) => Math.max(widest, end), 0);
  const unit = widthUnit === "bytes" ? "byte" : "character";
  const tooShort = expected("COLUMN_COUNT", `a line of ${countOf(leastWidth, unit)}`, {
    context: { width: leastWidth, unit },
    hint: () => 'set shortRows: "pad" if lines may end early',
  });
  const tooLong = expected("EXTRA_COLUMN", `nothing past position ${width}`, {
    context: { width },
    hint: () => `set ${file.settings.longRows ? 'longRows: "truncate"' : 'extraColumns: "ignore"'} to allow that`,
  });
  const wrongLength = expected("COLUMN_COUNT", `a record of ${countOf(recordLength ?? 0, unit)}`, {
    context: { width: recordLength ?? 0 },
    got: (length) => length as number > recordLength! ? "a longer one" : String(length),
    hint: () => "the file is cut off, or recordLength is wrong",
  });
  let shortened = 0;
  notes.add(
    "EXTRA_COLUMNS",
    () => shortened === 0 ? undefined : `Ignored the text past position ${width} in ${countOf(shortened, "row")}`,
  );

  let inGap: string | undefined;
  notes.add("EXTRA_COLUMNS", () => inGap);
  const isShifted = widthUnit === undefined ? shiftTest(edges, width, file.sample) : undefined;

  function noteGaps(record: RawRecord, offsetOf: (edge: number) => number): void {
    for (const { start, end } of gaps) {
      const text = record.text.slice(Math.max(offsetOf(start - 1), record.start), Math.max(offsetOf(end), 0)).trim();
      if (text === "") continue;
      const place = start === end ? `position ${start}` : `positions ${start} to ${end}`;
      inGap = `Ignored text that no column covers, first ${quote(text)} in ${place} of line ${record.line}`;
      gaps.length = 0;
    }
  }

  function checkLength(record: RawRecord, length: number, restAt: number): void {
    if (recordLength !== undefined && length !== recordLength) return record.reject(wrongLength.about(length));
    if (length < leastWidth && shortRows === "reject") record.reject(tooShort.about(length));
    else for (const { start, end, rejectIfCut } of numbers) if (length >= start && length < end) rejectIfCut(record);
    if (length <= width || trimmedStart(record.text, restAt, record.end) === record.end) return;
    if (longRows === "reject") {
      record.setSpan(positions.length, restAt, record.end);
      record.reject(tooLong, null, positions.length);
    } else shortened++;
  }

  function cutByRuler(record: RawRecord): void {
    const offsets = ruler.offsets(record, Math.max(leastWidth, width === OPEN_END ? 0 : width, recordLength ?? 0) + 1);
    const offsetOf = (edge: number): number => offsets[edge] ?? record.end;
    edges.forEach((edge, index) => record.bounds[index] = offsetOf(edge));
    if (edges.some((edge) => offsetOf(edge) === SPLIT_CHARACTER)) record.reject(SPLITS_CHARACTER);
    else checkLength(record, offsets.length - 1, Math.max(offsetOf(width), record.start));
    noteGaps(record, offsetOf);
  }

  const mayCompose = perChunk((text) => MAY_COMPOSE.test(text));

  return (record) => {
    const { start, end, bounds } = record;
    if (isShifted !== undefined && mayCompose(record.text) && isShifted(record.raw())) {
      return record.reject(SHIFTED_BY_MARKS);
    }
    if (!ruler.countsCodeUnits(record.text)) return cutByRuler(record);
    const length = end - start;
    for (let index = 0; index < edges.length; index++) {
      const edge = edges[index]!;
      bounds[index] = edge < length ? start + edge : end;
    }
    if (length !== width || recordLength !== undefined) checkLength(record, length, start + width);
    if (gaps.length > 0) noteGaps(record, (edge) => Math.min(start + edge, end));
  };
}
