// What a field means. Schema, `loadEnv` and `Flags` all read their fields through this module.
import type { FieldDefinition } from "../builders/field.ts";
import { type Contents, toMaybe } from "../core/definition.ts";
import type { Message } from "../core/issue.ts";
import type { Statement } from "../core/json_schema.ts";
import { kindOf } from "../core/kinds.ts";
import type { Maybe, Step } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { quote } from "../core/quote.ts";
import type { Infer } from "../core/standard.ts";
import { describeField } from "./describe_field.ts";
import type { Field } from "./field.ts";
import type { FieldValidator } from "./run_validators.ts";
import type { AnyStep } from "./runner.ts";
import type { RunStep } from "./async_context.ts";

/** Fields by name: each a builder, a step, a Schema or a {@linkcode Field}. */
export type Fields = Readonly<Record<string, AnyStep | Field<unknown>>>;

/** The object that the fields give. */
export type FieldsOutput<F extends Fields> =
  & { -readonly [Key in keyof F]: F[Key] extends Field<infer Output> ? Output : Infer<F[Key]> }
  // The intersection makes an editor show the object and not this alias.
  & unknown;

/** A field, however it was written. */
export interface FieldDescription extends Contents {
  /** The bare step, built. */
  readonly step: Step<unknown, unknown>;
  /** The state of the step if it is a builder, with the Field's message and what it says of null. */
  readonly builder: FieldDefinition | undefined;
  /** A missing value is an issue. */
  readonly required: boolean;
  /** The Field's default or else the builder's, as an output value. Undefined if there is none. */
  readonly default: unknown;
  readonly validators: readonly FieldValidator<never>[];
  readonly description: string | undefined;
  readonly message: Message | undefined;
  readonly secret: boolean;
  /** The Field says what null means, whatever its step says. */
  readonly overrules: boolean;
  /** Where its key is absent, the result lacks the key too. */
  readonly mayBeAbsent: boolean;
  /** A form may name its parts. */
  readonly nests: boolean;
  readonly state: Statement;
  /** The step takes an array of items, as `types.array` and `types.set` do. */
  readonly list: boolean;
  /** The fields of a nested Schema. */
  readonly fields: ReadonlyMap<string, FieldDescription> | undefined;
  /** The whole field on one input, which is `undefined` where it is missing. */
  readonly run: RunStep;
}

const descriptions = new WeakMap<object, FieldDescription>();

/** The public face of a description. */
export function toField<T>(description: FieldDescription): Field<T> {
  const field = Object.freeze({ "~field": {} });
  descriptions.set(field, description);
  return field;
}

/** The description behind a Field. */
export function descriptionOf(field: object): FieldDescription | undefined {
  return descriptions.get(field);
}

/** Each field's description, in declared order. Throws unless all of them are fields. */
export function describeFields(fields: Fields): ReadonlyMap<string, FieldDescription> {
  demand(kindOf(fields) === "Object", "an object of fields", fields);
  return new Map(
    Object.entries(fields).map(([name, field]) => {
      const described = descriptions.get(field);
      const isStep = typeof field === "function" || typeof (field as { build?: unknown })?.build === "function";
      demand(described !== undefined || isStep, `the field ${quote(name)} to be a builder, a step or a Field`, field);
      return [name, described ?? describeField(field as AnyStep)];
    }),
  );
}

/** Runs one field on one input, which is `undefined` where it is missing. An async step throws a TypeError. */
export function runField(field: FieldDescription, input: unknown): Maybe<unknown> {
  return toMaybe(field.run(input), input);
}
