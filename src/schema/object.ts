// What a Schema means.
import { expected, Fault, reported } from "../core/fault.ts";
import { demand } from "../core/options.ts";
import { quote } from "../core/quote.ts";
import type { Statement } from "../core/json_schema.ts";
import { didYouMean } from "../core/suggest.ts";
import type { WordingOptions } from "../core/wording.ts";
import { describeFields, type FieldDescription, type Fields } from "./fields.ts";
import { formToObject, isForm } from "./form.ts";
import { stateObject } from "./json_schema.ts";
import { guarded, isRecord, kindHint, ownValue, setOwn } from "./objects.ts";
import { after, afterAll } from "./pending.ts";
import { contentsOf, type Runner, runParts } from "./runner.ts";
import type { AsyncContext, RunStep } from "./async_context.ts";
import { withWording } from "./wording.ts";

/** Everything that a Schema has been told. */
export interface ObjectDefinition {
  /** The fields as they were written. */
  readonly shape: Fields;
  readonly fields: ReadonlyMap<string, FieldDescription>;
  readonly strict: boolean;
  readonly rules: readonly RunStep[];
  readonly wording?: WordingOptions | undefined;
}

/** The definition behind each Schema. */
export const objects: WeakMap<object, ObjectDefinition> = /* @__PURE__ */ new WeakMap();

/** The definition of a Schema, or of one with these fields. */
export function objectOf(source: object): ObjectDefinition {
  const shape = source as Fields;
  return objects.get(source) ?? { fields: describeFields(shape), shape: { ...shape }, strict: false, rules: [] };
}

/** The definition with more fields, each in the place of any that has its name. */
export function extended(object: ObjectDefinition, more: ObjectDefinition): ObjectDefinition {
  const replaced = [...more.fields.keys()].find((name) => object.fields.has(name));
  const isSafe = replaced === undefined || object.rules.length === 0;
  demand(isSafe, "no field to be replaced in a Schema that has rules: start from its shape", replaced);
  return {
    shape: { ...object.shape, ...more.shape },
    fields: new Map([...object.fields, ...more.fields]),
    strict: object.strict,
    wording: object.wording,
    rules: [...object.rules, ...more.rules],
  };
}

/** The field, made to leave an absent key absent. */
export function mayBeAbsent(field: FieldDescription): FieldDescription {
  return {
    ...field,
    required: false,
    default: undefined,
    mayBeAbsent: true,
    run: (input, asyncContext) => input === undefined ? undefined : field.run(input, asyncContext),
    state(exporter) {
      const stated = field.state(exporter);
      return { ...stated, optional: true, notes: { ...stated.notes, default: undefined } };
    },
  };
}

const NO_OBJECT = /* @__PURE__ */ expected("INVALID_TYPE", "an object or a form", {
  context: { type: "object" },
  hint: kindHint,
});

/** The data as an object, or the Fault of data that is none. */
export function recordOf(data: unknown, { fields }: ObjectDefinition): object | Fault {
  return isForm(data) ? guarded(() => formToObject(data, fields)) : isRecord(data) ? data : NO_OBJECT;
}

/** The object of the fields' values, or the issues of every rule that it breaks. */
export function completed(
  { fields, rules }: ObjectDefinition,
  values: readonly unknown[],
  asyncContext?: AsyncContext,
): unknown {
  const object: Record<string, unknown> = {};
  let index = 0;
  for (const [name, field] of fields) {
    const value = values[index++];
    if (value !== undefined || !field.mayBeAbsent) setOwn(object, name, value);
  }
  if (rules.length === 0) return object;
  return afterAll(rules.map((rule) => rule(object, asyncContext)), (outcomes) => {
    const issues = outcomes.flatMap((outcome) => Fault.is(outcome) ? outcome.issues(object) : []);
    return issues.length > 0 ? reported(issues) : object;
  });
}

export function objectRunner(object: ObjectDefinition): Runner {
  const { fields, strict, rules, wording } = object;
  const names = [...fields.keys()];
  const unknownField = expected("UNKNOWN_FIELD", "a known field", {
    hint: (key) => {
      const suggestion = didYouMean(key as string, names);
      return suggestion && `did you mean ${quote(suggestion)}?`;
    },
  });

  function runFields(record: object | Fault, asyncContext: AsyncContext | undefined): unknown {
    if (Fault.is(record)) return record;
    const keys = strict ? guarded(() => [...new Set([...names, ...Object.keys(record)])]) : names;
    if (Fault.is(keys)) return keys;
    return runParts(keys, (key) => {
      const field = fields.get(key);
      if (field === undefined) return unknownField.about(key);
      const input = ownValue(record, key);
      return Fault.is(input) ? input : field.run(input, asyncContext);
    }, (values) => completed(object, values, asyncContext));
  }

  const run: RunStep = (data, asyncContext) => {
    const record = recordOf(data, object);
    const outcome = runFields(record, asyncContext);
    if (wording === undefined) return outcome;
    return after(outcome, (settled) => withWording(settled, Fault.is(record) ? data : record, wording));
  };

  const state: Statement = (exporter) => {
    rules.forEach((_, index) => exporter.refuse(`rule ${index + 1}`));
    return stateObject(Array.from(fields, ([name, field]) => [name, field.state]), strict, exporter);
  };
  return { ...contentsOf([...fields.values()]), run, state, fields, nests: true };
}
