import { built, type Maybe, type StepLike } from "../core/maybe.ts";
import { demand, demandKnownOptions } from "../core/options.ts";
import type { Parser } from "../core/standard.ts";
import { demandWording, type WordingOptions } from "../core/wording.ts";
import { describeFields, type Fields, type FieldsOutput } from "./fields.ts";
import type { SchemaOutput, TrustsInput } from "./input_types.ts";
import { combineValidators, type FieldValidator } from "./run_validators.ts";
import { extended, mayBeAbsent, type ObjectDefinition, objectOf, objectRunner, objects } from "./object.ts";
import { toParser } from "./runner.ts";
import { runAsync, type ValidateAsyncOptions } from "./async_context.ts";

/** The keys of `Base` that `More` lacks, and all those of `More`. */
export type Extended<Base, More> =
  & { [Key in keyof (Omit<Base, keyof More> & More)]: (Omit<Base, keyof More> & More)[Key] }
  & unknown;

/**
 * A parser of objects and forms that gives a `T`, and whose fields are `Shape`. Calling it is the same as `validate`,
 * so it serves wherever a step does. It never changes: each method that composes gives a new one.
 */
export interface Schema<T, Shape = unknown> extends Parser<T> {
  /**
   * Parses an object, a `FormData` or a `URLSearchParams`, and reports every failed field in declared order. Throws a
   * TypeError if it meets an async step.
   */
  readonly validate: (data: unknown) => Maybe<T>;
  /** Like `validate`, with async steps allowed. Fields run concurrently, nested ones too. */
  readonly validateAsync: (data: unknown, options?: ValidateAsyncOptions) => Promise<Maybe<T>>;
  /** The fields as they were written. */
  readonly shape: Readonly<Shape>;
  /** Adds fields. One whose name is taken replaces the other. */
  extend<More extends Fields>(fields: More): Schema<Extended<T, SchemaOutput<More>>, Extended<Shape, More>>;
  /** Adds the fields and the rules of another Schema. */
  extend<U, More>(other: Schema<U, More>): Schema<Extended<T, U>, Extended<Shape, More>>;
  /** Keeps only these fields. */
  pick<Key extends keyof T>(
    ...keys: (Key | readonly Key[])[]
  ): Schema<{ [K in keyof T as Extract<K, Key>]: T[K] }, { [K in keyof Shape as Extract<K, Key>]: Shape[K] }>;
  /** Keeps all but these fields. */
  omit<Key extends keyof T>(
    ...keys: (Key | readonly Key[])[]
  ): Schema<{ [K in keyof T as Exclude<K, Key>]: T[K] }, { [K in keyof Shape as Exclude<K, Key>]: Shape[K] }>;
  /** Lets any key be absent. It then stays absent and takes no default, as a PATCH needs. */
  partial(): Schema<{ [K in keyof T]?: T[K] }, Shape>;
  /**
   * Adds a check across fields, which may be async. It runs once every field has passed, and every rule reports. What a
   * passing step returns is not used.
   */
  rule(step: { check(...given: Parameters<FieldValidator<T>>): ReturnType<FieldValidator<T>> }["check"]): this;
}

/** The options of a {@linkcode Schema}. */
export interface SchemaOptions extends WordingOptions {
  /** Refuses unknown keys, with `UNKNOWN_FIELD`. By default they are dropped. A nested Schema has its own setting. */
  strict?: boolean | undefined;
}

/**
 * Makes a Schema in which a step is written for one type of input and may give it back. The data may hold any type, so
 * that field is `unknown`. `StringParser().pipe(step)` checks the type first.
 */
export function Schema<F extends Fields>(
  fields: F & (true extends TrustsInput<F[keyof F]> ? unknown : never),
  options?: SchemaOptions,
): Schema<SchemaOutput<F>, F>;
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
export function Schema<F extends Fields>(fields: F, options?: SchemaOptions): Schema<FieldsOutput<F>, F>;
/** Makes a parser of objects and forms. */
export function Schema(fields: Fields, options: SchemaOptions = {}): Schema<unknown> {
  demandKnownOptions(options, ["strict", "hints", "messages"]);
  const { strict = false, hints, messages } = options;
  demand(typeof strict === "boolean", "strict to be true or false", strict);
  demandWording(options);
  const wording = hints === false || messages !== undefined ? { hints, messages } : undefined;
  return schemaOf({ fields: describeFields(fields), shape: { ...fields }, strict, rules: [], wording });
}

function schemaOf(object: ObjectDefinition): Schema<unknown> {
  const { shape, fields, strict, rules } = object;
  const runner = objectRunner(object);
  const validate = toParser("object", { strict }, runner);
  objects.set(validate, object);

  /** A rule was written for all the fields, so it can neither stay nor go in silence. */
  function demandNoRules(method: string): void {
    demand(rules.length === 0, `no rules before ${method}(): add them after it, or start from the shape`, rules.length);
  }

  function select(method: "pick" | "omit", keys: readonly unknown[]): Schema<unknown> {
    demandNoRules(method);
    const names = keys.flat().map((key) => typeof key === "number" ? String(key) : key);
    for (const name of names) demand(fields.has(name as string), "the name of a field", name);
    const isKept = ([name]: readonly [string, unknown]): boolean => names.includes(name) === (method === "pick");
    const kept = {
      shape: Object.fromEntries(Object.entries(shape).filter(isKept)),
      fields: new Map([...fields].filter(isKept)),
    };
    return schemaOf({ ...object, ...kept });
  }

  return Object.assign(validate, {
    validate,
    validateAsync: async (data: unknown, options?: ValidateAsyncOptions) => await runAsync(runner.run, data, options),
    shape: Object.freeze(shape),
    extend: (more: object) => schemaOf(extended(object, objectOf(more))),
    pick: (...keys: unknown[]) => select("pick", keys),
    omit: (...keys: unknown[]) => select("omit", keys),
    partial() {
      demandNoRules("partial");
      return schemaOf({
        ...object,
        fields: new Map(Array.from(fields, ([name, field]) => [name, mayBeAbsent(field)])),
      });
    },
    rule: (step: StepLike<unknown, unknown>) =>
      schemaOf({ ...object, rules: [...rules, combineValidators([built(step)])] }),
  }) as never;
}
