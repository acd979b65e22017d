import type { Message } from "../core/issue.ts";
import { demand, demandKnownOptions, demandMessage } from "../core/options.ts";
import type { Infer } from "../core/standard.ts";
import { describeField } from "./describe_field.ts";
import { toField } from "./fields.ts";
import type { FieldValidator } from "./run_validators.ts";
import type { AnyStep } from "./runner.ts";
import type { InputMark } from "./input_types.ts";

/** A step together with what a Schema should do around it. */
export interface Field<T> {
  /** Carries the type, and nothing at run time. */
  readonly "~field": { readonly output?: [T] };
}

/** The options of a {@linkcode Field} whose step gives a `T`. */
export interface FieldOptions<T, Required = boolean | undefined, Default = unknown> {
  /** With `false`, a missing, null or blank value gives `null`. With `true`, a missing or null one is `REQUIRED`. */
  required?: Required;
  /** What a missing, null or blank value gives. It is an output, so the step does not parse it. */
  default?: Default & ([Required] extends [true] ? undefined : T | null | undefined);
  /** Checks on the parsed value, up to the first failure. Null skips them. */
  validators?: readonly FieldValidator<Exclude<T, null | undefined>>[] | undefined;
  /** Replaces the message of the step's own failure. A builder's checks, nested fields and validators keep theirs. */
  message?: Message | undefined;
  /** What the value is for. It shows in help texts and exported schemas. */
  description?: string | undefined;
  /** Keeps the value, and all that a step made of it, out of every issue. */
  secret?: boolean | undefined;
}

/** What a {@linkcode Field} gives, for a step that gives a `T`. */
export type FieldOutput<T, Required, Default> = Default extends null ? Exclude<T, undefined> | null
  : Default extends undefined
    ? Required extends true ? Exclude<T, null | undefined> : Required extends false ? Exclude<T, undefined> | null : T
  : Exclude<T, null | undefined>;

/**
 * Makes a field that may be left out, has a default, or has validators of its own.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Field, parsers, Schema, validators } from "@tamis/tamis";
 *
 * const query = Schema({ page: Field(parsers.parseInt, { default: 1, validators: [validators.minimum(1)] }) });
 * assert.deepEqual(query.validate({}).unwrap(), { page: 1 });
 * ```
 */
export function Field<
  S extends AnyStep,
  Required extends boolean | undefined = undefined,
  Default = undefined,
>(
  step: S,
  options: FieldOptions<Infer<S>, Required, Default> = {},
): NoInfer<Field<FieldOutput<Infer<S>, Required, Default>> & InputMark<S>> {
  demandKnownOptions(options, ["required", "default", "validators", "message", "description", "secret"]);
  const { required, description = "", secret = false } = options;
  demand(required === undefined || typeof required === "boolean", "required to be true or false", required);
  demand(typeof description === "string", "description to be text", description);
  demand(typeof secret === "boolean", "secret to be true or false", secret);
  demandMessage(options.message);
  return toField(describeField(step, options as FieldOptions<unknown>)) as never;
}
