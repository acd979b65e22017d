import { Fault } from "../../core/fault.ts";
import { cut } from "../../core/quote.ts";
import { asText, NO_SLOT, type RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { RowIssue } from "../results.ts";
import { withCause } from "./causes.ts";

/** Words every issue of a rejected record. */
export function rowIssues(record: RawRecord, row: number): RowIssue[] {
  const { line } = record;
  const placed: RowIssue[] = [];
  for (const { fault, column, slot } of record.rejections) {
    const span = slot === NO_SLOT ? undefined : record.span(slot);
    const cell = slot !== NO_SLOT ? record.cell(slot) : column === null ? record.raw() : "";
    const isText = typeof cell === "string";
    const input = cut(isText || span === undefined ? asText(Fault.is(cell) ? "" : cell) : record.raw().slice(...span));
    for (const issue of fault.issues(cell)) {
      const message = withCause(issue, column, input, record);
      const path = column === null ? issue.path : [column, ...issue.path];
      placed.push(
        span ? { ...issue, message, path, line, row, input, span } : { ...issue, message, path, line, row, input },
      );
    }
  }
  return placed;
}
