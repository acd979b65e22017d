// Causes of a rejection that are common to all types of column.
import type { Issue } from "../../core/issue.ts";
import { quote } from "../../core/quote.ts";
import { isPlaceholder } from "../../reader/detect/placeholders.ts";
import { areAlike } from "../../reader/layout/names.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";

const SPREADSHEET_ERROR = /^(?:#(?:DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|#{2,80})|Err:\d{3})$/;
const OTHER_DIGIT = /[^\P{Nd}0-9]/u;
export const TOTALS_OPENING = /^[\s",;|]{0,80}(?:grand |sub-?)?(?:totals?|summe|sum|gesamt)/i;
/** The word is all of its cell: "Total Energies" is a name. */
const AFTER_TOTALS = /^(?:$|[\t",;|:(]| [\s\d,;|(])/;

export function isTotalsRow({ text, start, end }: RawRecord): boolean {
  const line = text.slice(start, Math.min(end, start + 100));
  const opening = TOTALS_OPENING.exec(line);
  return opening !== null && AFTER_TOTALS.test(line.slice(opening[0].length));
}

function causeOf({ code }: Issue, column: string | null, input: string, record: RawRecord): string | undefined {
  if (column !== null) {
    if (isPlaceholder(input) && code !== "REQUIRED") {
      return `list ${JSON.stringify(input)} in nullValues if it means that there is no value`;
    }
    if (SPREADSHEET_ERROR.test(input)) {
      return "this is a spreadsheet's error, so mend its formula or list it in nullValues";
    }
    if (code === "INVALID_FORMAT" && OTHER_DIGIT.test(input)) return "write its digits as 0 to 9";
    if (input.includes("\x1b[")) return "these are a terminal's colour codes, so save the output without them";
    if (input !== "" && areAlike(input, column)) {
      return record.line === 1 ? "set header: true if this is a header" : "this looks like a header, so remove it";
    }
  }
  return isTotalsRow(record) ? "this looks like a totals row, so remove it from the file" : undefined;
}

/** The issue's message, with the cause in place of any other hint. One in the user's own words is left alone. */
export function withCause(issue: Issue, column: string | null, input: string, record: RawRecord): string {
  const { message, code } = issue;
  const isExplained = code === "DUPLICATE_KEY" || (column === null && code !== "COLUMN_COUNT");
  const cause = isExplained ? undefined : causeOf(issue, column, input, record);
  if (cause === undefined || !message.startsWith("Expected ")) return message;
  const got = column === null ? "" : `, got ${quote(input)}`;
  const hintAt = message.indexOf(`${got}: `);
  return `${hintAt < 0 ? message : message.slice(0, hintAt + got.length)}: ${cause}`;
}
