// What each type is in JSON Schema.
import { type Exporter, type JsonSchema, type Stated, statements } from "../core/json_schema.ts";
import type { ValueType } from "./value_type.ts";

const INTEGER = { type: "integer", minimum: -9007199254740991, maximum: 9007199254740991 };
export const TEXT: JsonSchema = { type: "string" };

/** What a type takes, and what `JSON.stringify` makes of its value where that differs. It cannot write a bigint. */
const TYPES: Record<string, readonly [input: JsonSchema, output?: JsonSchema | null] | undefined> = {
  any: [{}],
  string: [TEXT],
  boolean: [{ type: "boolean" }],
  integer: [INTEGER],
  bigint: [INTEGER, null],
  float: [{ type: "number" }],
  decimal: [{ type: "number" }, TEXT],
  date: [{ type: "string", format: "date" }, { type: "string", format: "date" }],
  // The format "time" needs an offset.
  time: [{ type: "string", pattern: "^([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,9})?)?$" }, TEXT],
  datetime: [{ type: "string", format: "date-time" }, TEXT],
};

export function stateType({ name, params }: Pick<ValueType, "name" | "params">, exporter: Exporter): Stated {
  const [input, output] = TYPES[name] ?? [];
  const schema = exporter.isOutput && output !== undefined ? output : input;
  if (!schema) return exporter.refuse(`the type ${name}`);
  if (!exporter.isOutput && (params.formats || params.epoch)) return exporter.refuse("a date's formats or epoch");
  return { schema, converts: output && schema.type === "string" ? "value" : undefined };
}

/** Says that a parser function, called with no options, reads one of the builders' types. */
export function stateParserAs(parse: object, name: string): void {
  statements.set(parse, (exporter) => stateType({ name, params: {} }, exporter));
}

/** Says what a parser function takes and gives. */
export function stateParser(parse: object, input: JsonSchema, output: JsonSchema = input): void {
  statements.set(parse, ({ isOutput }) => ({
    schema: isOutput ? output : input,
    converts: isOutput || output === input ? undefined : "value",
  }));
}
