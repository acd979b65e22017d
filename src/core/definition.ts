import { Fault, reported, thrown } from "./fault.ts";
import type { Context } from "./issue.ts";
import { type JsonSchema, type Statement, statements, unstatable } from "./json_schema.ts";
import { built, Failure, type Maybe, MaybeMethods, type Step, type StepLike, Success } from "./maybe.ts";
import { demandMaybe, refusePromise, StepMisuse } from "./misuse.ts";
import { Warned } from "./warned.ts";

/** A step that judges a value and leaves it as it is. */
export interface Check {
  readonly kind: "check";
  /** With `params`, what an exporter needs to state the rule elsewhere. */
  readonly name: string;
  readonly params: Context;
  readonly test: (value: unknown) => Fault | undefined;
  /** What passes, as data, so that a loop can check a whole column. Only a check with no side effect has it. */
  readonly accepts?: Accepts;
  /** The check in JSON Schema, for a value of that JSON type. Nothing where it cannot be stated. */
  readonly keywords?: ((type: unknown) => JsonSchema | false | undefined) | undefined;
}

/** Values that pass a check. It may leave some out, since `test` judges all the others. */
export type Accepts =
  | { readonly kind: "range"; readonly low?: unknown; readonly high?: unknown; readonly exclusive?: boolean }
  | { readonly kind: "length"; readonly least: number; readonly most: number }
  | { readonly kind: "scale"; readonly most: number }
  | { readonly kind: "set"; readonly values: readonly unknown[] }
  | { readonly kind: "pattern"; readonly regex: RegExp }
  | { readonly kind: "tested text" };

/** A step that gives a new value, or a Fault. */
export interface Conversion extends Contents {
  readonly kind: "conversion";
  readonly name: string;
  readonly params: Context;
  readonly convert: (value: unknown) => unknown;
  /** The same, but it may give a Warned. A step that `warns` has it. */
  readonly convertAndWarn?: (value: unknown) => unknown;
  /** What it takes and gives, in JSON Schema. */
  readonly state?: Statement;
}

/** What a step holds that `convert` cannot do. Whoever takes the step must do it, or call `demandPlain`. */
export interface Contents {
  /** A `warn()`. Calling the step itself gives the warnings. */
  readonly warns?: boolean;
  /** A `unique()`, which only a column can enforce. */
  readonly unique?: boolean;
  /** A builder that reads `%y` with no `twoDigitYearStart` of its own, and so would miss that of a file. */
  readonly needsCentury?: boolean;
}

/** A step as data. Builders, chains, parsers and validators are all lists of these. */
export type Definition = Check | Conversion;

export function check(name: string, params: Context, test: Check["test"], keywords?: Check["keywords"]): Check {
  return { kind: "check", name, params, test, keywords };
}

export function conversion(name: string, params: Context, convert: Conversion["convert"]): Conversion {
  return { kind: "conversion", name, params, convert };
}

const definitions = new WeakMap<object, Definition>();

/** The public face of a definition: a function that returns a Maybe. */
export function toStep<Input, Output>(definition: Definition): Step<Input, Output> {
  const outcomeOf = definition.kind === "check"
    ? (input: Input) => definition.test(input) ?? input
    : definition.convertAndWarn ?? definition.convert;
  const step = (input: Input) => toMaybe<Output>(outcomeOf(input), input);
  definitions.set(step, definition);
  return step;
}

/** Words a Fault about the input, or wraps a value. */
export function toMaybe<T>(outcome: unknown, input: unknown): Maybe<T> {
  if (typeof outcome !== "object") return new Success(outcome as T);
  if (Fault.is(outcome)) return new Failure(outcome.issues(input));
  return Warned.is(outcome) ? new Success(outcome.value as T, outcome.warnings) : new Success(outcome as T);
}

/** The definition behind one of our steps. */
export function ownDefinition(step: object): Definition | undefined {
  return definitions.get(step);
}

/** The definition behind one of our steps. Any other function becomes a conversion that calls it. */
export function definitionOf(step: StepLike<never, unknown>): Definition {
  const run = built(step);
  function convert(value: unknown): unknown {
    let result: unknown;
    try {
      result = run(value as never);
    } catch (error) {
      if (error instanceof StepMisuse) throw error;
      return thrown(error);
    }
    return fromMaybe(result);
  }
  return definitions.get(run) ??
    { ...conversion("custom", {}, convert), state: statements.get(run) ?? unstatable(run.name) };
}

/** Throws if the step holds a check that would be dropped in this place. */
export function demandPlain(contents: Contents | Check, place: string): void {
  const { warns, unique } = contents as Contents;
  if (unique) throw new StepMisuse(`Expected no unique() in ${place}: only a column of a RowParser can enforce it`);
  if (warns) throw new StepMisuse(`Expected no warn() in ${place}: nothing there can report a warning`);
}

/** The value or the Fault in what a user's step returned. */
export function fromMaybe(result: unknown): unknown {
  const maybe = result as Maybe<unknown>;
  if (maybe?.ok === true) return maybe.value;
  demandMaybe(maybe);
  // A copy no longer counts as having a fixed message: the step may have made its message of the input.
  return reported(maybe.issues.map((issue) => ({ ...issue })));
}

/** Calls a user's synchronous function. What it throws becomes a Fault. */
export function attempt(callback: (value: never) => unknown, value: unknown): unknown {
  try {
    const result = callback(value as never);
    refusePromise(result);
    return result;
  } catch (error) {
    if (error instanceof StepMisuse) throw error;
    return thrown(error);
  }
}

/** Like `attempt`, for a function whose result is the new value. If that is a Maybe, it counts as a step's does. */
export function attemptTransform(transform: (value: never) => unknown, value: unknown): unknown {
  return attempt((given) => {
    const result = transform(given);
    return result instanceof MaybeMethods ? fromMaybe(result) : result;
  }, value);
}
