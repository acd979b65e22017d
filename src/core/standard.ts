import { exportJsonSchema, type Statement, unstatable } from "./json_schema.ts";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "./library_types.ts";
import type { Maybe } from "./maybe.ts";

/** The interfaces of Standard Schema and of Standard JSON Schema. */
export type StandardProps<T> =
  & StandardSchemaV1<unknown, T>["~standard"]
  & StandardJSONSchemaV1<unknown, T>["~standard"];

/** A step that takes any input, and that serves wherever a Standard Schema does. */
export interface Parser<T> extends StandardSchemaV1<unknown, T> {
  /** Parses one value. */
  (input: unknown): Maybe<T>;
  /** Standard Schema and Standard JSON Schema. */
  readonly "~standard": StandardProps<T>;
}

/** The output type of a builder, a step, a Field, a Schema or a RowParser. */
export type Infer<Source> = Source extends StandardSchemaV1<unknown, infer Output> ? Output
  : Source extends (input: never) => infer Result ? Extract<Awaited<Result>, { ok: true; value: unknown }>["value"]
  : Source extends { readonly "~field": { readonly output?: [infer Output] } } ? Output
  : never;

/** The `"~standard"` member for a function. A Maybe has the shape of a Standard Schema result as it is. */
export function standardProps<T>(
  validate: (input: unknown) => Maybe<T> | Promise<Maybe<T>>,
  state: Statement = unstatable("custom"),
): StandardProps<T> {
  const converter = (io: string): StandardProps<T>["jsonSchema"]["input"] => (options) =>
    exportJsonSchema(state, { ...options?.libraryOptions, io, target: options?.target });
  return {
    version: 1,
    vendor: "tamis",
    validate: (input) => validate(input),
    jsonSchema: { input: converter("input"), output: converter("output") },
  };
}
