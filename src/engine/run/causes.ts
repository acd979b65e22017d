// Causes of a rejection that are common to all types of column.
import type { Issue } from "../../core/issue.ts";
import { quote } from "../../core/quote.ts";
import { isFooterLine, isTotalsLine } from "../../reader/detect/footer.ts";
import { holdsOnlyUnits } from "../../reader/detect/units.ts";
import { isPlaceholder } from "../../reader/detect/placeholders.ts";
import { areAlike } from "../../reader/layout/names.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";

export const SPREADSHEET_ERROR = /^(?:#(?:DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|#{2,80})|Err:\d{3})$/;
const OTHER_DIGIT = /[^\P{Nd}0-9]/u;
const EXCEL_TEXT = /^="[^"]*"$/;

const openingOf = ({ text, start, end }: RawRecord): string => text.slice(start, Math.min(end, start + 100));

export function isTotalsRow(record: RawRecord): boolean {
  return isTotalsLine(openingOf(record));
}

function causeOf({ code }: Issue, column: string | null, input: string, record: RawRecord): string | undefined {
  if (column !== null) {
    if (input === "\\N" && code !== "REQUIRED") {
      return `set dump: true if a database wrote this file, or list ${JSON.stringify(input)} in nullValues`;
    }
    if (EXCEL_TEXT.test(input)) return "set excelText: true to read what stands between the quotes";
    if (code === "INVALID_FORMAT" && holdsOnlyUnits(record)) {
      return "set unitsRow: true if this is a row of units under the header";
    }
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
  if (isTotalsRow(record)) return "this looks like a totals row, so remove it, or set footerLines if it ends the file";
  return isFooterLine(openingOf(record)) ? "this looks like a footer, so set footerLines to skip it" : undefined;
}

/** The issue's message, with the cause in place of any other hint. One in the user's own words is left alone. */
export function withCause(issue: Issue, column: string | null, input: string, record: RawRecord): string {
  const { message, code } = issue;
  const isExplained = code === "DUPLICATE_KEY" || code === "INVALID_CELL" ||
    (column === null && code !== "COLUMN_COUNT");
  const cause = isExplained ? undefined : causeOf(issue, column, input, record);
  if (cause === undefined || !message.startsWith("Expected ")) return message;
  const got = column === null ? "" : `, got ${quote(input)}`;
  const hintAt = message.indexOf(`${got}: `);
  return `${hintAt < 0 ? message : message.slice(0, hintAt + got.length)}: ${cause}`;
}
