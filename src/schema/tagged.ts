import { definitionOf } from "../core/definition.ts";
import { expected, Fault, reported, REQUIRED } from "../core/fault.ts";
import { under } from "../core/issue.ts";
import { isObjectLike } from "../core/kinds.ts";
import { demand } from "../core/options.ts";
import { quoteList } from "../core/quote.ts";
import type { Infer, Parser } from "../core/standard.ts";
import { listContext } from "../validators/membership.ts";
import { describeFields, type FieldDescription } from "./fields.ts";
import { stateUnion } from "./json_schema.ts";
import { literal } from "./literal.ts";
import { type ObjectDefinition, objectRunner, objects, recordOf } from "./object.ts";
import { isNull, ownValue } from "./objects.ts";
import { contentsOf, runnerOf, toParser } from "./runner.ts";
import type { Extended, Schema } from "./schema.ts";
import type { RunStep } from "./async_context.ts";

/** What Schemas by their tags give: each one's output, with its tag under the key. */
export type TaggedOutput<Key extends string, Schemas> = {
  [Tag in keyof Schemas & (string | number)]: Extended<{ [K in Key]: `${Tag}` }, Infer<Schemas[Tag]>>;
}[keyof Schemas & (string | number)];

/** Parses an object with the Schema whose field `key`, a `literal` or a `valueSet`, takes the object's tag. */
export function tagged<Key extends string, Schemas extends readonly Schema<{ [K in Key]: unknown }>[]>(
  key: Key,
  schemas: Schemas,
): Parser<Infer<Schemas[number]>>;
/**
 * Parses an object with the Schema that its tag names. The issues are that Schema's alone, and an unknown tag is one
 * `NOT_IN_SET` under the key.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers, Schema, types } from "@tamis/tamis";
 *
 * const shape = types.tagged("kind", {
 *   circle: Schema({ radius: parsers.parseFloat }),
 *   square: Schema({ side: parsers.parseFloat }),
 * });
 * assert.deepEqual(shape({ kind: "square", side: "2" }).unwrap(), { kind: "square", side: 2 });
 * ```
 */
export function tagged<Key extends string, Schemas extends Readonly<Record<string, Schema<unknown>>>>(
  key: Key,
  schemas: Schemas,
): Parser<TaggedOutput<Key, Schemas>>;
/** Parses an object with the Schema that its tag picks. */
export function tagged(key: string, schemas: object): Parser<unknown> {
  demand(typeof key === "string", "the key of the tag", key);
  demand(isObjectLike(schemas), "a list or an object of Schemas", schemas);
  const branches = Object.entries(schemas).map(([name, schema]) => {
    const object = branchOf(key, schema, Array.isArray(schemas) ? undefined : name);
    const field = object.fields.get(key)!;
    return { object, tags: tagsOf(field)!, tagRunner: runnerOf(field.step), runner: objectRunner(object), field };
  });
  demand(branches.length > 0, "at least one Schema", 0);
  const allowed = branches.flatMap(({ tags }) => tags);
  const repeated = allowed.find((tag, index) => allowed.findIndex((other) => `${other}` === `${tag}`) !== index);
  demand(repeated === undefined, "each tag in one Schema only", repeated);
  const unknownTag = expected("NOT_IN_SET", quoteList(allowed, "or"), { context: listContext("allowed", allowed) });

  const run: RunStep = (data, asyncContext) => {
    const record = recordOf(data, branches[0]!.object);
    if (Fault.is(record)) return record;
    const tag = ownValue(record, key);
    if (Fault.is(tag)) return tag;
    const branch = branches.find(({ field, tagRunner }) =>
      isNull(tag) && !field.required || !Fault.is(tagRunner.run(tag))
    );
    if (branch !== undefined) return branch.runner.run(data, asyncContext);
    return reported(under(key, (isNull(tag) ? REQUIRED : unknownTag).issues(tag)));
  };

  const runners = branches.map(({ runner }) => runner);
  return toParser("tagged", { key }, {
    ...contentsOf(runners),
    run,
    state: (exporter) => stateUnion(runners.map(({ state }) => state), exporter),
    nests: true,
  });
}

/** The Schema's definition, with a field for its tag. */
function branchOf(key: string, schema: object, name: string | undefined): ObjectDefinition {
  const object = objects.get(schema);
  demand(object !== undefined, "a Schema for each tag", schema);
  const field = object.fields.get(key);
  if (field === undefined && name !== undefined) {
    return { ...object, fields: new Map([...describeFields({ [key]: literal(name) }), ...object.fields]) };
  }
  const tags = field && tagsOf(field);
  demand(tags !== undefined, "each Schema to have a literal or a valueSet under the key", key);
  demand(name === undefined || tags.map(String).includes(name), `the Schema's own tag, ${quoteList(tags, "or")}`, name);
  return object;
}

function tagsOf({ builder, step }: FieldDescription): unknown[] | undefined {
  const last = builder?.steps.findLast(({ name }) => name === "inSet") ?? definitionOf(step);
  return last.name === "inSet" || last.name === "literal" ? last.params.allowed as unknown[] : undefined;
}
