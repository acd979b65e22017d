import type { StandardSchemaV1 } from "./library_types.ts";
import type { Maybe } from "./maybe.ts";

/** A step that takes any input, and that serves wherever a Standard Schema does. */
export interface Parser<T> extends StandardSchemaV1<unknown, T> {
  /** Parses one value. */
  (input: unknown): Maybe<T>;
}

/** The output type of a builder, a step, a Schema or a RowParser. */
export type Infer<Source> = Source extends StandardSchemaV1<unknown, infer Output> ? Output
  : Source extends (input: never) => infer Result ? Extract<Awaited<Result>, { ok: true; value: unknown }>["value"]
  : never;

/** The `"~standard"` member for a function. A Maybe has the shape of a Standard Schema result as it is. */
export function standardProps<T>(
  validate: (input: unknown) => Maybe<T> | Promise<Maybe<T>>,
): StandardSchemaV1<unknown, T>["~standard"] {
  return { version: 1, vendor: "tamis", validate: (input) => validate(input) };
}
