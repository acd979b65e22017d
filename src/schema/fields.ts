// What a field means. Schema, `loadEnv` and `Flags` all read their fields through this module.
import { fieldOf } from "../builders/builder_state.ts";
import type { FieldDefinition } from "../builders/field.ts";
import { readAndWarn } from "../builders/warnings.ts";
import { type Contents, toMaybe } from "../core/definition.ts";
import { Fault, REQUIRED } from "../core/fault.ts";
import { kindOf } from "../core/kinds.ts";
import { built, type Maybe, type Step } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { quote } from "../core/quote.ts";
import type { Infer } from "../core/standard.ts";
import { copyOf, demandValidDefault } from "./defaults.ts";
import type { Field, FieldOptions } from "./field.ts";
import { type FieldValidator, judge } from "./judge.ts";
import { afterValue } from "./pending.ts";
import { about, type AnyStep, contentsOf, runnerOf } from "./runner.ts";
import type { Run } from "./waiter.ts";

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
  /** The state of the step if it is a builder: its type, description and checks. */
  readonly builder: FieldDefinition | undefined;
  /** A missing value is an issue. */
  readonly required: boolean;
  /** The Field's default or else the builder's, as an output value. Undefined if there is none. */
  readonly default: unknown;
  readonly validators: readonly FieldValidator<never>[];
  /** The step takes an array of items, as `types.array` and `types.set` do. */
  readonly list: boolean;
  /** The fields of a nested Schema. */
  readonly fields: ReadonlyMap<string, FieldDescription> | undefined;
  /** The whole field on one input, which is `undefined` where it is missing. */
  readonly run: Run;
}

const descriptions = new WeakMap<object, FieldDescription>();

/** The public face of a description. */
export function toField<T>(description: FieldDescription): Field<T> {
  const field = Object.freeze({ "~field": {} });
  descriptions.set(field, description);
  return field;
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

/** Null, as builders have it. */
export function isNull(input: unknown): boolean {
  return input === null || input === undefined || typeof input === "string" && input.trim() === "";
}

export function describeField(source: AnyStep, options: FieldOptions<unknown> = {}): FieldDescription {
  const step = built(source) as Step<unknown, unknown>;
  const runner = runnerOf(step);
  const builder = fieldOf(step);
  const { validators = [] } = options;
  const judgeValue = judge(validators);
  const ownFault = Fault.is(builder?.whenNull) ? builder.whenNull : undefined;
  const ownDefault = ownFault ? undefined : builder?.whenNull ?? undefined;
  const fallback = options.default === undefined ? ownDefault : copyOf(options.default);
  const required = options.required ?? (fallback === undefined && !runner.takesMissing);
  demand(!required || fallback === undefined, "a required field to have no default", fallback);
  demandValidDefault(fallback, builder, validators);

  // A Field that says what null means overrules its step.
  const overrules = options.required !== undefined || options.default !== undefined;
  const whenNull = (): unknown => required ? ownFault ?? REQUIRED : copyOf(fallback ?? null);
  const nullable = builder && { ...builder, whenNull: null };

  const read: Run = (input, waiter) => {
    const isMissing = required
      ? input === undefined || input === null && !runner.takesNull
      : (overrules || fallback !== undefined) && isNull(input);
    if (isMissing) return whenNull();
    if (!overrules) return runner.run(input, waiter);
    return afterValue(
      nullable ? readAndWarn(nullable, input) : runner.run(input, waiter),
      (value) => value ?? whenNull(),
    );
  };

  return {
    ...contentsOf([runner]),
    step,
    builder,
    required,
    default: fallback,
    validators: [...validators],
    list: runner.list ?? false,
    fields: runner.fields,
    run: (input, waiter) => about(input, afterValue(read(input, waiter), (value) => judgeValue(value, waiter))),
  };
}
