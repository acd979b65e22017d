import type { Exporter, JsonSchema, Stated } from "../core/json_schema.ts";
import { Fault } from "../core/fault.ts";
import { stateType, TEXT } from "../parsers/json_schema.ts";
import { stateCheck } from "../validators/json_schema.ts";
import { type FieldDefinition, givesText, NOT_NULL } from "./field.ts";

/** What a builder takes or gives. A warning constrains nothing, so it is left out. */
export function stateField(field: FieldDefinition, exporter: Exporter): Stated {
  const { whenNull, description, nullValues = [] } = field;
  const { isOutput } = exporter;
  const notes = { description };
  if (!field.readsInput) {
    const schema = isOutput && isPlain(whenNull) ? { const: whenNull } : {};
    return { schema, optional: !isOutput, converts: "value", notes };
  }
  const stated = isOutput ? stateOutput(field, exporter) : stateInput(field, exporter);
  const optional = !isOutput && !Fault.is(whenNull);
  return {
    ...stated,
    optional,
    nullable: isOutput ? whenNull === null || stated.nullable && !field.steps.includes(NOT_NULL) : optional,
    nullTexts: isOutput ? undefined : ["", ...nullValues],
    notes: { ...stated.notes, ...description && notes, ...optional && defaultNote(whenNull, stated) },
  };
}

function stateInput({ type, steps, start, end, keepsText }: FieldDefinition, exporter: Exporter): Stated {
  if (start ?? end) exporter.refuse("start or end");
  let stated = stateType(type, exporter);
  for (const [index, step] of steps.entries()) {
    if (step === NOT_NULL) continue;
    if (step.kind === "check") stated = stateCheck(stated, step, exporter);
    else if (index === 0 && type.name === "any" && step.state) stated = step.state(exporter);
    else {
      // A conversion that cannot fail does not change what is taken.
      if (!givesText(step)) exporter.refuse(`the step "${step.name}"`);
      stated = { ...stated, converts: "value" };
    }
  }
  return keepsText ? { ...stated, converts: "value" } : stated;
}

/** The last conversion decides, with the checks after it. */
function stateOutput({ type, steps, keepsText }: FieldDefinition, exporter: Exporter): Stated {
  let stated: Stated = { schema: TEXT };
  if (keepsText) return stated;
  const last = steps.findLast((step) => step.kind === "conversion");
  if (last === undefined) stated = stateType(type, exporter);
  else if (!givesText(last)) stated = last.state?.(exporter) ?? exporter.refuse(`the step "${last.name}"`);
  const checks = steps.slice(steps.lastIndexOf(last!) + 1).filter((step) => step !== NOT_NULL);
  return checks.reduce((stated, check) => stateCheck(stated, check, exporter), stated);
}

const isPlain = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(isPlain) : ["string", "number", "boolean"].includes(typeof value);

/** A default is an output, so it is shown only where it could be the input too. */
export function defaultNote(fallback: unknown, { converts }: Stated): JsonSchema {
  return { default: !converts && isPlain(fallback) ? fallback : undefined };
}
