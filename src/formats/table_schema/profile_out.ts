import { Fault } from "../../core/fault.ts";
import { demand } from "../../core/options.ts";
import { quote, quoteList } from "../../core/quote.ts";
import { parseBool } from "../../parsers/boolean.ts";
import { demandColumns, isRequired } from "../../profile/column_call.ts";
import { TYPE_NOUNS } from "../../profile/column_comments.ts";
import type { ColumnProfile, ColumnType, Profile } from "../../profile/results.ts";
import { PROFILE_V2, type Properties, type TableSchema, type TableSchemaField } from "./descriptor.ts";
import { cast, fieldType } from "./field_types.ts";
import { wholeValuePattern } from "./pattern_out.ts";
import { booleanField, integerField, missingValuesFor, numberField } from "./types_out.ts";

const TYPES: Record<ColumnType, (column: ColumnProfile) => Properties> = {
  integer: numeric(integerField),
  bigint: numeric(integerField),
  float: numeric(numberField),
  decimal: numeric(numberField),
  boolean: (column) => isInDefaultForm(column) ? { type: "boolean" } : booleanField(seenWords(column)),
  date: clock,
  time: clock,
  datetime: clock,
  string: () => ({ type: "string" }),
  object: () => ({ type: "object" }),
  array: () => ({ type: "array" }),
  mixed: () => ({ type: "any" }),
};

/** A Table Schema has one sign and one way to group digits, and would read `($5)` as 5. */
function numeric(field: (params: Properties) => Properties): (column: ColumnProfile) => Properties {
  return ({ options }) => {
    const spelling = options.negative ? `negative: ${quote(options.negative)}` : options.grouping && "Indian groups";
    return spelling ? { type: "string", description: `A number with ${spelling}` } : field({ ...options });
  };
}

/** The words in the examples, or all that BooleanParser knows where the file has more. */
function seenWords({ examples, distinct }: ColumnProfile): Properties {
  if (distinct > examples.length) return {};
  const wordsFor = (meaning: boolean): string[] => [
    String(meaning),
    ...examples.filter((word) => parseBool(word).valueOr(undefined) === meaning),
  ];
  return { trueValues: wordsFor(true), falseValues: wordsFor(false) };
}

/** Tamis reads more of ISO 8601 than the default formats allow, and a field has only one pattern. */
function clock(column: ColumnProfile): Properties {
  const { type, options: { formats = [] } } = column;
  if (formats.length === 1) return { type, format: formats[0] };
  if (formats.length > 1) return { type: "string", description: `A ${type} as ${quoteList(formats, "or")}` };
  return type === "date" || isInDefaultForm(column) ? { type } : { type, format: "any" };
}

/** Whether the profile shows every value, each as the specification's default has it. */
function isInDefaultForm({ type, examples, distinct, distinctCapped }: ColumnProfile): boolean {
  const plain = fieldType(type, {});
  return !distinctCapped && distinct <= examples.length && examples.every((text) => !Fault.is(cast(plain, text)));
}

/** What a strict profile asks of the column, and its field cannot. */
export function unstatedRule(column: ColumnProfile): string | undefined {
  const { type, options: { unit }, rules } = column;
  if (rules === undefined) return undefined;
  if (rules.fields || rules.items) return `what the ${type}s hold`;
  if (type !== "string" && TYPES[type](column).type === "string") return `the spelling of the ${TYPE_NOUNS[type]}`;
  return unit === undefined ? undefined : `that the unit is ${quote(unit)}`;
}

function constraintsOf(column: ColumnProfile): Properties {
  const { unique, valueSet, pattern } = column.rules ?? {};
  return {
    ...isRequired(column) && { required: true },
    ...unique && { unique },
    ...valueSet && { enum: valueSet },
    ...pattern !== undefined && { pattern: wholeValuePattern(pattern) },
  };
}

function fieldOf(column: ColumnProfile): TableSchemaField {
  const { column: header = column.name, nullValues } = column.options;
  const { format, evidence = [] } = column.rules ?? {};
  const [ofType, constraints, unstated] = [TYPES[column.type](column), constraintsOf(column), unstatedRule(column)];
  const description = [
    ...ofType.description ? [`${ofType.description}${unstated ? "." : ""}`] : [],
    ...evidence,
    ...unstated ? [`A Table Schema cannot state ${unstated}.`] : [],
  ].join(" ");
  return {
    name: header,
    ...ofType,
    ...format && { format: format === "url" ? "uri" : format },
    ...description !== "" && { description },
    ...Object.keys(constraints).length > 0 && { constraints },
    ...nullValues && { missingValues: missingValuesFor(nullValues) },
  };
}

/** A Table Schema that accepts every well-formed row of the profiled file, or what it can state of a strict profile. */
export function profileDescriptor(profile: Profile): TableSchema {
  demandColumns(profile);
  const { format } = profile.dialect;
  demand(format !== "fixed-width", "a delimited or JSON file, since a Table Schema has no positions", format);
  const { columns, notes, options: { nullValues } } = profile;
  return {
    $schema: PROFILE_V2,
    fields: columns.map(fieldOf),
    ...notes.some(({ code }) => code === "EXTRA_COLUMNS") && { fieldsMatch: "subset" },
    ...nullValues && { missingValues: missingValuesFor(nullValues) },
  };
}
