import type { Definition } from "../../core/definition.ts";
import { expected, Fault, reported, REQUIRED } from "../../core/fault.ts";
import { applyStep } from "../../core/interpreter.ts";
import { type Issue, under } from "../../core/issue.ts";
import type { Maybe, StepLike, Unwrapped } from "../../core/maybe.ts";
import { demand } from "../../core/options.ts";
import { quote } from "../../core/quote.ts";
import { stateParser, TEXT } from "../json_schema.ts";
import { limitedType, type LimitOptions, MAX_TEXT_LENGTH } from "../limited_type.ts";
import { parseAs } from "../value_type.ts";
import { demandSeparator, itemStep, splitTrimmed, tooManyItems } from "./items.ts";

/** What `parseDict` takes. */
export interface DictOptions<T = string> extends LimitOptions {
  /** What stands between pairs. Defaults to `","`. */
  pairSeparator?: string | undefined;
  /** What stands between a key and its value. Defaults to `"="` or `":"`, whichever comes first in the text. */
  keyValueSeparator?: string | undefined;
  /** Reads each key. The text of its result is the key in the record. */
  key?: StepLike<string, unknown> | undefined;
  /** Reads each value. Without it, a value is trimmed text. */
  value?: StepLike<string, T> | undefined;
}

/** A key and its value, or the fault of text that is no pair. */
type Pair = readonly [string, unknown] | Fault;
type Dict = Record<string, unknown>;

const WRONG_TYPE = /* @__PURE__ */ expected("INVALID_TYPE", "text or a plain object", { context: { type: "dict" } });
const REPEATED = /* @__PURE__ */ expected("DUPLICATE_KEY", "each key once", { got: (key) => `${quote(key)} again` });

function pairsIn(text: string, pairSeparator: string, declared: string | undefined): Pair[] {
  const pairs = splitTrimmed(text, pairSeparator);
  const separator = declared ?? /[=:]/.exec(pairs.join(""))?.[0] ?? "=";
  const noPair = expected("INVALID_FORMAT", `a pair such as ${quote(`key${separator}value`)}`, {
    context: { type: "dict", separator },
  });
  return pairs.map((pair) => {
    const at = pair.indexOf(separator);
    return at < 1 ? noPair.about(pair) : [pair.slice(0, at).trimEnd(), pair.slice(at + separator.length).trimStart()];
  });
}

function pairsOf(input: unknown, maxLength: number): Pair[] | Fault {
  try {
    const prototype = Object.getPrototypeOf(input);
    if (prototype !== null && prototype !== Object.prototype) return WRONG_TYPE;
    const keys = Object.keys(input as Dict);
    return keys.length > maxLength
      ? tooManyItems(keys.length, maxLength)
      : keys.map((key) => [key, (input as Dict)[key]]);
  } catch {
    return WRONG_TYPE;
  }
}

function readKey(written: string, step: Definition, taken: ReadonlyMap<string, unknown>): string | Fault {
  const key = applyStep(step, written);
  if (Fault.is(key)) return key;
  if (key === null || key === undefined) return REQUIRED.about(written);
  return taken.has(String(key)) ? REPEATED.about(written) : String(key);
}

function readPairs(pairs: Pair[] | Fault, keyStep: Definition, valueStep: Definition): Dict | Fault {
  if (Fault.is(pairs)) return pairs;
  const values = new Map<string, unknown>();
  const issues = pairs.flatMap((pair, index): Issue[] => {
    if (Fault.is(pair)) return under(index, pair.issues());
    const key = readKey(pair[0], keyStep, values);
    const value = applyStep(valueStep, pair[1]);
    if (!Fault.is(key)) values.set(key, value);
    return [key, value].filter(Fault.is).flatMap((fault) => under(pair[0], fault.issues()));
  });
  // Unlike assignment, this makes `__proto__` an ordinary key.
  return issues.length > 0 ? reported(issues) : Object.fromEntries(values);
}

/**
 * Reads `a=1,b=2`, `a:1,b:2` or a plain object. A repeated key fails. A bad key or value is reported under the key,
 * and text that is no pair under its index.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers } from "@tamis/tamis";
 *
 * assert.deepEqual(parsers.parseDict("cpu=2, ram=8", { value: parsers.parseInt }).unwrap(), { cpu: 2, ram: 8 });
 * ```
 */
export function parseDict<T = string>(input: unknown, options: DictOptions<T>): Maybe<Record<string, T>>;
/** The same, for a step whose branches give different types. */
export function parseDict<Result extends Maybe<unknown>>(
  input: unknown,
  options: Omit<DictOptions, "value"> & { value: (text: string) => Result },
): Maybe<Record<string, Unwrapped<Result>>>;
/** Reads `a=1,b=2`, `a:1,b:2` or a plain object of strings. A repeated key fails. */
export function parseDict(input: unknown, options?: DictOptions): Maybe<Record<string, string>>;
/** Reads a record. */
export function parseDict(input: unknown, options?: DictOptions<unknown>): Maybe<Dict> {
  const { pairSeparator = ",", keyValueSeparator, maxLength = MAX_TEXT_LENGTH, key, value } = options ?? {};
  demandSeparator("pairSeparator", pairSeparator);
  if (keyValueSeparator !== undefined) {
    demandSeparator("keyValueSeparator", keyValueSeparator);
    demand(
      !keyValueSeparator.includes(pairSeparator),
      "keyValueSeparator not to hold pairSeparator",
      keyValueSeparator,
    );
  }
  const steps = [itemStep(key), itemStep(value)] as const;
  const read = (text: string): Dict | Fault => readPairs(pairsIn(text, pairSeparator, keyValueSeparator), ...steps);
  const admit = (given: unknown): Dict | Fault => readPairs(pairsOf(given, maxLength), ...steps);
  return parseAs(limitedType("dict", maxLength, read, admit), input, options, [
    "key",
    "value",
    "pairSeparator",
    "keyValueSeparator",
    "maxLength",
  ]);
}

stateParser(parseDict, "dict", { input: { type: "object", additionalProperties: TEXT } });
