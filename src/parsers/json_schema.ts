// What each type is in JSON Schema.
import { type Exporter, type JsonSchema, type Stated, statements } from "../core/json_schema.ts";

/** The JSON that a type takes. */
export interface JsonForm {
  readonly input: JsonSchema;
  /** What `JSON.stringify` makes of the value, where that is not the input. Null where it makes nothing of it. */
  readonly output?: JsonSchema | null;
}

export const TEXT: JsonSchema = { type: "string" };
export const OBJECT: JsonSchema = { type: "object" };
const SAFE_INTEGER = { type: "integer", minimum: -9007199254740991, maximum: 9007199254740991 };
const DAY = { type: "string", format: "date" };

export const INTEGER_JSON: JsonForm = { input: SAFE_INTEGER };
export const BIGINT_JSON: JsonForm = { input: SAFE_INTEGER, output: null };
export const FLOAT_JSON: JsonForm = { input: { type: "number" } };
export const DECIMAL_JSON: JsonForm = { input: { type: "number" }, output: TEXT };
export const TEMPORAL_JSON: Readonly<Record<"date" | "time" | "datetime", JsonForm>> = {
  date: { input: DAY, output: DAY },
  // The format "time" needs an offset.
  time: { input: { type: "string", pattern: "^([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,9})?)?$" }, output: TEXT },
  datetime: { input: { type: "string", format: "date-time" }, output: TEXT },
};

export function stateType(name: string, json: JsonForm | undefined, exporter: Exporter): Stated {
  const schema = exporter.isOutput && json?.output !== undefined ? json.output : json?.input;
  if (!schema) return exporter.refuse(`the type ${name}`);
  return { schema, converts: json!.output && schema.type === "string" ? "value" : undefined };
}

/** Says what a parser function takes and gives when it is called with no options, as a step is. */
export function stateParser(parse: object, name: string, json: JsonForm): void {
  statements.set(parse, (exporter) => stateType(name, json, exporter));
}
