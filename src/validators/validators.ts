// The members of the `validators` namespace.
import type { Message } from "../core/issue.ts";
import { demand, demandKnownOptions } from "../core/options.ts";
import { printable, quoteList } from "../core/quote.ts";
import { betweenCheck, maximumCheck, minimumCheck, showBound } from "./bounds.ts";
import { sortedCheck, subsetCheck, supersetCheck, uniqueItemsCheck } from "./items.ts";
import { lengthCheck, nonEmptyCheck } from "./length.ts";
import { inSetCheck, listOf } from "./membership.ts";
import { patternCheck } from "./pattern.ts";
import { type NarrowingValidator, toValidator, type Validator } from "./validator.ts";
import type { Comparable, EqualTo, Items, Ordered, Sized, WidenedLiteral } from "./value_kinds.ts";

export { createValidator as predicate } from "./predicate.ts";

/** Refuses a smaller value, with `BELOW_MINIMUM`. */
export function minimum<B extends Ordered>(low: B, message?: Message<Comparable<B>>): Validator<Comparable<B>> {
  return toValidator(minimumCheck(low, message), `less than ${showBound(low)}`);
}

/** Refuses a larger value, with `ABOVE_MAXIMUM`. */
export function maximum<B extends Ordered>(high: B, message?: Message<Comparable<B>>): Validator<Comparable<B>> {
  return toValidator(maximumCheck(high, message), `more than ${showBound(high)}`);
}

/** Refuses a value outside the bounds, which are inclusive, with `OUT_OF_RANGE`. */
export function between<B extends Ordered>(
  low: B,
  high: NoInfer<Comparable<B>>,
  message?: Message<Comparable<B>>,
): Validator<Comparable<B>> {
  return toValidator(betweenCheck(low, high, message), `a value outside ${showBound(low)} to ${showBound(high)}`);
}

/** Refuses text that is empty or all white space, with `EMPTY_STRING`. */
export function nonEmptyString(message?: Message<string>): Validator<string> {
  return toValidator(nonEmptyCheck(message), "blank text");
}

/** Refuses text in which the pattern is not found, with `PATTERN_MISMATCH`. Anchor it to match the whole text. */
export function matchesRegex(pattern: RegExp | string, message?: Message<string>): Validator<string> {
  const rule = patternCheck(pattern, message);
  return toValidator(rule, `text that does not match ${printable(String(new RegExp(pattern)))}`);
}

/** Refuses a length outside the bounds, with `TOO_SHORT` or `TOO_LONG`. Text counts in code points. */
export function length(min: number, max: number, message?: Message<Sized>): Validator<Sized> {
  return toValidator(lengthCheck({ minLength: min, maxLength: max }, message), `a length outside ${min} to ${max}`);
}

/** Refuses fewer code points or items, with `TOO_SHORT`. */
export function minLength(min: number, message?: Message<Sized>): Validator<Sized> {
  return toValidator(lengthCheck({ minLength: min }, message), `a length below ${min}`);
}

/** Refuses more code points or items, with `TOO_LONG`. */
export function maxLength(max: number, message?: Message<Sized>): Validator<Sized> {
  return toValidator(lengthCheck({ maxLength: max }, message), `a length above ${max}`);
}

/** Refuses any other value, with `NOT_IN_SET`, and narrows the type to these. */
export function inSet<const V>(
  values: Iterable<V>,
  message?: Message<WidenedLiteral<V>>,
): NarrowingValidator<WidenedLiteral<V>, EqualTo<V>> {
  const list = listOf(values);
  return toValidator(inSetCheck(list, message), `anything but ${quoteList(list, "or")}`) as never;
}

/** Refuses a repeated item, with `DUPLICATE_ITEM`. Arrays and objects compare by their content. */
export function uniqueItems(message?: Message<Items>): Validator<Items> {
  return toValidator(uniqueItemsCheck(message), "a repeated item");
}

/** Refuses an item that is not among the values, with `NOT_SUBSET`. */
export function subsetOf<V>(
  values: Iterable<V>,
  message?: Message<Items<WidenedLiteral<V>>>,
): Validator<Items<WidenedLiteral<V>>> {
  const list = listOf(values);
  return toValidator(subsetCheck(list, message), `an item other than ${quoteList(list, "or")}`);
}

/** Refuses items that lack one of the values, with `NOT_SUPERSET`. */
export function supersetOf<V>(
  values: Iterable<V>,
  message?: Message<Items<WidenedLiteral<V>>>,
): Validator<Items<WidenedLiteral<V>>> {
  const list = listOf(values);
  return toValidator(supersetCheck(list, message), `items that lack ${quoteList(list, "or")}`);
}

/** Refuses items out of ascending order, with `NOT_SORTED`. Equal neighbours pass. */
export function isSorted(message?: Message<Items<Ordered>>): Validator<Items<Ordered>>;
/** Refuses items out of ascending or descending order, with `NOT_SORTED`. */
export function isSorted(
  options: { descending?: boolean | undefined },
  message?: Message<Items<Ordered>>,
): Validator<Items<Ordered>>;
/** Refuses items out of order. */
export function isSorted(
  first: { descending?: boolean | undefined } | Message<never> = {},
  message?: Message<never>,
): Validator<Items<Ordered>> {
  if (typeof first === "string" || typeof first === "function") return isSorted({}, first as Message);
  demandKnownOptions(first, ["descending"]);
  const { descending = false } = first;
  demand(typeof descending === "boolean", "descending to be true or false", descending);
  return toValidator(sortedCheck(descending, message), `items out of ${descending ? "descending" : "ascending"} order`);
}
