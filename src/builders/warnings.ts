import { check, type Definition } from "../core/definition.ts";
import { Fault, reported } from "../core/fault.ts";
import { applyStep } from "../core/interpreter.ts";
import type { Issue } from "../core/issue.ts";
import type { Step } from "../core/maybe.ts";
import { warned } from "../core/warned.ts";
import { type FieldDefinition, readLone } from "./field.ts";

/** A step that fails with the warnings of another. It lets a field list those of a step that it holds as its own. */
export function warningsOf(step: Step<never, unknown>): Definition {
  return check("warnings", {}, (value) => {
    const result = step(value as never);
    return result.ok && result.warnings ? reported(result.warnings) : undefined;
  });
}

/** The field's steps, with each warning among them as a check that always passes and reports what it found. */
export function reportingSteps(field: FieldDefinition, report: (warning: Fault) => void): Definition[] {
  const steps = [...field.steps];
  for (const { after, step } of field.warnings.toReversed()) {
    const test = (value: unknown): undefined => {
      const outcome = applyStep(step, value);
      if (Fault.is(outcome)) report(outcome);
    };
    steps.splice(after, 0, check("warn", {}, test));
  }
  return steps;
}

/** Like `readLone`, and gives a Warned where there are warnings. */
export function readAndWarn(field: FieldDefinition, input: unknown): unknown {
  if (field.warnings.length === 0) return readLone(field, input);
  const warnings: Issue[] = [];
  const steps = reportingSteps(field, (warning) => warning.issues().forEach((issue) => warnings.push(issue)));
  return warned(readLone({ ...field, steps }, input), warnings);
}
