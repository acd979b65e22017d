// The builder that takes a column's usual values, and as few of the others as it can.
import { quote, quoteList } from "../../core/quote.ts";
import { builderOf } from "../column_call.ts";
import { TYPE_NOUNS } from "../column_comments.ts";
import type { ColumnProfile, InferredOptions } from "../results.ts";
import { totalOf } from "../suspects/rules/values.ts";
import { gapSentence, habitSentence, share } from "./evidence.ts";
import { type NullRules, nullRulesFor, standInsAmong } from "./nulls.ts";
import { areFew, LEAST_SHARE, type TalliedValue, type Tally } from "./tally.ts";
import { textRuleFor } from "./text_rules.ts";
import { cellOf, type Reading, usualType, usualValues } from "./usual_type.ts";

/** So many spellings of null are listed, at most. */
const MOST_NULL_VALUES = 20;

const isScalar = ({ type }: ColumnProfile): boolean => !["object", "array", "mixed"].includes(type);

/** The values that the column's builder refuses. */
function rejectedBy(
  column: ColumnProfile,
  values: readonly TalliedValue[],
  { isJson, options }: Reading,
): TalliedValue[] {
  const { negative } = options;
  const isNumber = ["integer", "bigint", "float", "decimal"].includes(column.type);
  // With its positions, a builder would cut the value as if it were a line.
  const { start: _start, end: _end, ...spelling } = column.options;
  const parse = builderOf({ ...column, options: { ...isNumber && negative && { negative }, ...spelling } }).build();
  return values.filter((value) => !parse(cellOf(value, isJson)).ok);
}

/** Text takes any placeholder as a value, so only `notNull` can refuse one. */
function nullValuesFor({ required, accepted, refused }: NullRules, takesAnyText: boolean, cells: number): string[] {
  const listed = takesAnyText ? required && areFew(totalOf(refused), cells) ? refused : [] : accepted;
  return listed.slice(0, MOST_NULL_VALUES).map(({ text }) => text);
}

function typeFor(
  tally: Tally,
  usual: readonly TalliedValue[],
  odd: readonly TalliedValue[],
  reading: Reading,
  plain?: ColumnProfile,
): ColumnProfile {
  // A plain profile has seen every value, and not just a sample.
  const isSettled = plain !== undefined && isScalar(plain) && plain.type !== "string" &&
    (tally.isSampled || odd.length === 0);
  if (isSettled) return plain;
  const column = usualType(tally, usual, reading);
  const { type } = tally.habits;
  const hasOtherWidths = type.kind === "number" && type.width !== undefined &&
    usual.every(({ isLiteral }) => !isLiteral) && rejectedBy(column, odd, reading).length < odd.length;
  if (hasOtherWidths) return { ...column, type: "string", min: null, max: null, options: {} };
  // A float without its mark would leave the file's sample to say what a comma means.
  const needsMark = (column.type === "float" || column.type === "decimal") &&
    odd.some(({ text }) => text.includes(","));
  return needsMark ? { ...column, options: { decimal: ".", ...column.options } } : column;
}

/** Whether some odd values would pass only because a builder with `formats` takes ISO 8601 too. */
function hasIsoStrays(column: ColumnProfile, odd: readonly TalliedValue[], reading: Reading): boolean {
  if (column.options.formats === undefined) return false;
  const narrow = { ...column, rules: { required: false, onlyFormats: true, evidence: [] } };
  return rejectedBy(narrow, odd, reading).length > rejectedBy(column, odd, reading).length;
}

/** The values that a builder has to take, and the others that are no nulls. Too many odd ones are usual too. */
function sorted(tally: Tally, rows: number): { usual: TalliedValue[]; odd: TalliedValue[] } {
  const proper = tally.values.filter(({ text }) => !tally.habits.isNull(text));
  const usual = usualValues(tally, rows);
  if (totalOf(usual) < LEAST_SHARE * totalOf(proper)) return { usual: proper, odd: [] };
  const taken = new Set(usual);
  return { usual, odd: proper.filter((value) => !taken.has(value)) };
}

/** Where the column is in the file, and then how its values are spelled. */
function optionsOf(typed: ColumnProfile, plain: ColumnProfile | undefined, nullValues: string[]): InferredOptions {
  const { column, start, end } = plain?.options ?? {};
  const options = { column, start, end, ...typed.options, nullValues: nullValues.length > 0 ? nullValues : undefined };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

function keySentence(values: readonly TalliedValue[], isSampled: boolean): string {
  const counted = isSampled ? "nearly all values" : share(values.length, totalOf(values), "values").toLowerCase();
  return `A key: ${counted} are different.`;
}

/** `plain` is the column as a plain profile has it. Inside a nested value there is none. */
export function strictColumn(tally: Tally, reading: Reading, plain?: ColumnProfile): ColumnProfile {
  const { cells, blanks, values, isKey, isSampled } = tally;
  const { usual, odd } = sorted(tally, reading.rows);
  const nulls = nullRulesFor(tally, reading.rows);
  const typed = typeFor(tally, usual.length > 0 ? usual : values, odd, reading, plain);
  const rule = typed.type === "string" && usual.length > 0 ? textRuleFor(tally, usual, odd) : undefined;

  const takesAnyText = (typed.type === "string" || typed.type === "mixed") && rule === undefined && !isKey;
  // The type may take a usual value for null, as booleans do with NA.
  const words = (typed.options.nullValues ?? []).filter((word) => usual.some(({ text }) => text === word));
  const required = nulls.required && words.length === 0;
  // As null values of a required column, they are rejected and never changed.
  const standIns = required && typed.type !== "string" ? standInsAmong(tally, usual) : [];
  const nullValues = [...words, ...nullValuesFor(nulls, takesAnyText, cells), ...standIns];
  const evidence: string[] = [];
  const onlyFormats = hasIsoStrays(typed, odd, reading);
  const column: ColumnProfile = {
    ...typed,
    nulls: blanks + totalOf(values.filter(({ text }) => nullValues.includes(text))),
    distinctCapped: typed.distinctCapped || isSampled,
    options: optionsOf(typed, plain, nullValues.length > 0 ? [...reading.options.nullValues ?? [], ...nullValues] : []),
    rules: { required, ...rule?.rules, ...isKey && { unique: true }, ...onlyFormats && { onlyFormats }, evidence },
  };

  const rejected = rejectedBy(column, [...rule ? [...usual, ...odd] : odd, ...nulls.refused], reading);
  const { unit } = column.options;
  if (rule !== undefined || rejected.length > 0 || unit !== plain?.options.unit) {
    const spelling = unit !== undefined ? ` in ${quote(unit)}` : onlyFormats ? " in this format" : "";
    const habit = rule?.habit ?? `are ${TYPE_NOUNS[column.type]}${spelling}`;
    evidence.push(habitSentence(habit, totalOf(values) - totalOf(nulls.accepted), rejected, isSampled));
  }
  if (onlyFormats) evidence.push("It refuses ISO 8601, in which --valid writes them.");
  if (standIns.length > 0) evidence.push(`It refuses ${quoteList(standIns, "and")}, which may mean "missing".`);
  if (required && blanks > 0) evidence.push(gapSentence(blanks, cells));
  if (isKey) evidence.push(keySentence(usual, isSampled));
  return column;
}
