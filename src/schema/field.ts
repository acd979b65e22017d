import { demand, demandKnownOptions } from "../core/options.ts";
import type { Infer } from "../core/standard.ts";
import { describeField, toField } from "./fields.ts";
import type { FieldValidator } from "./judge.ts";
import type { AnyStep } from "./runner.ts";

/** A step together with what a Schema should do around it. */
export interface Field<T> {
  /** Carries the type, and nothing at run time. */
  readonly "~field": { readonly output?: [T] };
}

/** The options of a {@linkcode Field} whose step gives a `T`. */
export interface FieldOptions<T> {
  /** With `false`, a missing, null or blank value gives `null`. With `true`, a missing or null one is `REQUIRED`. */
  required?: boolean | undefined;
  /** What a missing, null or blank value gives. It is an output, so the step does not parse it. */
  default?: T | null | undefined;
  /** Checks on the parsed value, up to the first failure. Null skips them. */
  validators?: readonly FieldValidator<Exclude<T, null | undefined>>[] | undefined;
}

/**
 * Makes a field that always has a value: it is required, or has a default.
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
export function Field<S extends AnyStep>(
  step: S,
  options:
    & FieldOptions<Infer<S>>
    & ({ required: true; default?: undefined } | { required?: false | undefined; default: NonNullable<Infer<S>> }),
): Field<Exclude<Infer<S>, null | undefined>>;
/** Makes a field that adds validators to its step. */
export function Field<S extends AnyStep>(
  step: S,
  options?: FieldOptions<Infer<S>> & { required?: undefined; default?: undefined },
): Field<Infer<S>>;
/** Makes a field that may be left out, and then gives `null`. */
export function Field<S extends AnyStep>(
  step: S,
  options:
    & FieldOptions<Infer<S>>
    & { required?: boolean | undefined }
    & (
      | { default?: undefined }
      | { required?: false | undefined }
    ),
): Field<Exclude<Infer<S>, undefined> | null>;
/** Makes a field. */
export function Field(step: AnyStep, options: object = {}): Field<unknown> {
  demandKnownOptions(options, ["required", "default", "validators"]);
  const { required }: FieldOptions<unknown> = options;
  demand(required === undefined || typeof required === "boolean", "required to be true or false", required);
  return toField(describeField(step, options));
}
