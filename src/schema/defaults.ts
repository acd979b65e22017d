import type { FieldDefinition } from "../builders/field.ts";
import { Fault } from "../core/fault.ts";
import { applySteps } from "../core/interpreter.ts";
import { quote } from "../core/quote.ts";
import { checksAmong, type FieldValidator } from "./run_validators.ts";
import { redact } from "./redact.ts";

/** A copy of plain data, so that changing one result does not change the default of the next. */
export function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  switch (Object.getPrototypeOf(value)) {
    case Array.prototype:
      return (value as unknown[]).map(copyOf);
    case Set.prototype:
      return new Set([...value as Set<unknown>].map(copyOf));
    case Map.prototype:
      return new Map([...value as Map<unknown, unknown>].map(([key, item]) => [key, copyOf(item)]));
    case Object.prototype:
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
    default:
      return value;
  }
}

/** A default is an output, so it must pass the builder's checks since its last conversion, and the validators. */
export function demandValidDefault(
  fallback: unknown,
  builder: FieldDefinition | undefined,
  validators: readonly FieldValidator<never>[],
  secret: boolean,
): void {
  if (fallback === undefined || fallback === null) return;
  const steps = builder === undefined || builder.keepsText ? [] : builder.steps;
  const lastChecks = steps.slice(steps.findLastIndex((step) => step.kind === "conversion") + 1);
  const outcome = applySteps([...lastChecks, ...checksAmong(validators)], fallback);
  if (!Fault.is(outcome)) return;
  if (secret) throw new TypeError(`The default is not valid. ${redact(outcome.issues())[0]!.message}`);
  throw new TypeError(`The default ${quote(fallback)} is not valid. ${outcome.issues()[0]!.message}`);
}
