// Describes nested values from their surveys. One place may have several, where an object's keys are data.
import { MAX_TEXT_LENGTH } from "../../parsers/limited_type.ts";
import { TYPE_NOUNS } from "../column_comments.ts";
import type { ColumnProfile, ColumnRules } from "../results.ts";
import { gapSentence, share } from "./evidence.ts";
import type { NestedSurvey } from "./nested_survey.ts";
import { strictColumn } from "./strict_column.ts";
import { areFew, type Tally, tallyOf, valuesIn } from "./tally.ts";

type Surveys = readonly NestedSurvey[];

/** Keys such as `17`, `2024-01-31` or a UUID. */
const DATA_KEY = /^[\d\W_]+$|^\d{4}-\d\d|^[\da-f-]{16,}$/i;
/** From so many keys on, those that few objects share are data too. */
const LEAST_SPARSE_KEYS = 30;
const SPARSE_SHARE = 0.1;
/** With fewer objects, one that lacks a key says that any may. */
const LEAST_FOR_GAP = 50;

const sum = (surveys: Surveys, countOf: (survey: NestedSurvey) => number): number =>
  surveys.reduce((total, survey) => total + countOf(survey), 0);

function scalarsAt(name: string, surveys: Surveys, cells: number, blanks: number): Tally {
  const values = surveys.flatMap(({ scalars, firstFraction }) => {
    const listed = scalars ? valuesIn(scalars.dictionary, scalars.spread) : [];
    if (!scalars?.dictionary.isSampled || firstFraction === undefined) return listed;
    return [...listed, { text: String(firstFraction), count: 1, seen: 1, isLiteral: true, isSpread: false }];
  });
  const stride = surveys.reduce((most, { scalars }) => Math.max(most, scalars?.dictionary.stride ?? 1), 1);
  return tallyOf(name, values, cells, blanks, stride);
}

/** `cells` is how many values the place would have if no key were missing. */
function columnAt(name: string, surveys: Surveys, cells: number, rows: number): ColumnProfile {
  const filled = sum(surveys, ({ objects, arrays, scalars }) => objects + arrays + (scalars?.dictionary.filled ?? 0));
  const nested = sum(surveys, ({ objects, arrays }) => objects + arrays);
  const unknown = {
    name,
    nulls: cells - filled,
    distinct: 0,
    distinctCapped: filled > 0,
    min: null,
    max: null,
    examples: [],
    options: {},
  };
  if (filled === 0) {
    return { ...unknown, type: "mixed", rules: { required: false, evidence: ["No values were seen."] } };
  }
  if (!areFew(nested, filled, rows)) return nestedColumn({ ...unknown, type: "mixed" }, surveys, cells, rows);
  // A file's options do not reach inside a nested value.
  const column = strictColumn(scalarsAt(name, surveys, cells, cells - filled), {
    rows,
    isJson: true,
    marks: undefined,
    options: {},
  });
  if (nested > 0) column.rules!.evidence.push(`${share(filled - nested, filled, "values")} are no object or array.`);
  return column;
}

function insideObjects(surveys: Surveys, objects: number, rows: number): Pick<ColumnRules, "fields" | "items"> {
  const byKey = new Map<string, NestedSurvey[]>();
  for (const { fields } of surveys) {
    for (const [key, field] of fields) {
      if (!byKey.has(key)) byKey.set(key, []);
      byKey.get(key)!.push(field);
    }
  }
  const others = surveys.flatMap(({ otherFields }) => otherFields ?? []);
  const all = [...[...byKey.values()].flat(), ...others];
  const members = sum(all, ({ count }) => count);
  const areData = others.length > 0 || [...byKey.keys()].every((key) => DATA_KEY.test(key)) ||
    byKey.size >= LEAST_SPARSE_KEYS && members < SPARSE_SHARE * byKey.size * objects;
  if (areData) return { items: columnAt("", all, members, rows) };
  return { fields: [...byKey].map(([key, fields]) => columnAt(key, fields, objects, rows)) };
}

/** The column as objects or as arrays, if nearly all its values are. Otherwise it takes any value. */
export function nestedColumn(column: ColumnProfile, surveys: Surveys, cells: number, rows: number): ColumnProfile {
  const [objects, arrays] = [sum(surveys, ({ objects }) => objects), sum(surveys, ({ arrays }) => arrays)];
  const [type, matching] = objects > arrays ? ["object", objects] as const : ["array", arrays] as const;
  const filled = cells - column.nulls;
  const required = column.nulls === 0 || cells >= LEAST_FOR_GAP && areFew(column.nulls, cells, rows);
  const evidence = required && column.nulls > 0 ? [gapSentence(column.nulls, cells)] : [];
  if (!areFew(filled - matching, filled, rows)) return { ...column, type: "mixed", rules: { required, evidence } };
  if (surveys.some(({ isCut }) => isCut)) {
    evidence.push("It holds more levels or keys than are described.");
    return { ...column, type: matching === filled ? type : "mixed", rules: { required, evidence } };
  }
  if (matching < filled) evidence.unshift(`${share(matching, filled, "values")} are ${TYPE_NOUNS[type]}.`);
  const items = surveys.flatMap(({ items }) => items ?? []);
  const inside = type === "object"
    ? insideObjects(surveys, objects, rows)
    : { items: columnAt("", items, sum(items, ({ count }) => count), rows) };
  const longest = surveys.reduce((most, { longest }) => Math.max(most, longest), 0);
  const limit = inside.items && 2 * longest > MAX_TEXT_LENGTH && { maxLength: 10 ** String(2 * longest).length };
  return { ...column, type, options: {}, rules: { required, ...inside, ...limit, evidence } };
}
