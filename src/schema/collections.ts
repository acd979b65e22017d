import { distinct } from "../core/content_ids.ts";
import { expected } from "../core/fault.ts";
import { demand } from "../core/options.ts";
import { countOf } from "../core/quote.ts";
import type { Infer, Parser } from "../core/standard.ts";
import { collection, type CollectionOptions, entriesOf, itemsOf, type Shape } from "./collection.ts";
import type { InputMark } from "./input_types.ts";
import { guarded } from "./objects.ts";
import type { AnyStep } from "./runner.ts";

const ARRAY: Omit<Shape, "steps"> = {
  name: "array",
  what: "an array",
  partsOf: itemsOf,
  assemble: (items) => items,
  state: ([items]) => ({ type: "array", items }),
};

/**
 * Parses each item of an array, a Set or a JSON array. Every bad item is reported under its index.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers, types } from "@tamis/tamis";
 *
 * assert.deepEqual(types.array(parsers.parseInt)('[1, "2"]').unwrap(), [1, 2]);
 * ```
 */
export function array<S extends AnyStep>(step: S, options: CollectionOptions = {}): Parser<Infer<S>[]> & InputMark<S> {
  return collection({ ...ARRAY, steps: [step] }, options) as never;
}

/** Like `array`, and gives a Set, in which equal values count once. Objects compare by their content. */
export function set<S extends AnyStep>(step: S, options: CollectionOptions = {}): Parser<Set<Infer<S>>> & InputMark<S> {
  const assemble: Shape["assemble"] = (items) => guarded(() => distinct(items));
  return collection({ ...ARRAY, name: "set", what: "an array or a Set", steps: [step], assemble }, options) as never;
}

/** Parses each value of an object or a JSON object. Every bad value is reported under its key. */
export function record<S extends AnyStep>(
  step: S,
  options: CollectionOptions = {},
): Parser<Record<string, Infer<S>>> & InputMark<S> {
  return collection({
    name: "record",
    what: "an object",
    steps: [step],
    partsOf: entriesOf,
    assemble: (values, keys) => Object.fromEntries(keys.map((key, i) => [key, values[i]])),
    state: ([additionalProperties]) => ({ type: "object", additionalProperties }),
  }, options) as never;
}

/**
 * Parses an array or a JSON array that has one item for each step. Another length is `TOO_SHORT` or `TOO_LONG`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers, types } from "@tamis/tamis";
 *
 * const score: [string, number] = types.tuple(parsers.parseString, parsers.parseInt)(["Ada", "95"]).unwrap();
 * assert.deepEqual(score, ["Ada", 95]);
 * ```
 */
export function tuple<Steps extends readonly [AnyStep, ...AnyStep[]]>(
  ...steps: Steps
): Parser<{ -readonly [Index in keyof Steps]: Infer<Steps[Index]> }> & InputMark<Steps[number]> {
  const { length } = steps;
  demand(length > 0, "at least one step", 0);
  demand(!Array.isArray(steps[0]), "each step as an argument of its own", steps[0]);
  const context = { minLength: length, maxLength: length };
  const [short, long] = (["TOO_SHORT", "TOO_LONG"] as const).map((code) =>
    expected(code, countOf(length, "item"), { context })
  );
  return collection({
    ...ARRAY,
    name: "tuple",
    steps,
    partsOf: (value, maxLength) => Array.isArray(value) ? itemsOf(value, maxLength) : undefined,
    refuse(keys) {
      // A form may skip an index.
      const count = Number(keys.at(-1) ?? -1) + 1;
      return count > length ? long!.about(count) : keys.length < length ? short!.about(keys.length) : undefined;
    },
    state: (items, { target }) => ({
      type: "array",
      [target === "draft-07" ? "items" : "prefixItems"]: items,
      minItems: length,
      maxItems: length,
    }),
  }, {}) as never;
}
