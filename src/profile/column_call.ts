// The one description of a column's builder, from which both the module's text and the live builder are made.
import { DateParser, DatetimeParser, TimeParser } from "../builders/date_builders.ts";
import { DecimalParser } from "../builders/decimal_builder.ts";
import { BigIntParser, FloatParser, IntegerParser } from "../builders/number_builders.ts";
import { BooleanParser, FieldParser } from "../builders/plain_builders.ts";
import { StringParser } from "../builders/string_builder.ts";
import type { Maybe } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { DELIMITERS } from "../reader/detect/structure.ts";
import { toRegExp } from "../validators/pattern.ts";
import type { ColumnProfile, ColumnType, InferredOptions, Profile } from "./results.ts";

interface Buildable {
  build(): (input: unknown) => Maybe<unknown>;
}

const BUILDERS = {
  BigIntParser,
  BooleanParser,
  DateParser,
  DatetimeParser,
  DecimalParser,
  FieldParser,
  FloatParser,
  IntegerParser,
  StringParser,
  TimeParser,
};

const BUILDER_NAMES: Record<ColumnType, keyof typeof BUILDERS> = {
  integer: "IntegerParser",
  bigint: "BigIntParser",
  float: "FloatParser",
  decimal: "DecimalParser",
  boolean: "BooleanParser",
  date: "DateParser",
  time: "TimeParser",
  datetime: "DatetimeParser",
  string: "StringParser",
  object: "FieldParser",
  array: "FieldParser",
  mixed: "FieldParser",
};

const TEXT_FORMATS = ["email", "url", "uuid"];

/** A method of a builder, with its argument if it has one. */
export type MethodCall = readonly [name: string, argument?: RegExp | readonly string[]];

/** `builder(options)`, and then its methods. */
export interface ColumnCall {
  readonly builder: keyof typeof BUILDERS;
  readonly options: Omit<InferredOptions, "formats"> & { formats?: string | string[] };
  readonly methods: readonly MethodCall[];
}

/** The formats in which values are written, so that a schema reads its own output. */
function writtenFormats(type: ColumnType, formats: readonly string[]): string[] {
  if (type === "date") return ["%Y-%m-%d"];
  const clocks = formats.some((format) => format.includes("%f")) ? ["%H:%M:%S", "%H:%M:%S.%f"] : ["%H:%M:%S"];
  return type === "time" ? clocks : clocks.map((clock) => `%Y-%m-%dT${clock}%z`);
}

export const isRequired = ({ rules, nulls, examples }: ColumnProfile): boolean =>
  rules?.required ?? (nulls === 0 && examples.length > 0);

function methodsOf(column: ColumnProfile): MethodCall[] {
  const { format, pattern, valueSet, unique } = column.rules ?? {};
  demand(format === undefined || TEXT_FORMATS.includes(format), "a format that profile gives", format);
  const methods: MethodCall[] = [];
  if (isRequired(column)) methods.push(["notNull"]);
  if (format !== undefined) methods.push([format]);
  if (pattern !== undefined) methods.push(["regexMatch", toRegExp(pattern)]);
  if (valueSet !== undefined) methods.push(["valueSet", valueSet]);
  if (unique) methods.push(["unique"]);
  return methods;
}

export function callOf(column: ColumnProfile): ColumnCall {
  const { type, options } = column;
  demand(Object.hasOwn(BUILDER_NAMES, type), "a column type that profile gives", type);
  const written = options.formats && !column.rules?.onlyFormats ? writtenFormats(type, options.formats) : [];
  const formats = options.formats && [...new Set([...options.formats, ...written])];
  return {
    builder: BUILDER_NAMES[type],
    options: { ...options, ...formats && { formats: formats.length === 1 ? formats[0]! : formats } },
    methods: methodsOf(column),
  };
}

/** The profile's options, less a delimiter or format that is sure to be detected: its output may have another. */
export function parserOptions({ columns, options, report }: Profile): Profile["options"] {
  const { delimiter, format, ...others } = options;
  if (options.detect === false) return options;
  if (format === "json") {
    // As delimited text, objects and arrays would pass for strings.
    const isPlain = report.ok && columns.every(({ type }) => BUILDER_NAMES[type] !== "FieldParser");
    return isPlain && delimiter === undefined ? others : options;
  }
  const isDetected = columns.length > 1 && DELIMITERS.includes(delimiter ?? "");
  return isDetected ? { ...format && { format }, ...others } : options;
}

export function builderOf(column: ColumnProfile): Buildable {
  const { builder, options, methods } = callOf(column);
  const make: (options: ColumnCall["options"]) => Buildable = BUILDERS[builder];
  return methods.reduce((built, [name, argument]) => Reflect.get(built, name).call(built, argument), make(options));
}

export function demandColumns(profile: Profile): void {
  demand(Array.isArray(profile?.columns), "a profile, as `await profile(source)` gives it", profile);
  const cause = profile.report?.issues[0]?.message;
  if (profile.columns.length > 0) return;
  throw new TypeError(`Expected a profile with a column, got none${cause === undefined ? "" : `. ${cause}`}`);
}
