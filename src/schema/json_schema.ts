// What Schemas and `types` are in JSON Schema.
import { definitionOf } from "../core/definition.ts";
import { type Exporter, finished, merged, type Stated, type Statement } from "../core/json_schema.ts";
import type { Step } from "../core/maybe.ts";
import { printable } from "../core/quote.ts";
import { stateCheck } from "../validators/json_schema.ts";
import type { FieldValidator } from "./run_validators.ts";

/** More than anyone writes, and few enough that the stack holds them. */
const MOST_DEFINITIONS = 200;

/** States a part, so that what cannot be stated in it is named with its key. */
export function statePart(key: string | number, state: Statement, exporter: Exporter): Stated {
  const { place } = exporter;
  exporter.place = `${place && `${place.slice(0, -": ".length)}.`}${printable(String(key))}: `;
  const stated = state(exporter);
  exporter.place = place;
  return stated;
}

export function stateObject(
  fields: Iterable<readonly [string, Statement]>,
  closed: boolean,
  exporter: Exporter,
): Stated {
  const parts = Array.from(fields, ([name, state]) => [name, statePart(name, state, exporter)] as const);
  const required = parts.filter(([, part]) => !part.optional).map(([name]) => name);
  const schema = {
    type: "object",
    properties: Object.fromEntries(parts.map(([name, part]) => [name, finished(part)])),
    ...required.length > 0 && { required },
    ...(closed || exporter.isOutput) && { additionalProperties: false },
  };
  return { schema, converts: "value" };
}

export function stateUnion(states: readonly Statement[], exporter: Exporter): Stated {
  const branches = states.map((state) => state(exporter));
  const nullable = branches.filter((branch) => branch.nullable);
  return {
    schema: { anyOf: branches.map((branch) => finished({ ...branch, nullable: false })) },
    nullable: nullable.length > 0,
    optional: branches.some((branch) => branch.optional),
    nullTexts: nullable.flatMap((branch) => branch.nullTexts ?? []),
    converts: branches.some((branch) => branch.converts) ? "value" : undefined,
  };
}

export function stateValidators(
  stated: Stated,
  validators: readonly FieldValidator<never>[],
  exporter: Exporter,
): Stated {
  return validators.reduce((stated, validator) => {
    const definition = definitionOf(validator as Step<never, unknown>);
    if (definition.kind === "check") return stateCheck(stated, definition, exporter);
    exporter.refuse(`the validator "${validator.name || "custom"}"`);
    return stated;
  }, stated);
}

/** The same, where a missing, null or blank value is allowed. */
export function stateOptional(stated: Stated, { isOutput }: Exporter): Stated {
  if (isOutput) return { ...stated, nullable: true };
  if (stated.nullable) return { ...stated, optional: true, nullTexts: ["", ...stated.nullTexts ?? []] };
  // The step still refuses its own words for null.
  const schema = stated.nullTexts?.some(Boolean) ? finished({ ...stated, notes: undefined }) : stated.schema;
  return { ...stated, schema, nullable: true, optional: true, nullTexts: [""] };
}

/** The same, where null is neither taken nor given. */
export function withoutNull(stated: Stated): Stated {
  const { schema, nullable } = stated;
  const hidesNull = nullable && schema.type === undefined && !stated.nullTexts?.length;
  return {
    ...stated,
    schema: hidesNull ? merged(schema, "not", { type: "null" }) : schema,
    nullable: false,
    optional: false,
  };
}

/** The steps that each export has referred to, in order, each with its statement once that is done. */
const referred = new WeakMap<Exporter, Map<Statement, Stated | undefined>>();

/** A reference to a step, which is stated once. */
export function stateReference(state: Statement, exporter: Exporter): Stated {
  if (state === exporter.root) return { schema: { $ref: "#" }, converts: "value" };
  const known = referred.get(exporter) ?? new Map<Statement, Stated | undefined>();
  referred.set(exporter, known);
  const isNew = !known.has(state);
  if (isNew) known.set(state, undefined);
  if (known.size > MOST_DEFINITIONS) {
    throw new TypeError("Expected types.lazy to give the same step each time, so that the JSON Schema has an end");
  }
  const section = exporter.target === "draft-07" ? "definitions" : "$defs";
  const name = `schema${[...known.keys()].indexOf(state) + 1}`;
  if (isNew) {
    known.set(state, state(exporter));
    (exporter.top[section] ??= {})[name] = finished(known.get(state)!);
  }
  const { nullable, nullTexts } = known.get(state) ?? {};
  return { schema: { $ref: `#/${section}/${name}` }, converts: "value", ...nullable && { nullable, nullTexts } };
}
