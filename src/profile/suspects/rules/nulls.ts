// Blank cells, and texts that stand in for a missing value.
import { quote } from "../../../core/quote.ts";
import { isDigit } from "../../../core/text.ts";
import { type Rule, suspicion } from "./suspicion.ts";
import { type Counted, isRare, totalOf } from "./values.ts";

/** Programs write these for null, and then always the same one. */
const WRITTEN_BY_TOOLS = /^(?:NA|NULL|null|\\N|NaN|nan|NaT|None|nil|<NA>|#N\/A|\.|\.\.)$/;
/** These are never a value. */
const NEVER_VALUES =
  /^(?:#?n\/a|n\.a\.?|n\\a|null|undefined|\\n|\?+|\.+|[(<[{](?:null|blank|empty|none|missing|na)[)>\]}])$/i;
/** Among words, these may be categories or names: no damage, an unknown species, Namibia. */
const MAYBE_VALUES =
  /^(?:na|nan|nat|nil|none|empty|blank|missing|unknown|unk|tbd|tba|n\/?d|n\.d\.|no data|no value|not (?:available|applicable|known|given|provided|specified|reported)|[-–—_*]+|x{3,})$/i;
const LONGEST_NULL = "not applicable".length;

/** A column with more blanks is optional. */
const RARE_BLANKS = 0.01;
const LEAST_ROWS_FOR_BLANK = 50;
/** A placeholder in more of the cells is the column's way to say null. */
const MOST_PLACEHOLDERS = 0.4;
/** A spelling is the usual one if so many of the nulls have it. */
const LEAST_USUAL_SHARE = 0.6;

export const mayBeNull = (text: string): boolean =>
  text.length <= LONGEST_NULL && !isDigit(text.charCodeAt(0)) && (NEVER_VALUES.test(text) || MAYBE_VALUES.test(text));

/** How the whole file writes null. */
export interface FileNulls {
  /** The spelling that most columns with nulls have, if several agree. Blank is `""`. */
  readonly usual: string | undefined;
}

export interface ColumnNulls {
  readonly rows: number;
  readonly blanks: number;
  /** The values for which `mayBeNull` holds. */
  readonly placeholders: readonly Counted[];
  /** Whether such a word would be in place among the column's other values. */
  readonly mayBeValue: (text: string) => boolean;
}

export interface NullFindings {
  /** The spellings of null that are the column's habit, apart from a blank. */
  readonly nullValues: string[];
  /** Nulls are absent, or so rare that each is suspect. */
  readonly isRequired: boolean;
  readonly isNull: (text: string) => boolean;
  /** For the texts that are null. */
  readonly rule: Rule;
}

export function fileNulls(columns: readonly Pick<ColumnNulls, "blanks" | "placeholders">[]): FileNulls {
  const votes = new Map<string, number>();
  for (const { blanks, placeholders } of columns) {
    const [usual] = [{ text: "", count: blanks }, ...placeholders].sort((a, b) => b.count - a.count);
    if (usual!.count > 1) votes.set(usual!.text, (votes.get(usual!.text) ?? 0) + 1);
  }
  const [first] = [...votes].sort((a, b) => b[1] - a[1]);
  return { usual: first !== undefined && first[1] >= (first[0] === "" ? 1 : 3) ? first[0] : undefined };
}

export function learnNulls({ rows, blanks, placeholders, mayBeValue }: ColumnNulls, file: FileNulls): NullFindings {
  const isNull = (text: string): boolean =>
    text === "" || mayBeNull(text) && (NEVER_VALUES.test(text) || !mayBeValue(text));
  const spellings = [{ text: "", count: blanks }, ...placeholders.filter(({ text }) => isNull(text))]
    .sort((a, b) => b.count - a.count);
  const nulls = totalOf(spellings);
  const usual = spellings[0]!;
  const filled = { matching: rows - nulls, total: rows };
  const hasUsual = usual.count > 1 && usual.count >= LEAST_USUAL_SHARE * nulls;
  const isHabit = ({ text, count }: Counted): boolean =>
    text === "" || count > MOST_PLACEHOLDERS * rows ||
    hasUsual && text === usual.text && (text === file.usual || WRITTEN_BY_TOOLS.test(text));
  const habits = spellings.filter(isHabit);
  const isRequired = nulls === 0 ||
    isRare(totalOf(habits), rows, RARE_BLANKS, LEAST_ROWS_FOR_BLANK) && rows >= LEAST_ROWS_FOR_BLANK;
  const accepted = new Set(isRequired ? [] : habits.map(({ text }) => text));
  // Among many spellings of null, a blank is one more, unless it is the commonest by far.
  const isBlankOdd = spellings.filter(({ count }) => count > 0).length > 3 && blanks < 0.4 * nulls;
  if (isBlankOdd) accepted.delete("");

  const blank = suspicion("MISSING_VALUE", "is blank", filled, "rows have a value here");
  const placeholder = accepted.has(usual.text) && usual.count > 1
    ? suspicion(
      "PLACEHOLDER",
      "is another spelling of null",
      { matching: usual.count, total: nulls },
      `missing values are ${usual.text === "" ? "blank" : quote(usual.text)}`,
      { suggestion: usual.text },
    )
    : suspicion("PLACEHOLDER", "stands in for a missing value", filled, "rows have a value here");
  return {
    nullValues: [...accepted].filter((text) => text !== ""),
    isRequired,
    isNull,
    rule: (text) => accepted.has(text) ? undefined : text === "" ? blank : placeholder,
  };
}
