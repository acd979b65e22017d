import { Fault } from "../../core/fault.ts";
import { cut } from "../../core/quote.ts";
import { worded, type WordingOptions } from "../../core/wording.ts";
import type { TableOrigin } from "../../reader/source/cell_batches.ts";
import { placeOf } from "../../reader/source/places.ts";
import { TypedCell } from "../../reader/source/typed_cell.ts";
import { asText, NO_SLOT, type RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { RowIssue } from "../results.ts";
import { withCause } from "./causes.ts";
import { inTerms, type Terms } from "./terms.ts";

/** All that decides the words of a run's messages. */
export interface Wording extends WordingOptions<RowIssue> {
  readonly terms: Terms | undefined;
}

/** The text of a cell, as an issue shows it. */
export function inputOf(record: RawRecord, slot: number): string {
  return cut(cellText(record, slot));
}

export function cellText(record: RawRecord, slot: number): string {
  const cell = record.cell(slot);
  if (TypedCell.is(cell)) return cell.text;
  const span = typeof cell === "string" ? undefined : record.span(slot);
  return span === undefined ? asText(Fault.is(cell) ? "" : cell) : record.raw().slice(...span);
}

/** Formats the issues of a record's rejections, or of its warnings. */
export function rowIssues(
  record: RawRecord,
  row: number,
  rejections: RawRecord["rejections"],
  wording: Wording,
  origin?: TableOrigin,
): RowIssue[] {
  const { line } = record;
  const placed: RowIssue[] = [];
  for (const { fault, column, slot } of rejections) {
    const span = slot === NO_SLOT ? undefined : record.span(slot);
    const cell = slot !== NO_SLOT ? record.cell(slot) : column === null ? record.raw() : "";
    const input = slot === NO_SLOT ? cut(cell as string) : inputOf(record, slot);
    for (const issue of fault.issues(cell)) {
      const message = inTerms(
        wording.terms,
        withCause(issue, column, input, record),
        typeof cell === "string" ? cell : input,
      );
      const path = column === null ? issue.path : [column, ...issue.path];
      const inFile = span
        ? { ...issue, message, path, line, row, input, span }
        : { ...issue, message, path, line, row, input };
      const place = origin && placeOf(origin, line, slot === NO_SLOT ? undefined : slot);
      placed.push(worded(place === undefined ? inFile : { ...inFile, place }, wording));
    }
  }
  return placed;
}
