import { RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { RowResult } from "../results.ts";
import { cellText } from "./row_issues.ts";

/**
 * Names the hidden property of a result with issues or warnings, from which a report shows its row. The symbol is
 * registered, since the schema may come from another copy of the package.
 */
export const ROW_TEXT: unique symbol = /* @__PURE__ */ Symbol.for("@tamis/tamis/rowText");

/** The name of a column, and its text in one row. */
export type Cell = readonly [column: string, text: string];

/** A record is filled again for the next row, so this keeps what it takes to show it, and does the work only if asked. */
export class RowText {
  readonly #kept: Pick<RawRecord, "text" | "start" | "end" | "item" | "columns" | "bounds" | "values">;

  constructor({ text, start, end, item, columns, bounds, values }: RawRecord) {
    const slots = columns.length === 0 ? 0 : columns[columns.length - 1]!.slot + 1;
    this.#kept = {
      text,
      start,
      end,
      item,
      columns,
      bounds: bounds.slice(0, 2 * slots),
      values: values.slice(0, slots),
    };
  }

  raw(): string {
    return this.#record().raw();
  }

  /** In the file's order. There are none if the record could not be cut into columns. */
  cells(): Cell[] {
    const record = this.#record();
    return record.columns.map(({ name, slot }) => [name, cellText(record, slot)]);
  }

  #record(): RawRecord {
    return Object.assign(new RawRecord(), this.#kept);
  }
}

export function withRowText<Result extends RowResult<unknown>>(result: Result, record: RawRecord): Result {
  return Object.defineProperty(result, ROW_TEXT, { value: new RowText(record) });
}
