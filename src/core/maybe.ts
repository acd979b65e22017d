import type { StandardSchemaV1 } from "./library_types.ts";
import { createIssue, type Issue } from "./issue.ts";
import { demandMaybe } from "./misuse.ts";
import { quote } from "./quote.ts";
import { summarise, ValidationError, withText } from "./validation_error.ts";

/** A value, or the issues that stand in its way. Narrow it by `ok`. */
export type Maybe<T> = Success<T> | Failure;

/** Any function from an input to a {@linkcode Maybe}. */
export type Step<Input, Output> = (input: Input) => Maybe<Output>;

/** A step, or a builder that has not been built. */
export type StepLike<Input, Output> = Step<Input, Output> | { build(): Step<Input, Output> };

/** The value of a {@linkcode Maybe}, or of a union of them. Any other type stands for itself. */
export type Unwrapped<Result> = Result extends Success<infer T> ? T : Result extends Failure ? never : Result;

/** What a {@linkcode Success} and a {@linkcode Failure} can both do. There is no `then`, so it is safe to await. */
export abstract class MaybeMethods {
  /** Narrows to a Success. */
  isSuccess<T>(this: Maybe<T>): this is Success<unknown> {
    return this.ok;
  }

  /** Narrows to a Failure. */
  isFailure<T>(this: Maybe<T>): this is Failure {
    return !this.ok;
  }

  // A validator keeps the type of its input only where the parameter is a plain function type, hence the overloads.

  /** Applies the step to the value. A Failure passes itself on. */
  bind<T, U>(this: Maybe<T>, step: Step<NoInfer<T>, U>): Maybe<U>;
  /** Applies a step whose branches give different types. */
  bind<T, Result extends Maybe<unknown>>(this: Maybe<T>, step: (value: NoInfer<T>) => Result): Maybe<Unwrapped<Result>>;
  /** Applies the builder to the value. A Failure passes itself on. */
  bind<T, U>(this: Maybe<T>, step: StepLike<NoInfer<T>, U>): Maybe<U>;
  /** Applies a step or a builder. */
  bind<T, U>(this: Maybe<T>, step: StepLike<T, U>): Maybe<U> {
    return this.ok ? following(this, built(step)(this.value)) : this;
  }

  /** Like `bind`, for a step that may be async, or a Schema with async checks. */
  bindAsync<T, U>(this: Maybe<T>, step: (value: NoInfer<T>) => Maybe<U> | PromiseLike<Maybe<U>>): Promise<Maybe<U>>;
  /** Like `bind`, for a step that may be async and whose branches give different types. */
  bindAsync<T, Result extends Maybe<unknown> | PromiseLike<Maybe<unknown>>>(
    this: Maybe<T>,
    step: (value: NoInfer<T>) => Result,
  ): Promise<Maybe<Unwrapped<Awaited<Result>>>>;
  /** Like `bind`, for a builder. */
  bindAsync<T, U>(this: Maybe<T>, step: StepLike<NoInfer<T>, U>): Promise<Maybe<U>>;
  /** Applies a step or a builder, and waits for it. */
  async bindAsync<T>(this: Maybe<T>, step: ((value: T) => unknown) | { build(): Step<T, unknown> }): Promise<unknown> {
    if (!this.ok) return this;
    const run = built(step);
    // Calling a Schema is synchronous, but its Standard Schema face waits where it has to.
    const standard = (run as Partial<StandardSchemaV1>)["~standard"];
    const result = await (standard?.vendor === "tamis" ? standard.validate(this.value) : run(this.value));
    return following(this, result as Maybe<unknown>);
  }

  /** Transforms the value. A Failure passes itself on. */
  map<T, U>(this: Maybe<T>, transform: (value: NoInfer<T>) => U): Maybe<U> {
    return this.ok ? new Success(transform(this.value), this.warnings) : this;
  }

  /** The value, or the fallback for a Failure. */
  valueOr<T, U>(this: Maybe<T>, fallback: U): T | U {
    return this.ok ? this.value : fallback;
  }

  /** Calls `success` with the value or `failure` with the issues. */
  match<T, A, B>(
    this: Maybe<T>,
    cases: { success: (value: NoInfer<T>) => A; failure: (issues: readonly Issue[]) => B },
  ): A | B {
    return this.ok ? cases.success(this.value) : cases.failure(this.issues);
  }

