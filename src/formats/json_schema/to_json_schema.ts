import { exportJsonSchema, type JsonSchema, type Statement } from "../../core/json_schema.ts";
import { demand, demandKnownOptions } from "../../core/options.ts";
import { stateTable } from "../../rows/json_schema.ts";
import { type RowParser, tableOf } from "../../rows/row_parser.ts";
import type { Field } from "../../schema/field.ts";
import { descriptionOf } from "../../schema/fields.ts";
import { type AnyStep, runnerOf } from "../../schema/runner.ts";

/** The options of {@linkcode toJsonSchema}. */
export interface JsonSchemaOptions {
  /** Describes the JSON that is taken, which is the default, or the JSON of the value that is given. */
  io?: "input" | "output" | undefined;
  /** Defaults to `"draft-2020-12"`. */
  target?: "draft-2020-12" | "draft-07" | undefined;
  /** What happens to a step that JSON Schema cannot state. By default, one TypeError names them all. */
  unrepresentable?: "throw" | "omit" | undefined;
}

/**
 * States a builder, a Schema, one of `types`, or one row of a RowParser as a JSON Schema. It describes values of their
 * own JSON type, such as `42` for an integer, and not the text that is read as one too.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { FloatParser, Schema, toJsonSchema } from "@tamis/tamis";
 *
 * const { properties } = toJsonSchema(Schema({ price: FloatParser().required().minValue(0) }));
 * assert.deepEqual(properties, { price: { type: "number", minimum: 0 } });
 * ```
 */
export function toJsonSchema<Row>(
  source: AnyStep | Field<unknown> | RowParser<Row>,
  options: JsonSchemaOptions = {},
): JsonSchema {
  demandKnownOptions(options, ["io", "target", "unrepresentable"]);
  const { io = "input", unrepresentable = "throw" } = options;
  demand(io === "input" || io === "output", 'io to be "input" or "output"', io);
  demand(["throw", "omit"].includes(unrepresentable), 'unrepresentable to be "throw" or "omit"', unrepresentable);
  return exportJsonSchema(statementOf(source), options);
}

function statementOf(source: object): Statement {
  const table = tableOf(source);
  if (table !== undefined) return (exporter) => stateTable(table, exporter);
  const field = descriptionOf(source);
  const isStep = typeof source === "function" || "build" in Object(source);
  demand(isStep || field !== undefined, "a builder, a step, a Field or a RowParser", source);
  return (field ?? runnerOf(source as AnyStep)).state;
}
