import { Fault, reported, thrown } from "./fault.ts";
import type { Context } from "./issue.ts";
import { built, Failure, type Maybe, type Step, type StepLike, Success } from "./maybe.ts";

/** A step that judges a value and leaves it as it is. */
export interface Check {
  readonly kind: "check";
  /** With `params`, what an exporter needs to state the rule elsewhere. */
  readonly name: string;
  readonly params: Context;
  readonly test: (value: unknown) => Fault | undefined;
  /** What passes, as data, so that a loop can check a whole column. Only a check with no side effect has it. */
  readonly accepts?: Accepts;
}

/** Values that pass a check. It may leave some out, since `test` judges all the others. */
export type Accepts =
  | { readonly kind: "range"; readonly low?: unknown; readonly high?: unknown; readonly exclusive?: boolean }
  | { readonly kind: "length"; readonly least: number; readonly most: number }
  | { readonly kind: "scale"; readonly most: number }
  | { readonly kind: "set"; readonly values: readonly unknown[] }
  | { readonly kind: "tested text" };

/** A step that gives a new value, or a Fault. */
export interface Conversion {
  readonly kind: "conversion";
  readonly name: string;
  readonly params: Context;
  readonly convert: (value: unknown) => unknown;
}

/** A step as data. Builders, chains, parsers and validators are all lists of these. */
export type Definition = Check | Conversion;

export function check(name: string, params: Context, test: Check["test"]): Check {
  return { kind: "check", name, params, test };
}

export function conversion(name: string, params: Context, convert: Conversion["convert"]): Conversion {
  return { kind: "conversion", name, params, convert };
}

const definitions = new WeakMap<object, Definition>();

/** The public face of a definition: a function that returns a Maybe. */
export function toStep<Input, Output>(definition: Definition): Step<Input, Output> {
  const step = definition.kind === "check"
    ? (input: Input) => toMaybe<Output>(definition.test(input) ?? input, input)
    : (input: Input) => toMaybe<Output>(definition.convert(input), input);
  definitions.set(step, definition);
  return step;
}

/** Words a Fault about the input, or wraps a value. */
export function toMaybe<T>(outcome: unknown, input: unknown): Maybe<T> {
  return Fault.is(outcome) ? new Failure(outcome.issues(input)) : new Success(outcome as T);
}

/** The definition behind one of our steps. Any other function becomes a conversion that calls it. */
export function definitionOf(step: StepLike<never, unknown>): Definition {
  const run = built(step);
  return definitions.get(run) ?? conversion("custom", {}, (value) => {
    let result: unknown;
    try {
      result = run(value as never);
    } catch (error) {
      if (error instanceof StepMisuse) throw error;
      return thrown(error);
    }
    return fromMaybe(result);
  });
}

/** A fault of the program and not of the data, so it is never turned into an issue. */
export class StepMisuse extends TypeError {}

/** The value or the Fault in what a user's step returned. */
export function fromMaybe(result: unknown): unknown {
  const maybe = result as Maybe<unknown> | undefined;
  if (maybe?.ok === true) return maybe.value;
  if (maybe?.ok === false && maybe.issues?.length > 0) return reported(maybe.issues);
  refusePromise(result);
  throw new StepMisuse("Expected a step to return a Maybe: wrap its result in success() or failure()");
}

/** Throws if a callback that has to answer at once was async, since a promise would pass for a value. */
function refusePromise(result: unknown): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => {});
  throw new StepMisuse("Expected a synchronous step, got an async one: use bindAsync, or a Schema's validateAsync");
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
