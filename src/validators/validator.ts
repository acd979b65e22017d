import { type Check, check, definitionOf, toStep } from "../core/definition.ts";
import { expected } from "../core/fault.ts";
import type { Context, Message } from "../core/issue.ts";
import type { Maybe } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { noAlternative } from "./alternatives.ts";

/**
 * A step that judges a `T` and leaves it as it is.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers, validators } from "@tamis/tamis";
 *
 * const port = validators.minimum(1).and(validators.maximum(65535));
 * assert.equal(parsers.parseInt("70000").bind(port).issues?.[0]?.code, "ABOVE_MAXIMUM");
 * ```
 */
export interface Validator<in T> {
  /** Judges the value, which keeps its own type. */
  <Value extends T>(value: Value): Maybe<Value>;
  /** Passes what both pass. It stops at the first failure. */
  readonly and: <U>(other: Validator<U>) => Validator<T & U>;
  /** Passes what either passes. A failure is `NO_ALTERNATIVE`, and names both. */
  readonly or: <U>(other: Validator<U>) => Validator<T & U>;
  /** Passes what this one refuses, and else gives `NOT_ALLOWED`. A value that it could not judge still fails. */
  readonly not: <Value = T>(message?: Message<Value>) => Validator<T & Value>;
}

/** The values of `Value` that are also `Allowed`. */
export type Narrowed<Value, Allowed> = Value extends Allowed ? Value
  : Allowed extends Value ? Allowed
  : [Value, Allowed] extends [object, object] ? Value & Allowed
  : never;

/** A validator that passes only what is `Allowed`, and so narrows the type of the value. */
export interface NarrowingValidator<in T, Allowed> {
  /** Judges the value, and narrows its type. */
  <Value extends T>(value: Value): Maybe<Extract<Narrowed<Value, Allowed>, Value>>;
  /** Passes what both pass. It stops at the first failure. */
  readonly and: <U>(other: Validator<U>) => NarrowingValidator<T & U, Allowed>;
  /** Passes what either passes, so it narrows nothing. */
  readonly or: Validator<T>["or"];
  /** Passes what this one refuses, so it narrows nothing. */
  readonly not: Validator<T>["not"];
}

const opposites = new WeakMap<Check, string>();

const oppositeOf = (rule: Check): string => opposites.get(rule) ?? `a value that fails the ${rule.name} check`;
const stateOf = ({ name, params }: Check): Context => ({ name, params });

/** The public face of a check. `opposite` says what its negation expects, such as "less than 1". */
export function toValidator<T>(rule: Check, opposite?: string): Validator<T> {
  if (opposite !== undefined) opposites.set(rule, opposite);
  return Object.assign(toStep(rule), {
    and: (other: Validator<never>) => both(rule, checkOf(other)),
    or: (other: Validator<never>) => either(rule, checkOf(other)),
    not: (message?: Message<never>) => negation(rule, message),
  }) as unknown as Validator<T>;
}

function checkOf(validator: Validator<never>): Check {
  const definition = definitionOf(validator);
  demand(definition.kind === "check", "a validator, such as createValidator makes", validator);
  return definition;
}

function joined(keyword: string, ...checks: Check[]): Check["keywords"] {
  return (type) => {
    const parts = checks.map((part) => part.keywords?.(type));
    return parts.every(Boolean) && { [keyword]: parts };
  };
}

function both(first: Check, second: Check): Validator<never> {
  const rule = check(
    "and",
    { checks: [first, second].map(stateOf) },
    (value) => first.test(value) ?? second.test(value),
    joined("allOf", first, second),
  );
  return toValidator(rule, `${oppositeOf(first)} or ${oppositeOf(second)}`);
}

function either(first: Check, second: Check): Validator<never> {
  const rule = check("or", { checks: [first, second].map(stateOf) }, (value) => {
    const firstFault = first.test(value);
    const secondFault = firstFault && second.test(value);
    return secondFault && noAlternative([firstFault, secondFault]);
  }, joined("anyOf", first, second));
  return toValidator(rule, `${oppositeOf(first)} and ${oppositeOf(second)}`);
}

function negation(inner: Check, message: Message<never> | undefined): Validator<never> {
  const context = { not: inner.name };
  const notAllowed = expected("NOT_ALLOWED", oppositeOf(inner), { context }).withMessage(message);
  const rule = check("not", { check: stateOf(inner) }, (value) => {
    const fault = inner.test(value);
    return fault === undefined ? notAllowed : fault.undecided ? fault : undefined;
  }, (type) => {
    const not = inner.keywords?.(type);
    return not && { not };
  });
  return toValidator(rule, `a value that passes the ${inner.name} check`);
}
