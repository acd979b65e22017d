import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { RowResult } from "../results.ts";
import { cellText } from "./row_issues.ts";

/**
 * Names the hidden property of a result with issues or warnings, from which a report shows its row. The symbol is
 * registered, since the schema may come from another copy of the package.
 */
export const ROW_TEXT: unique symbol = /* @__PURE__ */ Symbol.for("@tamis/tamis/rowText");

/** The name of a column, and its text in one row. */
export type Cell = readonly [column: string, text: string];

export interface RowText {
  readonly raw: string;
  /** In the file's order. There are none if the record could not be cut into columns. */
  cells(): Cell[];
}

export function withRowText<Result extends RowResult<unknown>>(result: Result, record: RawRecord): Result {
  const copy = record.copy();
  const cells = (): Cell[] => copy.columns.map(({ name, slot }) => [name, cellText(copy, slot)]);
  return Object.defineProperty(result, ROW_TEXT, { value: { raw: record.raw(), cells } satisfies RowText });
}
