// A field as a step of something else.
import { type Contents, type Conversion, conversion, type Definition } from "../core/definition.ts";
import { StepMisuse } from "../core/misuse.ts";
import type { FileOptions } from "../parsers/value_type.ts";
import { type FieldDefinition, holdsUnique, readLone } from "./field.ts";
import { stateField } from "./json_schema.ts";
import { hasWarnings, readAndWarn } from "./warnings.ts";

interface FieldStep extends Conversion {
  readonly field: FieldDefinition;
}

/** A builder's step does not state this itself, which keeps the bundle of a lone builder small. */
export function needsCentury(step: Contents & Partial<FieldStep>): boolean {
  if (step.field === undefined) return step.needsCentury ?? false;
  const { type: { params }, steps } = step.field;
  const hasShortYears = [params.formats].flat().some((format) => typeof format === "string" && format.includes("%y"));
  return hasShortYears && params.twoDigitYearStart === undefined ||
    steps.some((inner) => inner.kind === "conversion" && needsCentury(inner));
}

export function fieldStep(field: FieldDefinition): FieldStep {
  const warns = hasWarnings(field);
  return {
    ...conversion(field.type.name, field.type.params, (input) => readLone(field, input)),
    ...warns && { convertAndWarn: (input) => readAndWarn(field, input) },
    state: (exporter) => stateField(field, exporter),
    warns,
    unique: field.unique !== undefined || holdsUnique(field),
    field,
  };
}

function stepInFile(step: Definition, options: FileOptions): Definition {
  const { field, unique = false, needsCentury } = step as Partial<FieldStep>;
  if (field !== undefined) return { ...fieldStep(fieldInFile(field, options)), unique };
  if (needsCentury && options.twoDigitYearStart !== undefined) {
    throw new StepMisuse(
      "Expected twoDigitYearStart on each builder that reads %y inside a Schema or types: the file's does not reach there",
    );
  }
  return step;
}

/** The field, with those of the file's options that its type, or a builder that it pipes to, leaves open. */
export function fieldInFile(field: FieldDefinition, options: FileOptions): FieldDefinition {
  const type = field.type.withFileOptions?.(options) ?? field.type;
  const steps = field.steps.map((step) => stepInFile(step, options));
  const warnings = field.warnings.map(({ after, step }) => ({ after, step: stepInFile(step, options) }));
  return { ...field, type, steps, warnings };
}
