import {
  attemptTransform,
  type Conversion,
  conversion,
  type Definition,
  definitionOf,
  fromMaybe,
} from "../core/definition.ts";
import { Fault } from "../core/fault.ts";
import { applyStep } from "../core/interpreter.ts";
import type { Issue } from "../core/issue.ts";
import { built, Failure, type Maybe, type Step, type StepLike, Success, type Unwrapped } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import type { ChainResult } from "./result.ts";

/** A value on its way through steps. A chain never changes: each method gives a new one. */
export interface Chain<T, Original> {
  // `await` takes its type from the signatures whose `this` a chain is sure to fit, so `this: Self` hides these three.

  /**
   * Applies a step. A failed validator adds its issues and the chain goes on. Any other step that fails adds its
   * issues and ends the chain.
   */
  then<U, Self = this>(this: Self, step: Step<T, U>): Chain<U, Original>;
  /** Applies a step whose branches give different types. */
  then<Result extends Maybe<unknown>, Self = this>(
    this: Self,
    step: (value: T) => Result,
  ): Chain<Unwrapped<Result>, Original>;
  /** Applies a builder. If it fails, it adds its issues and ends the chain. */
  then<U, Self = this>(this: Self, step: StepLike<T, U>): Chain<U, Original>;
  /** What `await` calls: awaiting a chain, failed or not, gives its `value()`. */
  then(resolve: (result: ChainResult<T, Original>) => unknown, reject: (reason: unknown) => unknown): Promise<unknown>;
  /** Transforms the value, only if there is no issue so far. A Maybe counts as a step's, and a throw is a `CUSTOM_ERROR`. */
  mapDeflated<U>(transform: (value: T) => U): Chain<Unwrapped<U>, Original>;
  /** The value or all the issues, and what the chain started with. */
  value(): ChainResult<T, Original>;
}

interface State {
  readonly original: unknown;
  readonly value: unknown;
  readonly issues: readonly Issue[];
  readonly warnings: readonly Issue[];
  /** There is no value to go on with. */
  readonly ended: boolean;
}

class Link {
  readonly #state: State;

  constructor(state: State) {
    this.#state = state;
  }

  then(step: StepLike<never, unknown>, reject?: (reason: unknown) => unknown): unknown {
    // Only a promise passes a second function.
    if (typeof reject === "function") {
      return Promise.resolve(this.value()).then(step as (result: unknown) => unknown, reject);
    }
    const definition = definitionOf(step);
    const state = this.#state;
    if (state.ended || !(definition as Conversion).warns) return this.#apply(definition);
    const result = built(step)(state.value as never);
    const warnings = [...state.warnings, ...result.ok && result.warnings || []];
    return new Link({ ...state, warnings }).#apply(conversion(definition.name, {}, () => fromMaybe(result)));
  }

  mapDeflated(transform: (value: never) => unknown): Link {
    demand(typeof transform === "function", "a function", transform);
    if (this.#state.issues.length > 0) return new Link({ ...this.#state, ended: true });
    return this.#apply(conversion("mapDeflated", {}, (value) => attemptTransform(transform, value)));
  }

  value(): ChainResult<unknown, unknown> {
    const { original, value, issues, warnings } = this.#state;
    return issues.length > 0
      ? Object.assign(new Failure([...issues]), { original })
      : Object.assign(new Success(value, warnings), { target: value, original });
  }

  #apply(step: Definition): Link {
    const state = this.#state;
    if (state.ended) return this;
    const outcome = applyStep(step, state.value);
    if (!Fault.is(outcome)) return new Link({ ...state, value: outcome });
    return new Link({ ...state, issues: [...state.issues, ...outcome.issues()], ended: step.kind !== "check" });
  }
}

/** A chain that has ended if there are issues. */
export function chainOf<T, Original>(
  original: unknown,
  value: unknown,
  issues: readonly Issue[],
  warnings: readonly Issue[],
): Chain<T, Original> {
  return new Link({ original, value, issues, warnings, ended: issues.length > 0 }) as unknown as Chain<T, Original>;
}

/**
 * Starts a chain.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { isJust, parsers, startWith, validators } from "@tamis/tamis";
 *
 * const result = startWith("10000").then(parsers.parseInt).then(validators.minimum(1000)).value();
 * assert.ok(isJust(result));
 * assert.deepEqual([result.target, result.original], [10000, "10000"]);
 * ```
 */
export function startWith<T>(value: T): Chain<T, T> {
  return chainOf(value, value, [], []);
}
