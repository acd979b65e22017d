// What a generated module says about each column.
import { countOf, cut, printable, quote, quoteList } from "../core/quote.ts";
import type { ColumnProfile, ColumnType } from "./results.ts";
import { commentLines } from "./source_text.ts";
import { namesId } from "./words.ts";

/** With fewer values, their range and their being all different say little about the next file. */
const ENOUGH_VALUES = 30;
/** In characters, for a comment at the end of a line. */
const LONGEST_LIST = 50;
const LONGEST_EXAMPLE = 24;

export const TYPE_NOUNS: Record<ColumnType, string> = {
  integer: "whole numbers",
  bigint: "whole numbers",
  float: "numbers",
  decimal: "numbers",
  boolean: "booleans",
  date: "dates",
  time: "times",
  datetime: "datetimes",
  string: "text",
  object: "objects",
  array: "arrays",
  mixed: "values of several types",
};

/** Items have no line of their own, so what there is to say of them follows their collection's. */
function sentencesOn({ type, note, strictType, rules }: ColumnProfile): string[] {
  const ofItems = rules?.items ? sentencesOn(rules.items) : [];
  return [
    ...note === undefined ? [] : [`${type === "string" ? "Text, as" : "As numbers,"} ${note}.`],
    ...strictType && strictType !== type ? [`Mostly ${TYPE_NOUNS[strictType]}, which --strict would ask for.`] : [],
    ...rules?.evidence ?? [],
    ...ofItems.length > 0 && !rules?.items?.rules?.items ? ["Of the items:"] : [],
    ...ofItems,
  ];
}

/** The lines of a column, with its comments. `rows` is unknown inside an object. */
export function commented(lines: string[], column: ColumnProfile, depth: number, rows?: number): string[] {
  const sentences = sentencesOn(column).join(" ");
  if (sentences !== "") return [...commentLines(sentences, depth), ...lines];
  const isDescribed = rows === undefined || column.rules?.fields || column.rules?.items;
  const seen = isDescribed ? undefined : whatWasSeen(column, rows - column.nulls);
  return seen === undefined ? lines : [...lines.slice(0, -1), `${lines.at(-1)} // ${printable(seen)}`];
}

/** What would help to tighten the column. */
function whatWasSeen(column: ColumnProfile, values: number): string | undefined {
  const { name, type, distinct, distinctCapped, examples, min, max } = column;
  if (values === 0) return "no values";
  if (type === "object" || type === "array") return `${type}s${column.strictType ? ", which --strict describes" : ""}`;
  if (type === "mixed") return TYPE_NOUNS.mixed;
  if (values < ENOUGH_VALUES || type === "boolean") return undefined;
  const isUnique = distinct === values;
  if (type !== "string") {
    const [from, to] = [min, max].map((bound) => cut(String(bound)).replace("+00:00", "Z"));
    return from === to
      ? `always ${from}`
      : `from ${from} to ${to}${isUnique && namesId(name) ? ", all different" : ""}`;
  }
  const choices = quoteList(examples, "or");
  if (distinct === examples.length && choices.length <= LONGEST_LIST) {
    return `${distinct === 1 ? "always" : "one of"} ${choices}`;
  }
  const count = isUnique ? "all different" : `${distinctCapped ? "over " : ""}${countOf(distinct, "value")}`;
  const example = examples.find(({ length }) => length <= LONGEST_EXAMPLE);
  return example === undefined ? count : `${count}, like ${quote(example)}`;
}
