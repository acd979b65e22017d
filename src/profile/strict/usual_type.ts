// The type of a column's usual values: what a plain profile makes of them once the suspect ones are left out.
import { JsonNumber } from "../../parsers/numbers/json_number.ts";
import type { ReadOptions } from "../../reader/options.ts";
import { TypedCell } from "../../reader/source/typed_cell.ts";
import { RecordBuffer } from "../batch/record_buffer.ts";
import type { ColumnSurvey } from "../column_survey.ts";
import { FileSurvey } from "../file_survey.ts";
import type { ColumnProfile } from "../results.ts";
import { quantityOf } from "../suspects/rules/quantity.ts";
import { areOneUnit } from "../suspects/rules/units.ts";
import { groupBy, totalOf } from "../suspects/rules/values.ts";
import { columnProfile, type FileFacts, numbersOf } from "../verdict.ts";
import { isBooleanWord } from "../words.ts";
import { areFew, areMany, LEAST_SHARE, type TalliedValue, type Tally } from "./tally.ts";

/** What the rest of the file says about how a column is read. */
export interface Reading extends Pick<FileFacts, "rows" | "isJson" | "marks"> {
  readonly options: Pick<ReadOptions, "negative" | "twoDigitYearStart" | "nullValues">;
}

const NUMERAL = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** Not `1st`, `1990s` or `12A`, whose letters are part of a label. */
const UNIT = /^(?!(?:th|s|[A-Z]|[apAP]\.?[mM]\.?)$)[\p{L}°][\p{L}°²³/.]{0,11}$/u;
/** A second unit in so many of the values is meant, and the column stays text. */
const LEAST_SECOND_UNIT = 0.15;
/** A word that is so many times rarer than its near twin is a misspelling, however often it comes. */
const TWIN_RATIO = 10;
/** Shorter codes are near each other by chance, as `mb` and `md` are. */
const SHORTEST_WORD = 5;

/** The cell that had this text. Of an object or an array, only the kind is known. */
export function cellOf({ text, isLiteral }: TalliedValue, isJson: boolean): unknown {
  if (!isLiteral) return text;
  if (text === "[…]" || text === "{…}") return text === "[…]" ? [] : {};
  if (text === "true" || text === "false") return text === "true";
  if (!isJson || !NUMERAL.test(text)) return new TypedCell("number", text, text);
  return String(Number(text)) === text && Math.abs(Number(text)) < 2 ** 53 ? Number(text) : new JsonNumber(text);
}

/** `7E5` is a code to a plain profile, and `5.4E849` overflows. One of either would make its column text. */
const hasStrayE = (text: string): boolean =>
  /^[+-]?\d+e\d+$/i.test(text) || /\d\.?e/i.test(text) && Math.abs(Number(text)) === Infinity;

function isUsual({ text, count }: TalliedValue, habits: Tally["habits"], total: number): boolean {
  if (habits.type.kind === "number" && hasStrayE(text) && !areMany(count, total)) return false;
  const suspicion = habits.rule(text);
  // A schema states no range, so a value far from the others is usual.
  if (suspicion === undefined || suspicion.code === "OUTLIER" || suspicion.code === "PLACEHOLDER") return true;
  // Among words, a frequent one is a category of its own, even if it resembles another.
  const { suggestion, matching } = suspicion.context;
  const isRespelled = text.toLowerCase() === String(suggestion).toLowerCase() ||
    suspicion.code === "LIKELY_TYPO" && text.length >= SHORTEST_WORD && Number(matching) >= TWIN_RATIO * count;
  return habits.type.kind === "text" && areMany(count, total) && !isRespelled && suspicion.code !== "DAMAGED_VALUE";
}

/** A builder has one unit. The values in the commonest, unless another is frequent too or they are like `3K` and `2M`. */
function inOneUnit({ type }: Tally["habits"], values: TalliedValue[]): TalliedValue[] {
  if (type.kind !== "number" || type.unit === undefined || /^[KMB]$/i.test(type.unit)) return values;
  const [first, ...others] = groupBy(values, ({ text }) => quantityOf(text)?.frame ?? "");
  const total = totalOf(values);
  // Words and plurals, as in "1 hour" and "2 hours", are in place.
  const areStrays = first !== undefined &&
    others.every(({ key, count }) => key !== "" && !areOneUnit(key, first.key) && count < LEAST_SECOND_UNIT * total);
  return areStrays ? first.values : values;
}

