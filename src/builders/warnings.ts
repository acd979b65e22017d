import { check, type Conversion, type Definition } from "../core/definition.ts";
import { Fault, reported } from "../core/fault.ts";
import { applyStep } from "../core/interpreter.ts";
import type { Issue } from "../core/issue.ts";
import { Warned, warned } from "../core/warned.ts";
import { type FieldDefinition, readLone } from "./field.ts";

/** Whether it has a `warn()`, or a step that holds one. */
export function hasWarnings({ warnings, steps }: FieldDefinition): boolean {
  return warnings.length > 0 || steps.some((step) => (step as Conversion).warns);
}

/** A step that holds warnings reports them as it converts, so that its callbacks run once. */
function reporting(step: Definition, report: (warning: Fault) => void): Definition {
  if (step.kind === "check" || !step.warns) return step;
  function convert(value: unknown): unknown {
    const outcome = (step as Conversion).convertAndWarn!(value);
    if (!Warned.is(outcome)) return outcome;
    report(reported(outcome.warnings).about(value));
    return outcome.value;
  }
  return { ...step, convert };
}

/** The field's steps, with each warning among them as a check that always passes and reports what it found. */
export function reportingSteps(field: FieldDefinition, report: (warning: Fault) => void): Definition[] {
  const steps = field.steps.map((step) => reporting(step, report));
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
  if (!hasWarnings(field)) return readLone(field, input);
  const warnings: (readonly Issue[])[] = [];
  const steps = reportingSteps(field, (warning) => warnings.push(warning.issues()));
  return warned(readLone({ ...field, steps }, input), warnings.flat());
}
