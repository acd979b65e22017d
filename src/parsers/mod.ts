/** Functions from text to a Maybe of a typed value. */
export * as parsers from "./parsers.ts";
export type { BooleanWords } from "./boolean.ts";
export type { LimitOptions } from "./limited_type.ts";
export type { FloatNotation } from "./numbers/fraction.ts";
export type { FractionNotation, IntegerNotation } from "./numbers/numeral.ts";
export type { ParserOptions } from "./value_type.ts";
