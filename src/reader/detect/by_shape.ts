// Finds the delimiter and the header by the shape of the records, where no column names can tell.
import { Fault } from "../../core/fault.ts";
import { type Column, readingColumns } from "../columns.ts";
import { usualCellCount } from "../layout/width.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import { formOf } from "./cell_forms.ts";
import { isNumeral } from "./number_marks.ts";
import { SAMPLE_RECORDS } from "./sample.ts";
import type { Split, TableStart } from "./structure.ts";
import { isComment, titleLength } from "./title.ts";

/** How many records, and how many cells of each, show whether a delimiter cuts cleanly. */
const RECORDS_SEEN = 50;
const CELLS_SEEN = 50;
/** For cutting the first line, which is most often the header, and for giving as many cells as the schema has. */
const FIRST_LINE_BONUS = 1.25;
const SCHEMA_BONUS = 2;

/** The sample as one delimiter cuts it. */
interface Candidate {
  readonly delimiter: string;
  readonly records: readonly RawRecord[];
  /** The records that are no comments, since those are written without regard to the delimiter. */
  readonly rows: readonly RawRecord[];
  /** The usual number of cells in the records that it cuts at all. */
  readonly width: number;
  readonly score: number;
}

export function findTable(
  columns: readonly Column[] | undefined,
  split: Split,
  delimiters: readonly string[],
  mayHaveTitle: boolean,
): TableStart | Fault {
  const wanted = columns && readingColumns(columns).length;
  if (wanted === 1 && !mayHaveTitle) {
    return { delimiter: loneColumnDelimiter(columns, split, delimiters), line: undefined };
  }
  const candidates = delimiters.map((delimiter) => candidateOf(delimiter, split(delimiter, SAMPLE_RECORDS), wanted));
  // The rarer sign wins a tie, since commas also stand in numbers and in prose.
  const best = candidates.reduce((best, candidate) => candidate.score >= best.score ? candidate : best);
  if (best.score === 0 || wanted !== best.width && isOneColumn(best, mayHaveTitle)) {
    const delimiter = columns ? loneColumnDelimiter(columns, split, delimiters) : uncutting(candidates).delimiter;
    return { delimiter, line: undefined };
  }
  const { delimiter, records, width } = best;
  const skipped = mayHaveTitle ? titleLength(records, width) : 0;
  // A schema that gets here found none of its names, and its own issue says that best.
  if (Fault.is(skipped)) return columns ? { delimiter, line: undefined } : skipped;
  return { delimiter, line: skipped > 0 ? records[skipped]!.line : undefined };
}

function shareOf<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

const isCut = ({ cellCount }: RawRecord): boolean => cellCount > 1;

/** A delimiter scores by cutting most records, into equally many cells, that hold no leftovers of another. */
function candidateOf(delimiter: string, records: readonly RawRecord[], wanted: number | undefined): Candidate {
  const plain = records.filter((record) => !isComment(record));
  // Rows may begin with a hash too, as colours do.
  const rows = plain.length > 1 ? plain : records;
  const cut = rows.filter(isCut);
  const width = usualCellCount(cut);
  const table = fromFirstFull(rows, width);
  const evenness = shareOf(table, ({ cellCount }) => cellCount === width) + shareOf(table, isCut);
  const cells = cut.slice(-RECORDS_SEEN).flatMap((record) => record.cellTexts().slice(0, CELLS_SEEN));
  const bonus = (rows.slice(0, 1).some(isCut) ? FIRST_LINE_BONUS : 1) * (width === wanted ? SCHEMA_BONUS : 1);
  const onlyEndsLines = cut.every((record) => record.cellCount === 2 && endsText(record));
  // The root keeps a long title from outweighing a short table.
  const score = evenness * Math.sqrt(shareOf(rows, isCut)) * (1 + shareOf(cells, isWholeCell)) * bonus;
  return { delimiter, records, rows, width, score: onlyEndsLines ? score / 2 : score };
}

function endsText(record: RawRecord): boolean {
  const [first = "", second] = record.cellTexts();
  return second === "" && !isNumeral(first);
}

function fromFirstFull(rows: readonly RawRecord[], width: number): readonly RawRecord[] {
  return rows.slice(rows.findIndex(({ cellCount }) => cellCount === width));
}

/** Whether any other delimiter in the cell is part of a number or of a sentence. */
function isWholeCell(cell: string): boolean {
  return !/[\t|]|[,;](?! )/.test(cell) || isNumeral(cell);
}

/** Whether the delimiter is only a sign within the values of one column. */
function isOneColumn(candidate: Candidate, mayHaveTitle: boolean): boolean {
  const { records, rows, width } = candidate;
  if (isCut(rows[0]!) || records[0]!.cellCount === width) return false;
  const table = mayHaveTitle ? fromFirstFull(rows, width) : rows;
  if (shareOf(table, isCut) < 0.5 || table.length === 1) return true;
  return cutsOnlyValues(candidate) && (mayHaveTitle || width === 2);
}

/** Whether every cut is within a number, or within a sentence. */
function cutsOnlyValues({ delimiter, rows, width }: Candidate): boolean {
  const cut = rows.filter(isCut);
  if (cut.every((record) => isNumeral(record.raw().trim()))) return true;
  const hasNumbers = shareOf(cut, (record) => record.cellTexts().some((cell) => formOf(cell) === "number")) > 0.5;
  const isTable = hasNumbers && fromFirstFull(rows, width).every(({ cellCount }) => cellCount === width);
  return delimiter !== "\t" && !isTable &&
    cut.every((record) => record.raw().split(delimiter).slice(1).every((part) => part[0] === " "));
}

/** For one column: the comma, so that a row with a cell too many is rejected, unless the values have commas. */
function uncutting(candidates: readonly Candidate[]): Candidate {
  const usual = candidates[0]!;
  if (usual.width === 0 || !cutsOnlyValues(usual)) return usual;
  return candidates.find(({ width }) => width === 0) ?? usual;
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
