// An outcome is a value, a Warned, a Fault, or a Pending of one of them. One piece of code thus serves `validate` and
// `validateAsync`, and makes no promise until it meets one.
import { Fault } from "../core/fault.ts";
import { isObjectLike } from "../core/kinds.ts";
import { Warned, warned } from "../core/warned.ts";
import { resuming } from "./nesting.ts";

/** An outcome that is still to come. */
export class Pending {
  /** Boxed, since a promise would take a value that has a `then` for another promise. */
  readonly #boxed: Promise<[outcome: unknown]>;

  constructor(boxed: Promise<[outcome: unknown]>) {
    this.#boxed = boxed;
    // Nobody waits for it once an earlier failure has settled the matter.
    boxed.catch(() => {});
  }

  static is(outcome: unknown): outcome is Pending {
    return isObjectLike(outcome) && #boxed in outcome;
  }

  static boxed(outcome: unknown): Promise<[outcome: unknown]> | [outcome: unknown] {
    return Pending.is(outcome) ? outcome.#boxed : [outcome];
  }

  map(next: (outcome: unknown) => unknown): Pending {
    const resume = resuming(next);
    return new Pending(this.#boxed.then(([outcome]) => Pending.boxed(resume(outcome))));
  }
}

/** Goes on with the value or the Fault, at once if it is there. */
export function after(outcome: unknown, next: (outcome: unknown) => unknown): unknown {
  return Pending.is(outcome) ? outcome.map(next) : next(outcome);
}

/** Goes on with the value. A Fault passes itself on, and so do warnings. */
export function afterValue(outcome: unknown, next: (value: unknown) => unknown): unknown {
  return after(outcome, (settled) => {
    if (Warned.is(settled)) return after(next(settled.value), (later) => warned(later, settled.warnings));
    return Fault.is(settled) ? settled : next(settled);
  });
}

/** Goes on once every outcome is there. */
export function afterAll(outcomes: readonly unknown[], next: (outcomes: readonly unknown[]) => unknown): unknown {
  if (!outcomes.some(Pending.is)) return next(outcomes);
  const all = Promise.all(outcomes.map(Pending.boxed)).then((boxes): [unknown] => [boxes.flat()]);
  return new Pending(all).map((settled) => next(settled as unknown[]));
}
