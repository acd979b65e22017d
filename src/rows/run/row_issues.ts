import { Fault } from "../../core/fault.ts";
import type { Issue } from "../../core/issue.ts";
import { cut } from "../../core/quote.ts";
import { asText, NO_SLOT, type RawRecord } from "../records/raw_record.ts";
import type { RowIssue } from "../results.ts";

/** Words every issue of a rejected record. */
export function rowIssues(record: RawRecord, row: number): RowIssue[] {
  const { line } = record;
  return record.rejections.flatMap(({ fault, column, slot }) => {
    const span = slot === NO_SLOT ? undefined : record.span(slot);
    const cell = slot !== NO_SLOT ? record.cell(slot) : column === null ? record.raw() : "";
    const isText = typeof cell === "string";
    const input = cut(isText || span === undefined ? asText(Fault.is(cell) ? "" : cell) : record.raw().slice(...span));
    return fault.issues(cell).map((issue) => ({
      ...issue,
      message: column === null ? issue.message : withCause(issue, input, record),
      path: column === null ? issue.path : [column, ...issue.path],
      line,
      row,
      input,
      ...span && { span },
    }));
  });
}

const PLACEHOLDER = /^(?:#?n\/?a|n\.a\.|null|nil|none|nan|undefined|unknown|missing|tbd|\\n|[-–—?.]{1,3})$/i;
const SPREADSHEET_ERROR = /^(?:#(?:DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|#{2,80})|Err:\d{3})$/;
const TOTALS = /^[\s",;|]{0,80}(?:grand |sub-?)?(?:totals?|sum|summe|gesamt)\b/i;

/** Adds the causes that are common to all types. A message in the user's own words is left alone. */
function withCause({ message, code }: Issue, input: string, record: RawRecord): string {
  if (!message.startsWith("Expected ") || code === "DUPLICATE_KEY") return message;
  const cause = PLACEHOLDER.test(input) && code !== "REQUIRED"
    ? `list ${JSON.stringify(input)} in nullValues if it means that there is no value`
    : SPREADSHEET_ERROR.test(input)
    ? "this is a spreadsheet's error, so mend its formula or list it in nullValues"
    : TOTALS.test(record.text.slice(record.start, Math.min(record.end, record.start + 100)))
    ? "this looks like a totals row, so remove it from the file"
    : undefined;
  if (cause === undefined) return message;
  const quotedInput = `, got ${JSON.stringify(input)}`;
  const hintAt = message.indexOf(`${quotedInput}: `);
  return `${hintAt < 0 ? message : message.slice(0, hintAt + quotedInput.length)}: ${cause}`;
}
