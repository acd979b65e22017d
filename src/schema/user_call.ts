import { type Fault, thrown } from "../core/fault.ts";
import { cannotWait, StepMisuse } from "../core/misuse.ts";
import type { AsyncContext } from "./async_context.ts";

/** Whether a function is declared `async`. Any other may still return a promise. */
export function isAsyncFunction(callback: object): boolean {
  return Object.prototype.toString.call(callback) === "[object AsyncFunction]";
}

/**
 * Calls code of the user's that may be async, and reads an outcome from its result. A throw or a rejection becomes a
 * Fault. Code that is known to be async is not started unless it can be waited for.
 */
export function callUser(
  invoke: () => unknown,
  read: (result: unknown) => unknown,
  asyncContext: AsyncContext | undefined,
  knownAsync = false,
): unknown {
  if (knownAsync && asyncContext === undefined) throw cannotWait();
  if (knownAsync && asyncContext?.stopped) return asyncContext.stopped;
  try {
    const result = invoke();
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") return read(result);
    const boxed = Promise.resolve(result).then((settled): [unknown] => [read(settled)])
      .catch((error): [unknown] => [faultOf(error)]);
    if (asyncContext !== undefined) return asyncContext.wait(boxed);
    boxed.catch(() => {});
    throw cannotWait();
  } catch (error) {
    return faultOf(error);
  }
}

function faultOf(error: unknown): Fault {
  if (error instanceof StepMisuse) throw error;
  return thrown(error);
}
