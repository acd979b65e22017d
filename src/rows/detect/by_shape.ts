// Finds the delimiter and the header by the shape of the records, where no column names can tell.
import { type Column, readingColumns } from "../columns.ts";
import { usualCellCount } from "../layout/width.ts";
import type { RawRecord } from "../records/raw_record.ts";
import { HEADER_SEARCH_RECORDS, SAMPLE_RECORDS } from "./sample.ts";
import type { Split, TableStart } from "./structure.ts";

export function findTable(
  columns: readonly Column[] | undefined,
  split: Split,
  delimiters: readonly string[],
  mayHaveTitle: boolean,
): TableStart {
  const wanted = columns && readingColumns(columns).length;
  // The rarer sign goes first in a tie, since commas also stand in numbers and in prose.
  const candidates = [...delimiters].reverse().map((delimiter) => {
    const records = split(delimiter, SAMPLE_RECORDS);
    const width = usualCellCount(records.filter(({ cellCount }) => cellCount > 1));
    const share = (cells: number): number =>
      records.filter(({ cellCount }) => cellCount === cells).length / records.length;
    const score = width < 2 ? 0 : share(width) * (width === wanted ? 2 : 1) - share(1);
    return { delimiter, records, width, score };
  });
  const best = candidates.reduce((best, candidate) => candidate.score > best.score ? candidate : best);
  if (!(best.score > 0) || wanted === 1 && !mayHaveTitle) {
    return { delimiter: loneColumnDelimiter(columns, split, delimiters), line: undefined };
  }
  const index = mayHaveTitle
    ? best.records.slice(0, HEADER_SEARCH_RECORDS + 1).findIndex((record) => isHeader(record, best.width))
    : 0;
  return { delimiter: best.delimiter, line: index > 0 ? best.records[index]!.line : undefined };
}

function isHeader(record: RawRecord, width: number): boolean {
  return record.rejected && record.cellCount > 0 || record.cellTexts().filter((cell) => cell !== "").length > width / 2;
}

/** A file of one column shows no delimiter. It is the comma, unless the commas are those of numbers. */
export function loneColumnDelimiter(
  columns: readonly Column[] | undefined,
  split: Split,
  delimiters: readonly string[],
): string {
  const [usual = ",", other = usual] = delimiters;
  const { type } = readingColumns(columns ?? [])[0]?.field ?? {};
  const takesCommas = type?.withMarks !== undefined && type.spell !== undefined ||
    Object.values(type?.params ?? {}).includes(",");
  if (!takesCommas) return usual;
  const isSplit = (delimiter: string): boolean =>
    split(delimiter, SAMPLE_RECORDS).some(({ cellCount }) => cellCount > 1);
  return isSplit(usual) && !isSplit(other) ? other : usual;
}
