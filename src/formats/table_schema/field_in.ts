import { type FieldDefinition, readValue } from "../../builders/field.ts";
import { defineField } from "../../builders/field_options.ts";
import { type Check, check } from "../../core/definition.ts";
import { Fault, reported, REQUIRED } from "../../core/fault.ts";
import { applySteps } from "../../core/interpreter.ts";
import { under } from "../../core/issue.ts";
import { demand, demandTexts } from "../../core/options.ts";
import { quote } from "../../core/quote.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import type { Column } from "../../reader/columns.ts";
import { constraintCheck, enumCheck } from "./constraints.ts";
import { isObject, type Properties } from "./descriptor.ts";
import { cast, fieldType } from "./field_types.ts";
import { Obstacles } from "./obstacles.ts";
import type { Unapplied } from "./unapplied.ts";

/** What the schema says of all its fields. */
export interface FieldDefaults {
  readonly isVersion1: boolean;
  readonly missingValues: readonly string[];
  readonly mayBeAbsent: boolean;
  readonly primaryKey: readonly string[];
  readonly unapplied: Unapplied;
}

/** `missingValues` and `categories` list either values, or objects with a value and a label. */
function withoutLabels(list: unknown): unknown {
  return Array.isArray(list) ? list.map((entry) => isObject(entry) ? entry.value : entry) : list;
}

export function missingValuesOf(given: unknown): string[] {
  const values = withoutLabels(given);
  demandTexts("missingValues", values);
  return values.map((text) => text.trim());
}

/** Without a type, a field is `string` in version 1 and `any` in version 2. What only text can have tells them apart. */
function impliedType({ format = "default" }: Properties, constraints: Properties, isVersion1: boolean): string {
  const isText = format !== "default" || ["pattern", "minLength", "maxLength"].some((name) => name in constraints);
  return isVersion1 || isText ? "string" : "any";
}

/** Undefined if the field has no usable type. Whatever else is wrong with it goes to the obstacles. */
export function columnOf(
  descriptor: Properties & { name: string },
  defaults: FieldDefaults,
  obstacles: Obstacles,
): Column | undefined {
  const { name, constraints: given = {}, categories, missingValues = defaults.missingValues } = descriptor;
  const place = `field ${quote(name)}`;
  const constraints = isObject(given) ? given : {};
  obstacles.attempt(place, () => demand(isObject(given), "constraints to be an object", given));
  const { required = false, unique = false, ...onValues } = constraints;
  for (const [name, flag] of Object.entries({ required, unique })) {
    obstacles.attempt(place, () => demand(typeof flag === "boolean", `${name} to be true or false`, flag));
  }
  const nullValues = obstacles.attempt(place, () => missingValuesOf(missingValues)) ?? [""];
  const typeName = descriptor.type ?? impliedType(descriptor, constraints, defaults.isVersion1);
  const type = obstacles.attempt(place, () => fieldType(typeName, descriptor));
  if (type === undefined) return undefined;
  defaults.unapplied.search(name, descriptor);

  const steps = [
    categories === undefined
      ? undefined
      : obstacles.attempt(`${place}, categories`, () => enumCheck(withoutLabels(categories), type)),
    ...Object.entries(onValues).map(([name, given]) =>
      obstacles.attempt(`${place}, constraint ${quote(name)}`, () => constraintCheck(name, given, `${typeName}`, type))
    ),
    typeName === "array" && descriptor.arrayItem !== undefined
      ? itemsCheck(name, descriptor.arrayItem, defaults)
      : undefined,
  ].filter((step): step is Check => step !== undefined);
  const isRequired = required === true || defaults.primaryKey.includes(name);
  const field: FieldDefinition = {
    ...defineField(type, {
      nullValues: nullValues.filter((text) => text !== ""),
      optional: defaults.mayBeAbsent && !isRequired,
      description: typeof descriptor.description === "string" ? descriptor.description : undefined,
    }),
    steps,
    whenNull: isRequired ? REQUIRED : null,
    unique: unique ? { message: undefined } : undefined,
  };
  const isBareStep = !nullValues.includes("");
  return { name, headers: [name], field: isBareStep ? withBlankAsText(field) : field, isBareStep };
}

/**
 * `arrayItem` is frictionless-py's: a field's descriptor for each item. As the specification lets a field have any
 * property, one that cannot be enforced gets a note and no error.
 */
function itemsCheck(name: string, item: unknown, defaults: FieldDefaults): Check | undefined {
  const obstacles = new Obstacles();
  const ofItems = { ...defaults, isVersion1: false, missingValues: [""], mayBeAbsent: false, primaryKey: [] };
  const field = isObject(item) ? columnOf({ ...item, name }, ofItems, obstacles)?.field : undefined;
  const reasons = isObject(item) ? obstacles.reasons() : ["it is no field's descriptor"];
  if (field?.unique) reasons.push("an item cannot be unique");
  for (const reason of reasons) defaults.unapplied.add(name, `all of "arrayItem": ${reason}`);
  if (field === undefined) return undefined;
  return check("items", {}, (items) => {
    const issues = (items as unknown[]).flatMap((item, index) => {
      const outcome = readValue(field, item);
      return Fault.is(outcome) ? under(index, outcome.issues(item)) : [];
    });
    return issues.length > 0 ? reported(issues) : undefined;
  });
}

/** Only a bare step sees a blank cell. Its type takes each cell whole, and so does all the work here. */
function withBlankAsText(field: FieldDefinition): FieldDefinition {
  function takingCells(type: ValueType): ValueType {
    const inner = { ...field, type };
    function admit(cell: unknown): unknown {
      if (cell !== "") return readValue(inner, cell);
      const value = cast(type, cell);
      return Fault.is(value) ? value : applySteps(field.steps, value);
    }
    const { withFormats, withFileOptions } = type;
    return {
      ...type,
      admit,
      ...withFormats && { withFormats: (formats) => takingCells(withFormats(formats)) },
      ...withFileOptions && { withFileOptions: (options) => takingCells(withFileOptions(options)) },
    };
  }
  const present = check("required", {}, (value) => value === null ? REQUIRED : undefined);
  return { ...field, type: takingCells(field.type), steps: field.whenNull === null ? [] : [present] };
}