/** Most values are one pair of words, and others such as `Y` and `N` show that no third answer is meant. */
function booleansAmong(values: readonly TalliedValue[]): TalliedValue[] | undefined {
  const words = values.filter(({ text }) => isBooleanWord(text));
  const pair = [/^(?:yes|no)$/i, /^(?:true|false)$/i].map((form) => words.filter(({ text }) => form.test(text)))
    .find((pair) => totalOf(pair) >= LEAST_SHARE * totalOf(values));
  return pair !== undefined && words.length >= pair.length + 2 ? pair : undefined;
}

/** The values that are no nulls, and that break no habit of type or spelling. */
export function usualValues({ values, habits }: Tally, rows: number): TalliedValue[] {
  const proper = values.filter(({ text }) => !habits.isNull(text));
  const total = totalOf(proper);
  const usual = (habits.type.kind === "text" ? booleansAmong(proper) : undefined) ??
    inOneUnit(habits, proper.filter((value) => isUsual(value, habits, total)));
  const literals = usual.filter(({ isLiteral }) => isLiteral);
  const hasStrayText = areFew(totalOf(usual) - totalOf(literals), totalOf(usual), rows);
  return hasStrayText ? literals : usual;
}

function surveyOf(name: string, cells: readonly unknown[], options: Reading["options"]): ColumnSurvey {
  const survey = new FileSurvey(options);
  survey.addColumn(name);
  const buffer = new RecordBuffer((bySlot, lineOf) => survey.takeBatch(bySlot, lineOf));
  for (const cell of cells) {
    buffer.begin(1, 0, 0);
    buffer.add(0, cell);
  }
  buffer.flush();
  return survey.columns[0]!;
}

function profileOf(name: string, cells: readonly unknown[], { isJson, marks, options }: Reading): ColumnProfile {
  const survey = surveyOf(name, cells, options);
  // The values have no lines here.
  survey.stray = undefined;
  const hasCentury = options.twoDigitYearStart !== undefined;
  return columnProfile(name, survey, { rows: cells.length, isJson, marks, hasCentury, sampleEnd: 0, nullValues: [] });
}

/** The numbers without their unit, if all have one such as `oz`. A plain profile knows only `%` and currencies. */
function withoutUnit(
  { type }: Tally["habits"],
  usual: readonly TalliedValue[],
): { unit: string; texts: string[] } | undefined {
  const unit = type.kind === "number" ? type.unit : undefined;
  if (unit === undefined || !UNIT.test(unit) || !usual.every(({ text }) => text.endsWith(unit))) return undefined;
  return { unit, texts: usual.map(({ text }) => text.slice(0, -unit.length)) };
}

/** The usual values that show which marks the file's numbers have. */
export function markEvidence(tally: Tally, { rows, isJson, options }: Omit<Reading, "marks">): readonly string[] {
  if (tally.habits.type.kind !== "number") return [];
  const usual = usualValues(tally, rows);
  const cells = withoutUnit(tally.habits, usual)?.texts ?? usual.map((value) => cellOf(value, isJson));
  return numbersOf(surveyOf(tally.name, cells, options), isJson)?.evidence ?? [];
}

/** It has no nulls and no rules yet. */
export function usualType({ name, habits }: Tally, usual: readonly TalliedValue[], reading: Reading): ColumnProfile {
  const column = profileOf(name, usual.map((value) => cellOf(value, reading.isJson)), reading);
  const measured = column.type === "string" ? withoutUnit(habits, usual) : undefined;
  if (measured === undefined) return column;
  const bare = profileOf("", measured.texts, { ...reading, isJson: false });
  if (bare.type !== "integer" && bare.type !== "float" || bare.options.unit !== undefined) return column;
  return { ...bare, name, examples: column.examples, options: { ...bare.options, unit: measured.unit } };
}
