import { expected, Fault } from "../core/fault.ts";
import type { Maybe } from "../core/maybe.ts";
import { demand, demandKnownOptions } from "../core/options.ts";
import { quote } from "../core/quote.ts";
import type { Parser } from "../core/standard.ts";
import { didYouMean } from "../core/suggest.ts";
import { describeFields, type FieldDescription, type Fields, type FieldsOutput } from "./fields.ts";
import { formToObject, isForm } from "./form.ts";
import { guarded, isRecord, kindHint, ownValue } from "./objects.ts";
import { contentsOf, runParts, toParser } from "./runner.ts";
import { type Run, runWaiting, type ValidateAsyncOptions } from "./waiter.ts";

/** A parser of objects and forms. Calling it is the same as `validate`, so it serves wherever a step does. */
export interface Schema<T> extends Parser<T> {
  /**
   * Parses an object, a `FormData` or a `URLSearchParams`, and reports every failed field in declared order. Throws a
   * TypeError if it meets an async step.
   */
  readonly validate: (data: unknown) => Maybe<T>;
  /** Like `validate`, with async steps allowed. Fields run concurrently, nested ones too. */
  readonly validateAsync: (data: unknown, options?: ValidateAsyncOptions) => Promise<Maybe<T>>;
}

/** The options of a {@linkcode Schema}. */
export interface SchemaOptions {
  /** Refuses unknown keys, with `UNKNOWN_FIELD`. By default they are dropped. A nested Schema has its own setting. */
  strict?: boolean | undefined;
}

const NO_OBJECT = /* @__PURE__ */ expected("INVALID_TYPE", "an object or a form", { hint: kindHint });

/**
 * Makes a parser of objects and forms from a parser for each field.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { IntegerParser, Schema, StringParser } from "@tamis/tamis";
 *
 * const user = Schema({ name: StringParser().notNull(), age: IntegerParser().range(0, 120) });
 * assert.deepEqual(user.validate({ name: "Ada", age: "36" }).unwrap(), { name: "Ada", age: 36 });
 * assert.deepEqual(user.validate({ age: 200 }).issues?.map((issue) => issue.path), [["name"], ["age"]]);
 * ```
 */
export function Schema<F extends Fields>(fields: F, options: SchemaOptions = {}): Schema<FieldsOutput<F>> {
  demandKnownOptions(options, ["strict"]);
  const { strict = false } = options;
  demand(typeof strict === "boolean", "strict to be true or false", strict);
  const described = describeFields(fields);
  const run = objectRun(described, strict);
  const validate = toParser<FieldsOutput<F>>("object", { strict }, {
    ...contentsOf([...described.values()]),
    run,
    fields: described,
  });
  return Object.assign(validate, {
    validate,
    validateAsync: async (data: unknown, options?: ValidateAsyncOptions) =>
      await runWaiting<FieldsOutput<F>>(run, data, options),
  });
}

function objectRun(fields: ReadonlyMap<string, FieldDescription>, strict: boolean): Run {
  const names = [...fields.keys()];
  const assemble = (values: readonly unknown[]): object =>
    Object.fromEntries(names.map((name, i) => [name, values[i]]));
  const unknownField = expected("UNKNOWN_FIELD", "a known field", {
    hint: (key) => {
      const suggestion = didYouMean(key as string, names);
      return suggestion && `did you mean ${quote(suggestion)}?`;
    },
  });

  return (data, waiter) => {
    const record = isForm(data) ? guarded(() => formToObject(data, fields)) : isRecord(data) ? data : NO_OBJECT;
    if (Fault.is(record)) return record;
    const keys = strict ? guarded(() => [...new Set([...names, ...Object.keys(record)])]) : names;
    if (Fault.is(keys)) return keys;
    return runParts(keys, (key) => {
      const field = fields.get(key);
      if (field === undefined) return unknownField.about(key);
      const input = ownValue(record, key);
      return Fault.is(input) ? input : field.run(input, waiter);
    }, assemble);
  };
}
