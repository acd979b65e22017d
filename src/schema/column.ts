import { type FieldDefinition, NOT_NULL } from "../builders/field.ts";
import { type Check, check } from "../core/definition.ts";
import { Fault } from "../core/fault.ts";
import type { Step } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import type { FieldDescription } from "./fields.ts";
import { checksAmong, combineValidators } from "./run_validators.ts";
import { contentsOf, toParser } from "./runner.ts";

/** A Field as a column of rows. A builder stays one, so that it keeps its header, its position and its loop. */
export function columnOf(field: FieldDescription, name: string): FieldDefinition | Step<unknown, unknown> {
  const { builder, validators, secret, run, state } = field;
  demand(!secret, "no secret Field among columns, since reports show their cells", name);
  if (builder === undefined) return toParser("field", {}, { run, state, ...contentsOf([field]) });
  demand(!builder.keepsText || validators.length === 0, "a column with validators to enforce its type", name);
  const converts = builder.steps.some((step) => step.kind === "conversion");
  const checks = checksAmong(validators);
  // A loop can run built-in checks, but they would not skip a null that a conversion gave.
  const validating = checks.length === validators.length && !converts ? checks : [checkOfAll(field)];
  const added = [...converts && field.overrules ? [NOT_NULL] : [], ...validators.length > 0 ? validating : []];
  return { ...builder, steps: [...builder.steps, ...added] };
}

function checkOfAll({ validators }: FieldDescription): Check {
  const runValidators = combineValidators(validators);
  return check("validators", {}, (value) => {
    const outcome = runValidators(value);
    return Fault.is(outcome) ? outcome : undefined;
  });
}
