import type { FieldDefinition } from "../../builders/field.ts";
import type { Definition } from "../../core/definition.ts";
import { Fault } from "../../core/fault.ts";
import { quote } from "../../core/quote.ts";
import { entryOf, type TableSchemaField } from "./descriptor.ts";
import { type Obstacles, refuse } from "./obstacles.ts";
import { STEPS } from "./steps_out.ts";
import { TYPES } from "./types_out.ts";

/** What a column may have and a field cannot. */
const UNSTATABLE: readonly (readonly [has: (field: FieldDefinition) => boolean, what: string])[] = [
  [({ readsInput }) => !readsInput, "constants"],
  [({ readsInput, whenNull }) => readsInput && whenNull !== null && !Fault.is(whenNull), "defaults"],
  [({ start, end }) => start !== undefined || end !== undefined, "start or end"],
  [({ quoted }) => quoted !== undefined, "quoted option"],
  [({ keepsText }) => keepsText, "enforceType: false"],
  [({ aliases = [] }) => aliases.length > 1, "second header for a field"],
];

/** The descriptor of a field, but for its missing values. */
export function fieldDescriptor(
  name: string,
  field: FieldDefinition,
  place: string,
  obstacles: Obstacles,
): TableSchemaField {
  const { type, steps, description } = field;
  for (const [has, what] of UNSTATABLE) if (has(field)) obstacles.add(place, `Table Schema has no ${what}`);
  const ofType = obstacles.attempt(place, () => TYPES[type.name]!(type.params));
  const stated: Record<string, unknown> = {
    ...Fault.is(field.whenNull) && { required: true },
    ...field.unique && { unique: true },
  };
  for (const step of steps.flatMap(singleSteps)) {
    obstacles.attempt(`${place}, step ${quote(step.name)}`, () => {
      const state = step.kind === "check" ? entryOf(STEPS, step.name) : undefined;
      if (state === undefined) refuse(`Table Schema has no ${step.kind === "check" ? "such check" : "conversions"}`);
      for (const [name, value] of Object.entries(state(step.params, type))) {
        stated[name] = joined(name, stated[name], value);
      }
    });
  }
  const { format, ...constraints } = stated;
  return {
    name,
    ...ofType,
    ...typeof format === "string" && { format },
    ...description !== undefined && { description },
    ...Object.keys(constraints).length > 0 && { constraints },
  };
}

type Stated = Pick<Definition, "kind" | "name" | "params">;

/** `a.and(b)` is two checks. */
function singleSteps(step: Stated): Stated[] {
  if (step.name !== "and") return [step];
  return (step.params.checks as Stated[]).flatMap((check) => singleSteps({ ...check, kind: "check" }));
}

/** One constraint that says what two of its kind do. */
function joined(name: string, earlier: unknown, later: unknown): unknown {
  if (earlier === undefined || earlier === later) return later;
  if (Array.isArray(earlier)) return earlier.filter((value) => (later as unknown[]).includes(value));
  if (typeof earlier !== "number" || typeof later !== "number") refuse(`Table Schema has only one ${name} for a field`);
  return name.startsWith("min") ? Math.max(earlier, later) : Math.min(earlier, later);
}
