import { distinct } from "../../core/content_ids.ts";
import { attempt, toMaybe } from "../../core/definition.ts";
import type { Maybe, Unwrapped } from "../../core/maybe.ts";
import { type ListOptions, parseList } from "./list.ts";

/** Reads what {@linkcode parseList} does, and keeps the first of the items that are equal once read. */
export function parseSet<T = string>(input: unknown, options: ListOptions<T>): Maybe<Set<T>>;
/** The same, for a step whose branches give different types. */
export function parseSet<Result extends Maybe<unknown>>(
  input: unknown,
  options: Omit<ListOptions, "element"> & { element: (text: string) => Result },
): Maybe<Set<Unwrapped<Result>>>;
/** Splits text, or takes an array or a Set of strings, and keeps each trimmed item once. */
export function parseSet(input: unknown, options?: ListOptions): Maybe<Set<string>>;
/** Reads a set. */
export function parseSet(input: unknown, options: ListOptions<unknown> = {}): Maybe<Set<unknown>> {
  return parseList(input, options).bind((items) => toMaybe(attempt(distinct, items), input));
}
