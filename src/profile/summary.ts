import { countOf, quote, quoteList } from "../core/quote.ts";
import { wordedNote } from "../core/wording.ts";
import type { Report } from "../engine/results.ts";
import { detectNumberMarks } from "../reader/detect/number_marks.ts";
import { type Note, Notes } from "../reader/notes.ts";
import type { ReadOptions } from "../reader/options.ts";
import type { CellReader } from "./cell_reader.ts";
import { builderOf } from "./column_call.ts";
import type { ColumnSurvey } from "./column_survey.ts";
import type { FileSurvey } from "./file_survey.ts";
import { repeatedHeaders, uniqueNames } from "../reader/layout/repeats.ts";
import { positionsOf } from "./fixed_survey.ts";
import type { ColumnProfile, Profile } from "./results.ts";
import { columnProfile, numbersOf } from "./verdict.ts";

/** They steer one run, and say nothing about the file. */
const RUN_OPTIONS = ["signal", "onProgress", "stopOnError", "maxIssues", "compile", "hints", "messages"];

const hasContent = ({ header, counts }: ColumnSurvey): boolean =>
  header !== "" || counts.values > 0 || counts.placeholders.size > 0;

/** The columns as their surveys have them. */
export interface Described extends Pick<Profile, "columns" | "rows" | "dialect" | "options"> {
  /** Where each stands among the survey's columns, which include those that were left out. */
  readonly slots: readonly number[];
}

/** The profile of a file that has been read. */
export function summarize(
  survey: FileSurvey,
  reader: CellReader,
  report: Report,
  declared: ReadOptions,
  refine: (plain: Described) => ColumnProfile[] = ({ columns }) => columns,
): Profile {
  survey.flush();
  const { dialect, valid: rows } = report;
  const isJson = dialect.format === "json";
  const hasHeader = dialect.headerLine !== undefined;
  const notes = report.notes.map((note) => ({ ...note }));

  const headers = survey.columns.map(({ header }) => header);
  const filled = survey.columns.filter(hasContent);
  const positions = reader.fixedTable && positionsOf(reader.fixedTable);
  const isByName = isJson || hasHeader && positions === undefined;
  const repeated = repeatedHeaders(headers).filter((name) => name !== "");
  if (repeated.length > 0) {
    const message = `The header repeats ${quoteList(repeated, "and")}, so only their order tells those columns apart`;
    notes.push({ code: "REPEATED_HEADERS", message });
  }
  if (isByName && filled.length < headers.length) {
    const message = `Left out ${countOf(headers.length - filled.length, "column")} with neither a name nor a value`;
    notes.push({ code: "EXTRA_COLUMNS", message });
  }

  const numberNotes = new Notes();
  const evidence = filled.map((column) => numbersOf(column, isJson)?.evidence ?? []);
  const marks = detectNumberMarks(evidence, dialect.delimiter, numberNotes);
  const file = {
    rows,
    isJson,
    sampleEnd: reader.sampleEnd,
    marks,
    nullValues: declared.nullValues ?? [],
    hasCentury: declared.twoDigitYearStart !== undefined,
  };
  const names = uniqueNames(headers);
  const hasLoneBlank = isByName && headers.filter((header) => header === "").length === 1;
  const slots = survey.columns.flatMap((column, slot) => isByName && !hasContent(column) ? [] : slot);
  const plainColumns = slots.map((slot) => {
    const column = survey.columns[slot]!;
    const described = columnProfile(names[slot]!, column, file);
    const place = positions?.[slot] ?? (hasLoneBlank && column.header === "" && { column: "" });
    return { ...described, options: { ...place, ...described.options } };
  });

  const options = readOptions(declared, report);
  const columns = refine({ columns: plainColumns, slots, rows, dialect, options });

  notes.push(...numberNotes.list(), ...columns.flatMap(notesOn));
  if (hasHeader && isByName && readsAsRow(plainColumns, filled.map(({ header }) => header))) {
    const message = `The header on line ${dialect.headerLine} reads as a row: set header: false if it is one`;
    notes.push({ code: "DOUBTFUL_HEADER", message });
  }
  const sign = isJson || positions || declared.delimiter !== undefined ? undefined : missedDelimiter(survey.columns);
  if (sign !== undefined) {
    const message = `Read one column: set delimiter: ${quote(sign)} if that stands between cells`;
    notes.push({ code: "DOUBTFUL_DELIMITER", message });
  }
  return {
    dialect: { ...dialect },
    rows,
    notes: notes.map((note) => wordedNote(note, declared)),
    columns,
    options,
    report,
  };
}

/** What was declared about the file, and its format. The encoding and a title are left to be detected again. */
function readOptions(
  declared: ReadOptions,
  { dialect: { format, delimiter, headerLine }, notes }: Report,
): Profile["options"] {
  const options = Object.fromEntries(Object.entries(declared).filter(([name]) => !RUN_OPTIONS.includes(name)));
  const startsWithRow = notes.some(({ code }) => code === "DOUBTFUL_HEADER");
  const needsDelimiter = delimiter !== undefined && (delimiter !== "," || startsWithRow || declared.header === false);
  return structuredClone({
    ...format === "json" && { format },
    ...needsDelimiter && { delimiter },
    ...startsWithRow && { header: false },
    ...format === "fixed-width" && headerLine !== undefined && { header: true },
    ...options,
  });
}

function notesOn(
  { name, type, options: { formats, timeZone, unit, negative, nullValues }, note }: ColumnProfile,
): Note[] {
  const column = quote(name);
  return [
    note && type === "string" && { code: "KEPT_AS_TEXT", message: `Kept ${column} as text, as ${note}` },
    note && type !== "string" && { code: "MERGED_VALUES", message: `Read ${column} as numbers, so ${note}` },
    formats && { code: "DATE_FORMAT", message: `Read ${column} in the format ${quoteList(formats, "or")}` },
    unit && { code: "NUMBER_FORMAT", message: `Read ${column} without its unit ${quote(unit)}` },
    negative && { code: "NUMBER_FORMAT", message: `Read ${column} with negative: ${quote(negative)}` },
    timeZone && { code: "TIME_ZONE", message: `Read ${column} as ${timeZone} where it has no offset` },
    nullValues && { code: "NULL_VALUES", message: `Read ${quoteList(nullValues, "and")} in ${column} as null` },
  ].filter((entry) => typeof entry === "object");
}

/** Whether each typed column would take its header for a value. Years are common enough as real headers. */
function readsAsRow(columns: readonly ColumnProfile[], headers: readonly string[]): boolean {
  const typed = columns.map((column, index) => ({ column, header: headers[index]! }))
    .filter(({ column: { type }, header }) => type !== "string" && type !== "boolean" && header !== "");
  const areYears = typed.length > 1 && typed.every(({ header }) => /^(?:1[89]|20)\d\d$/.test(header));
  return typed.length > 0 && !areYears && typed.every(({ column, header }) => {
    // A header of 1.5 over whole numbers is a row all the same.
    const type = column.type === "integer" ? "float" : column.type;
    return builderOf({ ...column, type }).build()(header).ok;
  });
}

/** A sign that is too common in text to be detected, but that stands in every line seen of a lone column. */
function missedDelimiter([column, second]: readonly ColumnSurvey[]): string | undefined {
  if (column === undefined || second !== undefined || column.dates || column.examples.length === 0) return undefined;
  const lines = [column.header, ...column.examples].filter((line) => line !== "");
  return [..."^~: "].find((sign) => lines.every((line) => line.includes(sign)));
}
