import { expected, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import { trimmedStart } from "../../core/text.ts";
import type { Notes } from "../notes.ts";
import type { Settings } from "../options.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import { Ruler, SPLIT_CHARACTER } from "./ruler.ts";

/** 1-based and inclusive. Without an end, a cell runs to the end of its line. */
export interface Position {
  readonly start: number | undefined;
  readonly end: number | undefined;
}

export interface FixedLine {
  /** By slot. */
  readonly positions: readonly Position[];
  readonly inBytes: boolean;
  readonly mayEndEarly: boolean;
}

const SPLITS_CHARACTER = /* @__PURE__ */ stated(
  "COLUMN_COUNT",
  "Expected each column to begin and end between characters, got a boundary inside one: check widthUnit and encoding",
);

/** Cuts lines into cells by position. `usedWidth` covers what something else reads of the line. */
export function fixedCells(
  positions: readonly Position[],
  usedWidth: number,
  file: { settings: Settings; encoding: () => string },
  notes: Notes,
): (record: RawRecord) => void {
  const { shortRows = "pad", extraColumns, widthUnit } = file.settings;
  const ruler = new Ruler(widthUnit, file.encoding);
  const OPEN_END = 2 ** 30 - 1;
  const edges = positions.flatMap(({ start = 1, end = OPEN_END }) => [start - 1, end]);
  const width = edges.reduce((widest, edge) => Math.max(widest, edge), usedWidth);
  const leastWidth = positions.reduce((widest, { start = 1, end = start }) => Math.max(widest, end), 0);
  const unit = widthUnit === "bytes" ? "byte" : "character";
  const tooShort = expected("COLUMN_COUNT", `a line of ${countOf(leastWidth, unit)}`, {
    context: { width: leastWidth },
    hint: () => 'set shortRows: "pad" if lines may end early',
  });
  const tooLong = expected("EXTRA_COLUMN", `nothing past position ${width}`, {
    context: { width },
    hint: () => 'set extraColumns: "ignore" to allow that',
  });
  let shortened = 0;
  notes.add(
    "EXTRA_COLUMNS",
    () => shortened === 0 ? undefined : `Ignored the text past position ${width} in ${countOf(shortened, "row")}`,
  );

  function judgeLength(record: RawRecord, length: number, restAt: number): void {
    if (length < leastWidth && shortRows === "reject") record.reject(tooShort.about(length));
    if (length <= width || trimmedStart(record.text, restAt, record.end) === record.end) return;
    if (extraColumns !== "reject") return void shortened++;
    record.setSpan(positions.length, restAt, record.end);
    record.reject(tooLong, null, positions.length);
  }

  function cutByRuler(record: RawRecord): void {
    const offsets = ruler.offsets(record, Math.max(leastWidth, width === OPEN_END ? 0 : width) + 1);
    const offsetOf = (edge: number): number => offsets[edge] ?? record.end;
    edges.forEach((edge, index) => record.bounds[index] = offsetOf(edge));
    if (edges.some((edge) => offsetOf(edge) === SPLIT_CHARACTER)) record.reject(SPLITS_CHARACTER);
    else judgeLength(record, offsets.length - 1, Math.max(offsetOf(width), record.start));
  }

  return (record) => {
    const { start, end, bounds } = record;
    if (!ruler.countsCodeUnits(record.text)) return cutByRuler(record);
    const length = end - start;
    for (let index = 0; index < edges.length; index++) {
      const edge = edges[index]!;
      bounds[index] = edge < length ? start + edge : end;
    }
    if (length !== width) judgeLength(record, length, start + width);
  };
}
