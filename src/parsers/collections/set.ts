import { canonicalText, kindOf } from "../../core/kinds.ts";
import type { Maybe } from "../../core/maybe.ts";
import { structuredText } from "../structured.ts";
import { type ListOptions, parseList } from "./list.ts";

/** The text of a value that is an object, so that a Set would tell it from its equal. */
function valueText(item: unknown): string | undefined {
  const kind = kindOf(item);
  try {
    return kind === "Decimal" || kind.startsWith("Temporal.") ? canonicalText(item) : structuredText(item);
  } catch {
    // It only pretends to be of its kind.
    return undefined;
  }
}

function distinct(items: readonly unknown[]): Set<unknown> {
  const seen = new Set<string>();
  return new Set(items.filter((item) => {
    const text = valueText(item);
    return text === undefined || (!seen.has(text) && seen.add(text));
  }));
}

/** Reads what {@linkcode parseList} does, and keeps the first of the items that are equal once read. */
export function parseSet<T = string>(input: unknown, options: ListOptions<T>): Maybe<Set<T>>;
/** Splits text, or takes an array or a Set of strings, and keeps each trimmed item once. */
export function parseSet(input: unknown, options?: ListOptions): Maybe<Set<string>>;
/** Reads a set. */
export function parseSet(input: unknown, options: ListOptions<unknown> = {}): Maybe<Set<unknown>> {
  return parseList(input, options).map(distinct);
}
