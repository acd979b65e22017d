import type { Message } from "../core/issue.ts";
import { demand, demandCount, demandKnownOptions, demandMessage, demandTexts } from "../core/options.ts";
import type { ValueType } from "../parsers/value_type.ts";
import type { FieldDefinition } from "./field.ts";

/** The options of every builder. */
export interface BuilderOptions<Enforce extends boolean = boolean, Optional extends boolean = boolean> {
  /** The first position of the value, counted from 1. It places a fixed-width column, and slices a lone value. */
  start?: number | undefined;
  /** The last position of the value, inclusive. */
  end?: number | undefined;
  /** Removes white space around the value. Defaults to true. */
  trim?: boolean | undefined;
  /** Strips one balanced pair of these quotes. */
  quoted?: '"' | "'" | undefined;
  /** Texts that mean null, as blank text does. */
  nullValues?: readonly string[] | undefined;
  /** With `false`, the checks run on the parsed value and the output is the text. */
  enforceType?: Enforce | undefined;
  /** What the value is for. It shows in help texts and exported schemas. */
  description?: string | undefined;
  /** Replaces the message for input that is not of the type. Each check takes its own. */
  message?: Message | undefined;
  /** In rows: the header to read, or a list of headers to choose from, in place of the column's own name. */
  column?: string | readonly string[] | undefined;
  /** In rows: a file may lack this column, which then gives null, or the default. */
  optional?: Optional | undefined;
}

const COMMON_OPTIONS = [
  "start",
  "end",
  "trim",
  "quoted",
  "nullValues",
  "enforceType",
  "description",
  "message",
  "column",
  "optional",
];

/** A field with no steps yet. Throws unless the options make sense. */
export function defineField(
  type: ValueType,
  options: BuilderOptions,
  ownOptions: readonly string[] = [],
): FieldDefinition {
  demandKnownOptions(options, [...COMMON_OPTIONS, ...ownOptions]);
  const { start, end, trim = true, quoted, nullValues, enforceType = true, description, optional = false } = options;
  if (start !== undefined) demandCount("start", start, 1);
  if (end !== undefined) demandCount("end", end, start ?? 1);
  for (const [name, flag] of Object.entries({ trim, enforceType, optional })) {
    demand(typeof flag === "boolean", `${name} to be true or false`, flag);
  }
  demand(quoted === undefined || quoted === '"' || quoted === "'", "quoted to be a single or a double quote", quoted);
  demand(description === undefined || typeof description === "string", "description to be text", description);
  demandMessage(options.message);
  if (nullValues !== undefined) demandTexts("nullValues", nullValues);
  const aliases = options.column === undefined ? undefined : [options.column].flat();
  if (aliases !== undefined) {
    demandTexts("column", aliases);
    demand(aliases.length > 0, "column to name at least one header", 0);
  }
  return {
    type,
    steps: [],
    warnings: [],
    message: options.message,
    whenNull: null,
    keepsText: !enforceType,
    readsInput: true,
    trim,
    quoted,
    nullValues: nullValues?.map((text) => text.trim()),
    start,
    end,
    description,
    aliases,
    optional,
    unique: undefined,
  };
}
