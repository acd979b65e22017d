import { distinct } from "../core/content_ids.ts";
import { demandPlain, fromMaybe } from "../core/definition.ts";
import { expected, Fault } from "../core/fault.ts";
import type { Message } from "../core/issue.ts";
import { kindOf } from "../core/kinds.ts";
import { demandCount, demandKnownOptions } from "../core/options.ts";
import type { Infer, Parser } from "../core/standard.ts";
import { tooManyItems } from "../parsers/collections/items.ts";
import { jsonType } from "../parsers/json.ts";
import { MAX_TEXT_LENGTH } from "../parsers/limited_type.ts";
import { parseAs } from "../parsers/value_type.ts";
import { guarded, isRecord, kindHint, ownValue } from "./objects.ts";
import { about, type AnyStep, contentsOf, runnerOf, runParts, toParser } from "./runner.ts";
import type { Run } from "./waiter.ts";

/** The options of `types.array`, `types.set` and `types.record`. */
export interface CollectionOptions {
  /** The most characters of JSON text, and the most items. More gives `INPUT_TOO_LONG`. Defaults to 100,000. */
  maxLength?: number | undefined;
  /** Replaces the message for input that is no such collection. The items keep their own. */
  message?: Message | undefined;
}

/** Where the items are, and under which keys. */
type Parts = readonly [holder: object, keys: readonly (string | number)[]];

interface Shape {
  readonly name: "array" | "set" | "record";
  readonly what: string;
  /** Undefined for a value of another kind. A number is the size of a collection that is too large to list. */
  readonly partsOf: (value: unknown, maxLength: number) => Parts | number | undefined;
  readonly assemble: (values: readonly unknown[], keys: Parts[1]) => unknown;
}

function itemsOf(value: unknown, maxLength: number): Parts | number | undefined {
  const size = Array.isArray(value) ? value.length : kindOf(value) === "Set" ? (value as Set<unknown>).size : undefined;
  if (size === undefined || size > maxLength) return size;
  const items = Array.isArray(value) ? value : [...value as Set<unknown>];
  return [items, Array.from({ length: size }, (_, index) => index)];
}

function entriesOf(value: unknown, maxLength: number): Parts | number | undefined {
  if (!isRecord(value)) return undefined;
  const keys = Object.keys(value);
  return keys.length > maxLength ? keys.length : [value, keys];
}

function collection<T>(shape: Shape, step: AnyStep, options: CollectionOptions): Parser<T> {
  demandKnownOptions(options, ["maxLength", "message"]);
  const { maxLength = MAX_TEXT_LENGTH, message } = options;
  demandCount("maxLength", maxLength, 1);
  const item = runnerOf(step);
  const { unique, warns } = contentsOf([item]);
  demandPlain({ unique }, "the items of a collection");
  const json = jsonType(maxLength, true);
  const wrongKind = expected("INVALID_TYPE", shape.what, { hint: kindHint });

  function partsOf(input: unknown): Parts | Fault {
    const value = typeof input === "string" ? fromMaybe(parseAs(json, input)) : input;
    const parts = Fault.is(value) ? value : guarded(() => shape.partsOf(value, maxLength));
    return typeof parts === "number" ? tooManyItems(parts, maxLength) : parts ?? wrongKind;
  }

  const run: Run = (input, waiter) => {
    const parts = partsOf(input);
    if (Fault.is(parts)) return parts.withMessage(message);
    const [holder, keys] = parts;
    return runParts(keys, (key) => {
      const value = ownValue(holder, key);
      return Fault.is(value) ? value : about(value, item.run(value, waiter));
    }, (values) => shape.assemble(values, keys));
  };
  return toParser(shape.name, {}, { run, warns, list: shape.name !== "record" });
}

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
export function array<S extends AnyStep>(step: S, options: CollectionOptions = {}): Parser<Infer<S>[]> {
  return collection({ name: "array", what: "an array", partsOf: itemsOf, assemble: (items) => items }, step, options);
}

/** Like `array`, and gives a Set, in which equal values count once. Objects compare by their content. */
export function set<S extends AnyStep>(step: S, options: CollectionOptions = {}): Parser<Set<Infer<S>>> {
  const assemble: Shape["assemble"] = (items) => guarded(() => distinct(items));
  return collection({ name: "set", what: "an array or a Set", partsOf: itemsOf, assemble }, step, options);
}

/** Parses each value of an object or a JSON object. Every bad value is reported under its key. */
export function record<S extends AnyStep>(step: S, options: CollectionOptions = {}): Parser<Record<string, Infer<S>>> {
  const assemble: Shape["assemble"] = (values, keys) => Object.fromEntries(keys.map((key, i) => [key, values[i]]));
  return collection({ name: "record", what: "an object", partsOf: entriesOf, assemble }, step, options);
}
