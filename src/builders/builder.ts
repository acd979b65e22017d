import {
  attemptTransform,
  type Conversion,
  conversion,
  definitionOf,
  demandPlain,
  toStep,
} from "../core/definition.ts";
import { REQUIRED } from "../core/fault.ts";
import type { Message } from "../core/issue.ts";
import type { Maybe, Step, StepLike, Unwrapped } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { type Parser, type StandardProps, standardProps } from "../core/standard.ts";
import { inSetCheck, listOf } from "../validators/membership.ts";
import {
  attachField,
  fieldOf,
  operand,
  withChanges,
  withDefault,
  withNullCheck,
  withoutDefault,
  withStep,
  withWarning,
} from "./builder_state.ts";
import type { BuilderFamily, BuilderOutput, ConvertedBuilder, FamilyMember, LiteralOf } from "./builder_types.ts";
import { holdsUnique } from "./field.ts";
import { fieldStep } from "./field_step.ts";

/** The family of builders that have only the common methods. */
export interface PlainFamily extends BuilderFamily {
  /** Nothing stands for a value. */
  literal: never;
  /** Its builder. */
  builder: Builder<this["value"], this["traits"]>;
}

/**
 * The methods of every builder. A builder never changes: each method gives a new one. Steps run in the order written,
 * and stop at the first failure.
 */
export class Builder<T, Traits = "nullable", Family extends BuilderFamily = PlainFamily> {
  #parser: unknown;

  /** Makes null an issue, `REQUIRED`: null input, and a null that the conversion before this gives. */
  required(message?: Message): FamilyMember<Family, Exclude<T, null | undefined>, Exclude<Traits, "nullable">> {
    return (fieldOf(this)!.readsInput ? withoutDefault(this) as this : this).notNull(undefined, message);
  }

  /** The same as `required`. */
  notNull(
    fallback?: undefined,
    message?: Message,
  ): FamilyMember<Family, Exclude<T, null | undefined>, Exclude<Traits, "nullable">>;
  /** Makes null give the default, which must pass the checks and goes through the conversions that follow. */
  notNull(
    fallback: T | LiteralOf<Family, Traits>,
  ): FamilyMember<Family, Exclude<T, null | undefined>, Exclude<Traits, "nullable" | "optional">>;
  /** Makes null an issue, or gives a default for it. */
  notNull(fallback?: unknown, message?: Message): unknown {
    demand(fallback !== null, "a default that is not null", fallback);
    if (!fieldOf(this)!.readsInput) return this;
    return fallback === undefined
      ? withChanges(withNullCheck(this), { whenNull: REQUIRED.withMessage(message) })
      : withDefault(withNullCheck(this), fallback);
  }

  /** Allows only these values, and narrows the type to them. */
  valueSet<const V extends T | LiteralOf<Family, Traits>>(
    values: Iterable<V>,
    message?: Message<T>,
  ): FamilyMember<Family, V extends T ? V : T, Traits> {
    return withStep(this, inSetCheck(listOf(values).map((value) => operand(this, value, "allowed value")), message));
  }

  /** Goes on with any step: a parser, a validator, or a function of your own. */
  pipe<U>(step: Step<T, U>): ConvertedBuilder<Family, U, Traits>;
  /** Goes on with a step whose branches give different types. */
  pipe<Result extends Maybe<unknown>>(step: (value: T) => Result): ConvertedBuilder<Family, Unwrapped<Result>, Traits>;
  /** Goes on with another builder. */
  pipe<U>(step: StepLike<T, U>): ConvertedBuilder<Family, U, Traits>;
  /** Goes on with a step or a builder. */
  pipe(step: StepLike<T, unknown>): unknown {
    const definition = definitionOf(step);
    // A step gives only its value, so this field takes over what else the step declares.
    const piped = fieldOf(step);
    if (piped?.unique === undefined || holdsUnique(piped)) return withStep(this, definition, true);
    return withStep(
      withChanges(this, { unique: piped.unique }),
      { ...definition, unique: false } as Conversion,
      true,
    );
  }

  /** Replaces the value with what the function returns. A Maybe counts as in `pipe`, and a throw is a `CUSTOM_ERROR`. */
  addFunc<U>(transform: (value: T) => U): ConvertedBuilder<Family, Unwrapped<U>, Traits> {
    demand(typeof transform === "function", "a function", transform);
    return withStep(this, conversion("addFunc", {}, (value) => attemptTransform(transform, value)));
  }

  /**
   * Reports it as a warning if the step fails on the value as it stands here, and rejects nothing. What the step gives
   * is not used. Null skips it.
   */
  warn(step: StepLike<T, unknown>): this {
    const definition = definitionOf(step);
    demandPlain(definition, "a warning");
    return withWarning(this, definition);
  }

  /** In rows: no two may have the same value in this column. Nulls are exempt. */
  unique(message?: Message<T>): this {
    return withChanges(this, { unique: { message } });
  }

  /** Gives the function that parses one value. */
  build(): Parser<BuilderOutput<T, Traits>> {
    if (this.#parser === undefined) {
      const field = fieldOf(this)!;
      const definition = fieldStep(field);
      const step = toStep(definition);
      this.#parser = attachField(Object.assign(step, { "~standard": standardProps(step, definition.state!) }), field);
    }
    return this.#parser as Parser<BuilderOutput<T, Traits>>;
  }

  /** Standard Schema and Standard JSON Schema. */
  get "~standard"(): StandardProps<BuilderOutput<T, Traits>> {
    return this.build()["~standard"];
  }
}
