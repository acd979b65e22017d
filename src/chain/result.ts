import type { Failure, Maybe, Success } from "../core/maybe.ts";

/** The result of a chain in which every step passed. */
export interface ChainSuccess<T, Original> extends Success<T> {
  /** The same as `value`. */
  readonly target: T;
  /** What the chain started with. */
  readonly original: Original;
}

/** The result of a chain in which a step failed. */
export interface ChainFailure<Original> extends Failure {
  /** What the chain started with. */
  readonly original: Original;
}

/** A Maybe that remembers what its chain started with. */
export type ChainResult<T, Original> = ChainSuccess<T, Original> | ChainFailure<Original>;

/** Narrows a chain's result, or any Maybe, to its success. */
export function isJust<Result extends Maybe<unknown>>(result: Result): result is Extract<Result, { ok: true }> {
  return result.ok;
}

/** Narrows a chain's result, or any Maybe, to its failure. */
export function isError<Result extends Maybe<unknown>>(result: Result): result is Extract<Result, { ok: false }> {
  return !result.ok;
}
