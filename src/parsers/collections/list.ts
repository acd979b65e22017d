import type { Definition } from "../../core/definition.ts";
import { expected, Fault, reported } from "../../core/fault.ts";
import { applyStep } from "../../core/interpreter.ts";
import { under } from "../../core/issue.ts";
import type { Maybe, StepLike, Unwrapped } from "../../core/maybe.ts";
import { stateParser, TEXT } from "../json_schema.ts";
import { limitedType, type LimitOptions, MAX_TEXT_LENGTH } from "../limited_type.ts";
import { parseAs } from "../value_type.ts";
import { demandSeparator, itemStep, splitTrimmed, tooManyItems } from "./items.ts";

/** What `parseList` and `parseSet` take. */
export interface ListOptions<T = string> extends LimitOptions {
  /** What stands between items. Defaults to `","`. */
  separator?: string | undefined;
  /** Reads each item. Without it, an item is trimmed text. */
  element?: StepLike<string, T> | undefined;
}

const WRONG_TYPE = /* @__PURE__ */ expected("INVALID_TYPE", "text, an array or a Set", { context: { type: "list" } });

/** A copy of an array or a Set, which a getter or a proxy can no longer disturb. */
function itemsOf(input: unknown, maxLength: number): unknown[] | Fault {
  try {
    if (input instanceof Set) return input.size > maxLength ? tooManyItems(input.size, maxLength) : [...input];
    if (!Array.isArray(input)) return WRONG_TYPE;
    const length = Number(input.length);
    return length > maxLength ? tooManyItems(length, maxLength) : Array.from({ length }, (_, index) => input[index]);
  } catch {
    return WRONG_TYPE;
  }
}

function readItems(items: unknown[] | Fault, element: Definition): unknown[] | Fault {
  if (Fault.is(items)) return items;
  const outcomes = items.map((item) => applyStep(element, item));
  if (!outcomes.some(Fault.is)) return outcomes;
  return reported(outcomes.flatMap((outcome, index) => Fault.is(outcome) ? under(index, outcome.issues()) : []));
}

/**
 * Splits text, or takes an array or a Set, and reads each item with `element`. Every bad item is reported under its
 * index.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers } from "@tamis/tamis";
 *
 * const element = parsers.parseInt;
 * assert.deepEqual(parsers.parseList("1, 2, 3", { element }).unwrap(), [1, 2, 3]);
 * assert.deepEqual(parsers.parseList(["1", "x"], { element }).issues?.[0]?.path, [1]);
 * ```
 */
export function parseList<T = string>(input: unknown, options: ListOptions<T>): Maybe<T[]>;
/** The same, for a step whose branches give different types. */
export function parseList<Result extends Maybe<unknown>>(
  input: unknown,
  options: Omit<ListOptions, "element"> & { element: (text: string) => Result },
): Maybe<Unwrapped<Result>[]>;
/** Splits text, or takes an array or a Set of strings, and trims each item. */
export function parseList(input: unknown, options?: ListOptions): Maybe<string[]>;
/** Reads a list. */
export function parseList(input: unknown, options?: ListOptions<unknown>): Maybe<unknown[]> {
  const { separator = ",", maxLength = MAX_TEXT_LENGTH, element } = options ?? {};
  demandSeparator("separator", separator);
  const step = itemStep(element);
  const read = (text: string): unknown[] | Fault => readItems(splitTrimmed(text, separator), step);
  const admit = (given: unknown): unknown[] | Fault => readItems(itemsOf(given, maxLength), step);
  return parseAs(limitedType("list", maxLength, read, admit), input, options, ["element", "separator", "maxLength"]);
}

stateParser(parseList, "list", { input: { type: "array", items: TEXT } });
