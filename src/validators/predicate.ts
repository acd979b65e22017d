import { attempt, check } from "../core/definition.ts";
import { expected, Fault } from "../core/fault.ts";
import { MaybeMethods } from "../core/maybe.ts";
import { StepMisuse } from "../core/misuse.ts";
import { demand } from "../core/options.ts";
import { type Messages, userFault } from "../core/user_fault.ts";
import { type NarrowingValidator, toValidator, type Validator } from "./validator.ts";

const REFUSED = /* @__PURE__ */ expected("CUSTOM_ERROR", "a value that passes the check");

/** Makes a validator of a type guard, which narrows the type of the value. */
export function createValidator<T, Allowed extends T>(
  test: (value: T) => value is Allowed,
  message?: Messages<T>,
): NarrowingValidator<T, Allowed>;
/**
 * Makes a validator of a synchronous test. Each message is one `CUSTOM_ERROR`, as is a throw.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { createValidator } from "@tamis/tamis";
 *
 * const even = createValidator((n: number) => n % 2 === 0, (n) => `${n} is odd`);
 * assert.equal(even(3).issues?.[0]?.message, "3 is odd");
 * assert.ok(even.not()(3).ok);
 * ```
 */
export function createValidator<T>(test: (value: T) => boolean, message?: Messages<T>): Validator<T>;
/** Makes a validator of a test. */
export function createValidator<T>(test: (value: T) => boolean, message?: Messages<T>): Validator<T> {
  demand(typeof test === "function", "a function", test);
  const faultOf = userFault(message, REFUSED);
  const passes = (value: T): boolean => demandBoolean(test(value));
  const rule = check("predicate", {}, (value) => {
    const outcome = attempt(passes, value);
    return Fault.is(outcome) ? outcome : outcome ? undefined : faultOf(value);
  });
  return toValidator(rule, "a value that fails the check");
}

/** A promise or a Failure is truthy, so it would pass every value. */
function demandBoolean(result: unknown): boolean {
  if (result instanceof MaybeMethods) throw new StepMisuse("Expected a test to return true or false, got a Maybe");
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") return Boolean(result);
  if (result instanceof Promise) result.catch(() => {});
  throw new StepMisuse("Expected a synchronous test: write an async check as a function that resolves to a Maybe");
}
