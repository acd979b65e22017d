import { Fault } from "./fault.ts";
import type { Issue } from "./issue.ts";
import { isObjectLike } from "./kinds.ts";

/** An outcome that is a value together with its warnings. */
export class Warned {
  readonly #brand = true;
  readonly warnings: readonly Issue[];
  readonly value: unknown;

  constructor(value: unknown, warnings: readonly Issue[]) {
    this.warnings = warnings;
    this.value = value;
  }

  /** Unlike `instanceof`, this runs no trap of a proxy. */
  static is(outcome: unknown): outcome is Warned {
    return isObjectLike(outcome) && #brand in outcome;
  }
}

/** The outcome with these warnings before its own. A Fault carries none. */
export function warned(outcome: unknown, warnings: readonly Issue[] = []): unknown {
  if (warnings.length === 0 || Fault.is(outcome)) return outcome;
  return Warned.is(outcome)
    ? new Warned(outcome.value, [...warnings, ...outcome.warnings])
    : new Warned(outcome, warnings);
}
