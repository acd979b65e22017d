// The `|---|---|` under the header of a Markdown table, which columns of text would take for a row.
import type { Notes } from "../notes.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import type { Splitter, Syntax } from "../tokenize/splitter.ts";

/** A lone dash or two may stand for a missing value, so a rule has three signs or more. */
const isDashes = (cell: string): boolean => cell.length >= 3 && /^:?-+:?$/.test(cell);

/** The line of the rule, if the second of these records, cut at `|`, is one. */
function markdownRuleLine([header, next]: readonly RawRecord[]): number | undefined {
  if (header === undefined || next?.line !== header.line + 1 || next.cellCount !== header.cellCount) return undefined;
  // From the raw line, since dashes in quotes are values.
  const cells = next.raw().split("|").map((cell) => cell.trim());
  const names = header.cellTexts();
  const isRule = cells.every((cell, slot) => isDashes(cell) || cell === "" && names[slot] === "");
  return isRule && cells.length > 1 ? next.line : undefined;
}

/** The line that a database's console puts under a header that is aligned by spaces. */
export const isRuleOfDashes = (line: string): boolean => /^[-=+ ]+$/.test(line) && /---|===/.test(line);

/** The line of the rule, if the second of these records is one under the first. */
export function ruleLineOf(
  records: readonly RawRecord[],
  { shape, delimiter }: Syntax,
  notes: Notes,
): number | undefined {
  const [, next] = records;
  const line = shape === "fixed-width"
    ? next && isRuleOfDashes(next.raw()) ? next.line : undefined
    : delimiter === "|"
    ? markdownRuleLine(records)
    : undefined;
  const table = shape === "fixed-width" ? "under the header" : "of a Markdown table";
  if (line !== undefined) notes.add("SKIPPED_LINES", `Skipped line ${line}, the rule ${table}`);
  return line;
}

/** The same records, but for the one on this line. */
export function withoutLine(splitter: Splitter, line: number): Splitter {
  return {
    next(record): ReturnType<Splitter["next"]> {
      const found = splitter.next(record);
      return found === true && record.line === line ? splitter.next(record) : found;
    },
  };
}
