import { Fault } from "../core/fault.ts";
import { type Exporter, type JsonSchema, type Stated, unstatable } from "../core/json_schema.ts";
import { stateType, TEXT } from "../parsers/json_schema.ts";
import { stateCheck } from "../validators/json_schema.ts";
import { type FieldDefinition, givesText, NOT_NULL } from "./field.ts";

/** What a builder takes or gives. A warning constrains nothing, so it is left out. */
export function stateField(field: FieldDefinition, exporter: Exporter): Stated {
  const { whenNull, description, nullValues = [] } = field;
  const { isOutput } = exporter;
  const stated = stateValue(field, exporter);
  const notes = { ...stated.notes, ...description && { description } };
  if (isOutput) {
    return { ...stated, notes, nullable: whenNull === null || stated.nullable && !field.steps.includes(NOT_NULL) };
  }
  const optional = !Fault.is(whenNull);
  const nullTexts = ["", ...nullValues];
  return { ...stated, optional, nullable: optional, nullTexts, notes: { ...notes, ...defaultNote(whenNull, stated) } };
}

function stateValue(
  { type, steps, start, end, keepsText, readsInput, whenNull }: FieldDefinition,
  exporter: Exporter,
): Stated {
  const { isOutput } = exporter;
  if (!readsInput) return { schema: isOutput && isPlain(whenNull) ? { const: whenNull } : {}, converts: "value" };
  if (isOutput && keepsText) return { schema: TEXT };
  if (!isOutput && (start ?? end)) exporter.refuse("start or end");
  // What is given depends on the last conversion alone, and on the checks after it.
  const from = isOutput ? steps.findLastIndex((step) => step.kind === "conversion") : -1;
  let stated = from < 0 ? stateType(type.name, type.json, exporter) : { schema: TEXT };
  for (const [index, step] of steps.entries()) {
    if (index < from || step === NOT_NULL || isOutput && givesText(step)) continue;
    if (step.kind === "check") stated = stateCheck(stated, step, exporter);
    else if (isOutput || index === 0 && type.name === "any") stated = (step.state ?? unstatable(step.name))(exporter);
    else {
      // A conversion that cannot fail does not change what is taken.
      if (!givesText(step)) unstatable(step.name)(exporter);
      stated = { ...stated, converts: "value" };
    }
  }
  return keepsText ? { ...stated, converts: "value" } : stated;
}

const isPlain = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(isPlain) : ["string", "number", "boolean"].includes(typeof value);

/** A default is an output, so it is shown only where it could be the input too. */
export function defaultNote(fallback: unknown, { converts }: Stated): JsonSchema {
  return { default: !converts && isPlain(fallback) ? fallback : undefined };
}
