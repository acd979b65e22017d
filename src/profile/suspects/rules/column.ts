// All that the values of one column say about it.
import { damageIn } from "./damage.ts";
import { type DateType, learnDates } from "./dates.ts";
import { type FileNulls, learnNulls, mayBeNull } from "./nulls.ts";
import { learnNumbers, type NumberType } from "./numbers.ts";
import { learnShape, type Shape } from "./shapes.ts";
import { spellingRule } from "./spellings.ts";
import { firstOf, type Rule } from "./suspicion.ts";
import { typoRule } from "./typos.ts";
import { type Counted, totalOf } from "./values.ts";
import { addressRule, answerRule, figureRule } from "./words.ts";

/** What the first pass has kept of a column. */
export interface ColumnValues {
  readonly header: string;
  readonly rows: number;
  readonly blanks: number;
  /** `seen` is the part of a count that is no estimate. */
  readonly values: readonly (Counted & { readonly seen: number })[];
  /** How many different values the column has for each of those. It is 1 unless they are a sample. */
  readonly unseen: number;
  /** A value that is not among them may have come about so often. */
  readonly stride: number;
}

export interface TextType {
  readonly kind: "text";
  /** Of a column of codes. Values of other shapes need not all be suspect: `rule` tells. */
  readonly shape: Shape | undefined;
  /** The values that are not suspect, commonest first, where they are few and none is rare. */
  readonly valueSet: string[] | undefined;
  readonly rule: Rule;
}

/** What most of a column's cells have in common. */
export interface ColumnHabits {
  readonly type: NumberType | DateType | TextType;
  /** The spellings of null that are the column's habit, apart from a blank. */
  readonly nullValues: readonly string[];
  /** Nulls are absent, or so rare that each is suspect. */
  readonly isRequired: boolean;
  readonly isNull: (text: string) => boolean;
  /** Takes the trimmed text of any cell, blank ones too. */
  readonly rule: Rule;
}

/** Beside so many spellings of null, a doubtful one is null too. */
const MANY_NULLS = 4;
const MOST_IN_SET = 30;
/** A set is taken to be whole once its rarest value has come so often. */
const LEAST_COUNT_IN_SET = 3;

function learnText(values: ColumnValues["values"], stride: number): TextType {
  const address = addressRule(values);
  const shape = address === undefined ? learnShape(values) : undefined;
  const seen = stride === 1 ? values : values.map(({ text, seen }) => ({ text, count: seen }));
  const spelling = spellingRule(seen);
  const typos = typoRule(spelling === undefined ? seen : seen.filter(({ text }) => spelling(text) === undefined));
  const rule = firstOf(address, answerRule(values), spelling, shape?.rule, figureRule(values), typos);
  const usual = stride === 1 && values.length <= 20 * MOST_IN_SET ? values.filter(({ text }) => !rule(text)) : [];
  const isSet = usual.length > 0 && usual.length <= MOST_IN_SET && totalOf(usual) >= 10 * usual.length &&
    usual.every(({ count }) => count >= LEAST_COUNT_IN_SET);
  const valueSet = isSet ? usual.sort((a, b) => b.count - a.count).map(({ text }) => text) : undefined;
  return { kind: "text", shape, valueSet, rule };
}

/** Tells whether a word such as `None` or `NA` would be in place among the column's other values. */
function doubtfulWords(
  { shape }: TextType,
  proper: readonly Counted[],
  placeholders: readonly Counted[],
  rows: number,
): (text: string) => boolean {
  const counts = new Map(placeholders.map(({ text, count }) => [text, count]));
  const short = proper.filter(({ text }) => text.length <= 3);
  const hasSigns = short.some(({ text }) => !/[\p{L}\d]/u.test(text));
  const hasCountryCodes = short.some(({ text }) => /^[A-Z]{2}$/.test(text));
  const isCapitalized =
    totalOf(proper.filter(({ text }) => text[0] !== text[0]!.toLowerCase())) > 0.9 * totalOf(proper);
  return (text) => {
    const count = counts.get(text) ?? 0;
    if (placeholders.length >= MANY_NULLS && !/^(?:none|unknown|NA)$/i.test(text)) return false;
    // A dash is a value beside a plus.
    if (!/\p{L}/u.test(text) && count <= 0.1 * rows) return hasSigns;
    if (shape !== undefined) {
      return shape.rule(text) === undefined && /^A+$/.test(shape.mask) && text.length === shape.mask.length;
    }
    const isSmallAmongCapitals = text === text.toLowerCase() && isCapitalized;
    if (/^(?:empty|blank|missing|nan)$/.test(text)) {
      return proper.length <= 5 && !isSmallAmongCapitals && count > 0.02 * rows;
    }
    return text === "NA" ? hasCountryCodes : text !== "NaN" && !isSmallAmongCapitals;
  };
}

export function learnColumn(
  { header, rows, blanks, values, unseen, stride }: ColumnValues,
  file: FileNulls,
): ColumnHabits {
  const placeholders = values.filter(({ text }) => mayBeNull(text));
  const proper = values.filter(({ text }) => !mayBeNull(text) && damageIn(text) === undefined);
  const type = learnDates(proper, header, unseen) ?? learnNumbers(proper, header, unseen) ?? learnText(proper, stride);
  const mayBeValue = type.kind === "text" ? doubtfulWords(type, proper, placeholders, rows) : () => false;
  const { nullValues, isRequired, isNull, rule } = learnNulls({ rows, blanks, placeholders, mayBeValue }, file);

  // A category such as None may be misspelled too.
  const categories = placeholders.filter(({ text }) => !isNull(text));
  const words = categories.length > 0 && stride === 1 ? [...proper, ...categories] : [];
  const twins = firstOf(spellingRule(words), typoRule(words));
  const valueRule = firstOf(damageIn, (text: string) => mayBeNull(text) ? undefined : type.rule(text), (text) => {
    const odd = twins(text);
    return mayBeNull(String(odd?.context.suggestion ?? "")) ? odd : undefined;
  });
  return { type, nullValues, isRequired, isNull, rule: (text) => isNull(text) ? rule(text) : valueRule(text) };
}
