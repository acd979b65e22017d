import { toMaybe } from "../core/definition.ts";
import type { ErrorCode } from "../core/error_code.ts";
import { type Fault, stated } from "../core/fault.ts";
import type { Context } from "../core/issue.ts";
import type { Maybe } from "../core/maybe.ts";
import { demand, demandKnownOptions } from "../core/options.ts";
import { Pending } from "./pending.ts";

/** The options of `validateAsync`. */
export interface ValidateAsyncOptions {
  /** Milliseconds after which the unfinished fields fail with `TIMEOUT`. No limit by default. */
  timeout?: number | undefined;
  /** Once it aborts, the unfinished fields fail with `CANCELLED`. */
  signal?: AbortSignal | undefined;
}

/** Gives an outcome for an input. Without an AsyncContext it is never a Pending: an async step throws. */
export type RunStep = (input: unknown, asyncContext?: AsyncContext) => unknown;

/** A timer with a longer delay fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Set as a user's own message is, since a secret field hides all others. */
const stoppedBy = (code: ErrorCode, message: string, context?: Context): Fault =>
  stated(code, message, context).withMessage(message);

const CANCELLED = /* @__PURE__ */ stoppedBy("CANCELLED", "Expected the check to finish, got a cancellation");

/** Waits for the async steps of one validation, and can stop waiting for them all. */
export class AsyncContext {
  readonly #giveUps: ((fault: Fault) => void)[] = [];
  #controller: AbortController | undefined;
  #stopped: Fault | undefined;

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  /** What unfinished steps give, once the waiting has stopped. */
  get stopped(): Fault | undefined {
    return this.#stopped;
  }

  wait(boxed: Promise<[outcome: unknown]>): Pending {
    return new Pending(
      new Promise((resolve, reject) => {
        boxed.then(resolve, reject);
        if (this.#stopped !== undefined) resolve([this.#stopped]);
        else this.#giveUps.push((fault) => resolve([fault]));
      }),
    );
  }

  stop(fault: Fault, reason: unknown): void {
    if (this.#stopped !== undefined) return;
    this.#stopped = fault;
    // First, so that a step which rejects on abort is not blamed for it.
    for (const giveUp of this.#giveUps) giveUp(fault);
    (this.#controller ??= new AbortController()).abort(reason);
  }
}

/** Runs with async steps allowed. The result is a promise only if it met one. */
export function runAsync<T>(
  run: RunStep,
  input: unknown,
  options?: ValidateAsyncOptions,
): Maybe<T> | Promise<Maybe<T>> {
  const asyncContext = new AsyncContext();
  const release = options === undefined ? () => {} : watch(asyncContext, options);
  function abandon(error: unknown): never {
    release();
    asyncContext.stop(CANCELLED, error);
    throw error;
  }
  function finish([outcome]: [unknown]): Maybe<T> {
    release();
    return toMaybe(outcome, input);
  }
  try {
    const boxed = Pending.boxed(run(input, asyncContext));
    return Array.isArray(boxed) ? finish(boxed) : boxed.then(finish, abandon);
  } catch (error) {
    return abandon(error);
  }
}

/** Stops the waiting on time or on the signal. Gives the function that removes the timer and the listener. */
function watch(asyncContext: AsyncContext, options: ValidateAsyncOptions): () => void {
  demandKnownOptions(options, ["timeout", "signal"]);
  const { timeout = Infinity, signal } = options;
  const isDelay = typeof timeout === "number" && timeout >= 0 && timeout <= LONGEST_TIMEOUT;
  demand(isDelay || timeout === Infinity, `timeout to be from 0 to ${LONGEST_TIMEOUT} milliseconds`, timeout);
  demand(signal === undefined || typeof signal?.addEventListener === "function", "an AbortSignal", signal);

  function expire(): void {
    const message = `Expected the check to finish within ${timeout} ms, got no answer`;
    asyncContext.stop(stoppedBy("TIMEOUT", message, { timeout }), new DOMException(message, "TimeoutError"));
  }
  const cancel = (): void => asyncContext.stop(CANCELLED, signal?.reason);
  const timer = isDelay ? setTimeout(expire, timeout) : undefined;
  if (signal?.aborted) cancel();
  signal?.addEventListener("abort", cancel);
  return () => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", cancel);
  };
}
