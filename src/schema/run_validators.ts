import { type Check, definitionOf, demandPlain, fromMaybe } from "../core/definition.ts";
import { Fault } from "../core/fault.ts";
import { applySteps } from "../core/interpreter.ts";
import type { Maybe, Step } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { afterValue, Pending } from "./pending.ts";
import { about, ownRunner } from "./runner.ts";
import { callUser, isAsyncFunction } from "./user_call.ts";
import type { AsyncContext, RunStep } from "./async_context.ts";

/** A validator, or a function of your own that may be async. It passes or fails: the value stays as it is. */
export type FieldValidator<T> = (
  value: T,
  context: { readonly signal: AbortSignal },
) => Maybe<unknown> | PromiseLike<Maybe<unknown>>;

/** The validators that are known to be synchronous. */
export function checksAmong(validators: readonly FieldValidator<never>[]): Check[] {
  return validators.map(checkOf).filter((check) => check !== undefined);
}

function checkOf(validator: FieldValidator<never>): Check | undefined {
  const definition = definitionOf(validator as Step<never, unknown>);
  return definition.kind === "check" ? definition : undefined;
}

/** One step that runs validators up to the first failure, the synchronous ones first. Null skips them all. */
export function combineValidators(validators: readonly FieldValidator<never>[]): RunStep {
  demand(Array.isArray(validators), "a list of validators", validators);
  for (const validator of validators) {
    demand(typeof validator === "function", "a validator", validator);
    demandPlain(definitionOf(validator as Step<never, unknown>), "a validator or a rule");
  }
  const checks = checksAmong(validators);
  const functions = validators.filter((validator) => checkOf(validator) === undefined);
  const plain = functions.filter((validator) => !isAsyncFunction(validator));
  const declaredAsync = functions.filter(isAsyncFunction);

  return (value, asyncContext) => {
    if (value === null || value === undefined) return value;
    let outcome = applySteps(checks, value);
    if (Fault.is(outcome)) return outcome;
    for (const validator of plain) {
      const result = callValidator(validator, value, asyncContext, false);
      if (Fault.is(result)) return result;
      if (Pending.is(result)) outcome = afterValue(outcome, () => result);
    }
    for (const validator of declaredAsync) {
      outcome = afterValue(outcome, () => callValidator(validator, value, asyncContext, true));
    }
    return afterValue(outcome, () => value);
  };
}

function callValidator(
  validator: FieldValidator<never>,
  value: unknown,
  asyncContext: AsyncContext | undefined,
  isAsync: boolean,
): unknown {
  const runner = ownRunner(validator);
  if (runner !== undefined) return about(value, runner.run(value, asyncContext));
  const context = {
    get signal(): AbortSignal {
      return (asyncContext ?? new AbortController()).signal;
    },
  };
  return callUser(() => validator(value as never, context), fromMaybe, asyncContext, isAsync);
}
