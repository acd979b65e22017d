// Settles a column's type once the whole file has been seen.
import { canonicalText } from "../core/kinds.ts";
import { countOf, quote, quoteList } from "../core/quote.ts";
import type { NumberMarks } from "../parsers/numbers/numeral.ts";
import { areVersions, twinsAmong } from "./codes.ts";
import { type ColumnSurvey, MOST_EXAMPLES } from "./column_survey.ts";
import type { DateReading } from "./dates.ts";
import type { NumberSurvey } from "./numbers.ts";
import type { ColumnProfile } from "./results.ts";
import { areBooleans, namesCode, namesDottedCode } from "./words.ts";

/** What the rest of the file says about a column. */
export interface FileFacts {
  readonly rows: number;
  readonly isJson: boolean;
  readonly sampleEnd: number;
  readonly marks: NumberMarks | undefined;
  readonly nullValues: readonly string[];
  /** `twoDigitYearStart` is set. */
  readonly hasCentury: boolean;
}

type Verdict = Pick<ColumnProfile, "type"> & Partial<Pick<ColumnProfile, "min" | "max" | "options" | "note">>;

/** After so many values of one type, a value of another is likelier a slip than the column's nature. */
const LONG_RUN = 20;

const text = (note: string): Verdict => ({ type: "string", note });

export function columnProfile(name: string, survey: ColumnSurvey, file: FileFacts): ColumnProfile {
  const { type, min = null, max = null, options = {}, note } = verdictOn(survey, file);
  const { counts: { values, distinct, capped, placeholders }, examples, texts } = survey;
  const words = [...placeholders.keys()];
  const column = {
    name,
    type,
    nulls: file.rows - values,
    distinct,
    distinctCapped: capped,
    min,
    max,
    examples,
    options,
    ...note !== undefined && { note },
  };
  if (type !== "string" && type !== "mixed") {
    return words.length === 0
      ? column
      : { ...column, options: { ...options, nullValues: [...file.nullValues, ...words] } };
  }
  // Among text, NA may be Namibia.
  for (const word of words) texts.add(word);
  return {
    ...column,
    nulls: [...placeholders.values()].reduce((nulls, times) => nulls - times, column.nulls),
    distinct: distinct + words.length,
    ...type === "string" && { min: texts.min ?? null, max: texts.max ?? null },
    examples: [...examples, ...words].slice(0, MOST_EXAMPLES),
  };
}

/** The column's numbers, unless it has none or they are something else. JSON has numbers, so its text is text. */
export function numbersOf(survey: ColumnSurvey, isJson: boolean): NumberSurvey | undefined {
  return survey.counts.values === 0 || survey.dates || isJson && !survey.kinds.has("number")
    ? undefined
    : survey.numbers;
}

function verdictOn(survey: ColumnSurvey, file: FileFacts): Verdict {
  const { counts, kinds, dates, booleanWords, stray } = survey;
  if (counts.values === 0) return { type: "string" };
  const isAllText = kinds.size === 1 && kinds.has("string");
  const numbers = numbersOf(survey, file.isJson);
  if (dates) return dateVerdict(dates.readings!, file);
  if (booleanWords && (kinds.has("boolean") || !file.isJson) && areBooleans(booleanWords)) return { type: "boolean" };
  if (numbers) {
    const verdict = numberVerdict(numbers, isAllText ? survey : undefined, file);
    if (isAllText || verdict.type !== "string") return verdict;
  }
  if (!isAllText) {
    return { type: kinds.size > 1 ? "mixed" : kinds.has("Object") ? "object" : kinds.has("Array") ? "array" : "mixed" };
  }
  if (stray === undefined || stray.after < LONG_RUN || file.isJson && stray.among === "number") {
    return { type: "string" };
  }
  return text(`${quote(stray.text)} on line ${stray.line} is unlike the ${countOf(stray.after, stray.among)} above it`);
}

function numberVerdict(
  numbers: NumberSurvey,
  textColumn: ColumnSurvey | undefined,
  { marks, sampleEnd }: FileFacts,
): Verdict {
  const { affixes, codes, doubtful, pointShownAt, evidence } = numbers;
  const { header = "", numerals = [] } = textColumn ?? {};
  const has = (text: string): boolean => textColumn!.counts.has(text);
  const { unit, negative } = affixes;
  const mayBeCode = unit === undefined && negative === undefined;
  const reason = affixes.doubt ?? (mayBeCode ? codes.reason(header) : undefined);
  if (reason !== undefined) return text(reason);
  const reading = numbers.choose(marks);
  if (reading === undefined) {
    if (numbers.readings.length > 1) {
      const doubt = `the mark in ${quote(doubtful)} may be a decimal mark or group digits`;
      return text(`${doubt}: use FloatParser with decimal or thousands`);
    }
    const marked = evidence.findLast((text) => /[.,]/.test(text));
    const doubt = `other columns have decimal points, unlike ${quote(marked)}`;
    return text(`${doubt}: use FloatParser with decimal: "," if it is a number`);
  }
  const { decimal, thousands, grouping, extremes } = reading;
  const type = affixes.isMoney ? "decimal" : reading.type;
  const isWhole = type === "integer" || type === "bigint";
  if (mayBeCode && isWhole && namesCode(header)) return text("the header names a code, which may begin with a zero");
  const twins = isWhole || !mayBeCode ? undefined : twinsAmong(numerals, decimal, has);
  if (
    mayBeCode && !isWhole && decimal === "." &&
    (namesDottedCode(header) || twins && numerals.length === textColumn!.counts.distinct && areVersions(numerals))
  ) {
    return text(
      twins ? `${quoteList(twins, "and")} would be one number` : "the header names a code, in which 1.10 is not 1.1",
    );
  }
  const bound = (value: unknown): number | string =>
    typeof value === "number" && (type === "integer" || type === "float") ? value + 0 : canonicalText(value);
  // A RowParser may refuse `1.250` unless its own sample shows what the point means.
  const statesDecimal = !isWhole && (decimal === "," || doubtful !== undefined && pointShownAt > sampleEnd);
  return {
    type,
    min: bound(extremes.min),
    max: bound(extremes.max),
    options: {
      ...statesDecimal && { decimal },
      ...thousands !== undefined && { thousands },
      ...grouping && { grouping },
      ...unit && { unit },
      ...negative && { negative },
    },
    ...twins && { note: `${quoteList(twins, "and")} are one value: use StringParser if they are codes` },
  };
}

function dateVerdict(readings: readonly DateReading[], { hasCentury }: FileFacts): Verdict {
  const { type, formats, datePart, lacksOffset, range } = readings[0]!;
  const isAmbiguous = formats !== undefined && readings.length > 1;
  if (isAmbiguous || datePart.includes("%y") && !hasCentury) {
    const doubt = isAmbiguous ? "nothing shows which of day and month comes first" : "the years have no century";
    const choices = readings.map(({ formats = [] }) =>
      formats.length === 1 ? quote(formats[0]) : `[${formats.map(quote).join(", ")}]`
    );
    const builder = `${type === "date" ? "DateParser" : "DatetimeParser"} with formats: ${choices.join(" or ")}`;
    return text(`${doubt}: ${isAmbiguous ? "" : "set twoDigitYearStart, or "}use ${builder}`);
  }
  return {
    type,
    ...range,
    options: { ...formats && { formats }, ...type === "datetime" && lacksOffset && { timeZone: "UTC" } },
  };
}
