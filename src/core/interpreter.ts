import type { Definition } from "./definition.ts";
import { Fault } from "./fault.ts";

/** What one step means: the next value, or a Fault that remembers the value that failed. */
export function applyStep(step: Definition, value: unknown): unknown {
  if (step.kind === "check") return step.test(value)?.about(value) ?? value;
  const outcome = step.convert(value);
  return Fault.is(outcome) ? outcome.about(value) : outcome;
}

/** Runs the steps in order and stops at the first Fault. */
export function applySteps(steps: readonly Definition[], value: unknown): unknown {
  for (let index = 0; index < steps.length; index++) {
    value = applyStep(steps[index]!, value);
    if (Fault.is(value)) break;
  }
  return value;
}