  /** The value. A Failure throws a {@linkcode ValidationError}. */
  unwrap<T>(this: Maybe<T>): T {
    if (this.ok) return this.value;
    throw new ValidationError(this.issues);
  }

  /** What `JSON.stringify` writes. */
  toJSON<T>(
    this: Maybe<T>,
  ): { ok: true; value: T; warnings?: readonly Issue[] } | { ok: false; issues: readonly Issue[] } {
    if (!this.ok) return { ok: false, issues: this.issues };
    return { ok: true, value: this.value, ...this.warnings && { warnings: this.warnings } };
  }

  /** `Success(42)`, or `Failure(…)` with the messages. */
  toString(): string {
    const maybe = this as MaybeMethods as Maybe<unknown>;
    return maybe.ok ? `Success(${quote(maybe.value)})` : `Failure(${maybe.error})`;
  }
}

/** What a step gave, with the warnings of the result that it was bound to. */
function following<T>({ warnings }: Success<unknown>, result: Maybe<T>): Maybe<T> {
  demandMaybe(result);
  return warnings && result.ok ? new Success(result.value, [...warnings, ...result.warnings ?? []]) : result;
}

/** Does what `extends` does for methods and `instanceof`. A call of `super` would cost as much as parsing a number. */
export function inherit(child: { prototype: object }, parent: { prototype: object }): void {
  Object.setPrototypeOf(child.prototype, parent.prototype);
}

/** A {@linkcode Maybe} that holds a value. */
export interface Success<T> extends MaybeMethods {}

/** A {@linkcode Maybe} that holds a value. */
export class Success<T> {
  static {
    inherit(this, MaybeMethods);
  }

  /** Tells a Success from a Failure. */
  declare readonly ok: true;
  /** The parsed value. */
  declare readonly value: T;
  /** A Success has none. */
  declare readonly issues: undefined;
  /** What the steps of `warn` found. It is there only if they found something. */
  declare readonly warnings?: readonly Issue[];

  /** Use {@linkcode success}. */
  constructor(value: T, warnings?: readonly Issue[]) {
    this.ok = true;
    this.value = value;
    if (warnings?.length) this.warnings = withText(warnings);
  }
}

/** A {@linkcode Maybe} that holds one or more issues. */
export interface Failure extends MaybeMethods {}

/** A {@linkcode Maybe} that holds one or more issues. */
export class Failure {
  static {
    inherit(this, MaybeMethods);
  }

  /** Tells a Failure from a Success. */
  declare readonly ok: false;
  /** What is wrong. */
  declare readonly issues: readonly Issue[];

  /** Use {@linkcode failure}. */
  constructor(issues: readonly Issue[]) {
    this.ok = false;
    this.issues = withText(issues);
  }

  /** The message of each issue. */
  get errors(): string[] {
    return this.issues.map((issue) => issue.message);
  }

  /** The messages as one string, each after its path if it has one. */
  get error(): string {
    return summarise(this.issues);
  }
}

/** An issue of your own. The code defaults to `CUSTOM_ERROR`. */
export type IssueInit = Pick<Issue, "message"> & Partial<Issue>;

/** Makes a Success. */
export function success<T>(value: T): Success<T> {
  return new Success(value);
}

/**
 * Makes a Failure.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { failure, success } from "@tamis/tamis";
 *
 * const even = (n: number) => n % 2 === 0 ? success(n) : failure("Expected an even number");
 * assert.equal(success(3).bind(even).issues?.[0]?.code, "CUSTOM_ERROR");
 * ```
 */
export function failure(reason: string | IssueInit | readonly (string | IssueInit)[]): Failure {
  const reasons = [reason].flat();
  if (reasons.length === 0) throw new TypeError("Expected a failure to have at least one issue");
  return new Failure(reasons.map(toIssue));
}

function toIssue(reason: string | IssueInit): Issue {
  if (typeof reason === "string") return createIssue("CUSTOM_ERROR", reason);
  if (typeof reason?.message !== "string") throw new TypeError("Expected an issue to have a message");
  return {
    ...reason,
    ...createIssue(reason.code ?? "CUSTOM_ERROR", reason.message, reason.context),
    path: reason.path ?? [],
  };
}

/** The function behind a step or a builder. */
export function built<F extends (input: never) => unknown>(step: F | { build(): F }): F {
  if (typeof step === "function") return step;
  if (typeof step?.build === "function") return step.build();
  throw new TypeError("Expected a step: a builder, or a function that returns a Maybe");
}
