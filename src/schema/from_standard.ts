import type { StandardJSONSchemaV1, StandardSchemaV1 as Spec } from "@standard-schema/spec";
import { isObjectLike } from "../core/kinds.ts";
import type { StandardSchemaV1 } from "../core/library_types.ts";
import { fromMaybe } from "../core/definition.ts";
import { type Fault, reported, thrown } from "../core/fault.ts";
import { createIssue, type Issue } from "../core/issue.ts";
import type { Exporter, Stated } from "../core/json_schema.ts";
import { StepMisuse } from "../core/misuse.ts";
import { demand } from "../core/options.ts";
import { cut, printable } from "../core/quote.ts";
import type { Parser } from "../core/standard.ts";
import { type AnyStep, runnerOf, toParser } from "./runner.ts";
import { callUser } from "./user_call.ts";
import type { RunStep } from "./async_context.ts";

/** Other libraries may quote the whole input. */
const MESSAGE_LIMIT = 400;

/**
 * Makes a step of a zod, valibot, ArkType or any other Standard Schema. Its issues keep their messages and paths, as
 * `CUSTOM_ERROR`s. An async schema works under `validateAsync` and `bindAsync`, and elsewhere throws a TypeError.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { fromStandardSchema, parsers } from "@tamis/tamis";
 * import { z } from "zod";
 *
 * const point = fromStandardSchema(z.object({ x: z.number() }));
 * assert.deepEqual(parsers.parseJson('{"x": "1"}').bind(point).issues?.[0]?.path, ["x"]);
 * ```
 */
export function fromStandardSchema<T>(schema: StandardSchemaV1<unknown, T>): Parser<T> {
  const standard = schema?.["~standard"];
  demand(standard?.version === 1 && typeof standard.validate === "function", "a Standard Schema, version 1", schema);
  const { vendor } = standard;
  const isOurs = vendor === "tamis";
  if (isOurs && (typeof schema === "function" || "build" in schema)) {
    return toParser("standard", { vendor }, runnerOf(schema as unknown as AnyStep));
  }
  const context = Object.freeze({ vendor });

  function toIssue({ message, path = [] }: Spec.Issue): Issue {
    const text = message.length > MESSAGE_LIMIT ? `${cut(message, MESSAGE_LIMIT)}…` : message;
    return { ...createIssue("CUSTOM_ERROR", printable(text), context), path: Array.from(path).flatMap(keyOf) };
  }

  function outcomeOf(answer: unknown): unknown {
    const result = answer as Spec.Result<T>;
    if (!result.issues) return result.value;
    // ArkType's list is a subclass of Array, which `map` would keep.
    const issues = Array.from(result.issues, toIssue);
    return reported(issues.length > 0 ? issues : [toIssue({ message: "The schema refused the value" })]);
  }

  const run: RunStep = (input, asyncContext) => {
    try {
      return callUser(() => standard.validate(input), isOurs ? fromMaybe : outcomeOf, asyncContext);
    } catch (error) {
      const fault = vendor === "zod" && error instanceof StepMisuse ? thrownInZod(schema, input) : undefined;
      if (fault === undefined) throw error;
      return fault;
    }
  };
  return toParser("standard", context, { run, state: (exporter) => stateForeign(standard, exporter), takesNull: true });
}

/** The other library's own JSON Schema, if it has one. Its references would point astray within ours. */
function stateForeign(standard: Spec.Props & Partial<StandardJSONSchemaV1.Props>, exporter: Exporter): Stated {
  try {
    const { $schema: _, ...schema } = standard.jsonSchema![exporter.isOutput ? "output" : "input"]({
      target: exporter.target,
    });
    if (!JSON.stringify(schema).includes('"$ref"')) return { schema, converts: "value" };
  } catch {
    // It has no converter, or the converter refuses the schema.
  }
  return exporter.refuse(`a schema of ${standard.vendor}`);
}

/** What zod 4 and zod 3 throw when a synchronous parse meets a promise. */
const ZOD_MET_PROMISE = /during synchronous parse|^Synchronous parse encountered promise/;

/** Zod answers with a promise both where a schema is async and where a callback threw. `safeParse` tells them apart. */
function thrownInZod(schema: object, input: unknown): Fault | undefined {
  try {
    (schema as { safeParse?(input: unknown): unknown }).safeParse?.(input);
    return undefined;
  } catch (error) {
    const isAsync = error instanceof StepMisuse || error instanceof Error && ZOD_MET_PROMISE.test(error.message);
    return isAsync ? undefined : thrown(error);
  }
}

/** An item of a Set has no key. */
function keyOf(segment: PropertyKey | Spec.PathSegment): (string | number)[] {
  const key = isObjectLike(segment) ? segment.key : segment;
  return key === null || key === undefined ? [] : [typeof key === "number" ? key : String(key)];
}
