/** Steps that judge a value and leave it as it is. */
export * as validators from "./validators.ts";
export { createValidator } from "./predicate.ts";
export type { Narrowed, NarrowingValidator, Validator } from "./validator.ts";
export type { Comparable, EqualTo, Items, Ordered, Sized, WidenedLiteral } from "./value_kinds.ts";
