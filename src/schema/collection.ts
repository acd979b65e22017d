import { demandPlain, fromMaybe } from "../core/definition.ts";
import { expected, Fault } from "../core/fault.ts";
import type { Message } from "../core/issue.ts";
import { type Exporter, finished, type JsonSchema, type Statement } from "../core/json_schema.ts";
import { kindOf } from "../core/kinds.ts";
import { demandCount, demandKnownOptions } from "../core/options.ts";
import type { Parser } from "../core/standard.ts";
import { tooManyItems } from "../parsers/collections/items.ts";
import { jsonType } from "../parsers/json.ts";
import { MAX_TEXT_LENGTH } from "../parsers/limited_type.ts";
import { parseAs } from "../parsers/value_type.ts";
import { formToObject, INDEX, NestedForm } from "./form.ts";
import { statePart } from "./json_schema.ts";
import { guarded, isRecord, kindHint, ownValue } from "./objects.ts";
import { about, type AnyStep, contentsOf, type Runner, runnerOf, runParts, toParser } from "./runner.ts";
import type { RunStep } from "./async_context.ts";

/** The options of `types.array`, `types.set` and `types.record`. */
export interface CollectionOptions {
  /** The most characters of JSON text, and the most items. More gives `INPUT_TOO_LONG`. Defaults to 100,000. */
  maxLength?: number | undefined;
  /** Replaces the message for input that is no such collection. The items keep their own. */
  message?: Message | undefined;
}

/** Where the items are, and under which keys. */
type Parts = readonly [holder: object, keys: readonly (string | number)[]];

export interface Shape {
  readonly name: "array" | "set" | "record" | "tuple";
  readonly what: string;
  /** The step of every item, or for a tuple of each. */
  readonly steps: readonly AnyStep[];
  /** Undefined for a value of another kind. A number is the size of a collection that is too large to list. */
  readonly partsOf: (value: unknown, maxLength: number) => Parts | number | undefined;
  /** The fault of a collection that has the wrong keys. */
  readonly refuse?: (keys: Parts[1]) => Fault | undefined;
  readonly assemble: (values: readonly unknown[], keys: Parts[1]) => unknown;
  /** The whole, given the schemas of the steps. */
  readonly state: (items: JsonSchema[], exporter: Exporter) => JsonSchema;
}

const NO_INDEX = /* @__PURE__ */ expected("INVALID_TYPE", "items that are named by their indexes", {
  context: { type: "array", reason: "indexes" },
});

/** A form's items, in the order of their indexes. Gaps, which a page leaves when it removes a line, are closed. */
function byIndex([holder, keys]: Parts): Parts | Fault {
  const stray = keys.find((key) => !INDEX.test(String(key)));
  return stray === undefined ? [holder, keys.map(Number)] : NO_INDEX.about(stray);
}

export function itemsOf(value: unknown, maxLength: number): Parts | number | undefined {
  const size = Array.isArray(value) ? value.length : kindOf(value) === "Set" ? (value as Set<unknown>).size : undefined;
  if (size === undefined || size > maxLength) return size;
  const items = Array.isArray(value) ? value : [...value as Set<unknown>];
  return [items, Array.from({ length: size }, (_, index) => index)];
}

export function entriesOf(value: unknown, maxLength: number): Parts | number | undefined {
  if (!isRecord(value)) return undefined;
  const keys = Object.keys(value);
  return keys.length > maxLength ? keys.length : [value, keys];
}

export function collection<T>(shape: Shape, options: CollectionOptions): Parser<T> {
  demandKnownOptions(options, ["maxLength", "message"]);
  const { maxLength = MAX_TEXT_LENGTH, message } = options;
  demandCount("maxLength", maxLength, 1);
  const items = shape.steps.map(runnerOf);
  const itemAt = (key: string | number): Runner | undefined => items[shape.name === "tuple" ? Number(key) : 0];
  const { unique, ...contents } = contentsOf(items);
  demandPlain({ unique }, "the items of a collection");
  const json = jsonType(maxLength, true);
  const wrongKind = expected("INVALID_TYPE", shape.what, { context: { type: shape.name }, hint: kindHint });

  function partsIn(value: unknown): Parts | Fault | number | undefined {
    if (!(value instanceof NestedForm)) return shape.partsOf(value, maxLength);
    const parts = entriesOf(formToObject(value, { has: () => false, get: itemAt }), maxLength);
    return typeof parts === "object" && shape.name !== "record" ? byIndex(parts) : parts;
  }

  function partsOf(input: unknown): Parts | Fault {
    const value = typeof input === "string" ? fromMaybe(parseAs(json, input)) : input;
    const parts = Fault.is(value) ? value : guarded(() => partsIn(value));
    if (typeof parts === "number") return tooManyItems(parts, maxLength);
    if (parts === undefined || Fault.is(parts)) return parts ?? wrongKind;
    return shape.refuse?.(parts[1]) ?? parts;
  }

  const run: RunStep = (input, asyncContext) => {
    const parts = partsOf(input);
    if (Fault.is(parts)) return parts.withMessage(message);
    const [holder, keys] = parts;
    return runParts(keys, (key) => {
      const value = ownValue(holder, key);
      return Fault.is(value) ? value : about(value, itemAt(key)!.run(value, asyncContext));
    }, (values) => shape.assemble(values, keys));
  };

  const state: Statement = (exporter) => {
    if (shape.name === "set" && exporter.isOutput) return exporter.refuse("a Set");
    const parts = items.map((item, index) => statePart(shape.name === "tuple" ? index : "*", item.state, exporter));
    const schema = shape.state(parts.map(finished), exporter);
    const limit = options.maxLength && { [shape.name === "record" ? "maxProperties" : "maxItems"]: maxLength };
    const changesItems = parts.some((part) => part.converts || part.nullable && part.nullTexts);
    return {
      schema: { ...schema, ...limit },
      converts: shape.name === "set" ? "value" : changesItems ? "items" : undefined,
    };
  };
  return toParser(shape.name, {}, { ...contents, run, state, list: shape.name !== "record", nests: true });
}
