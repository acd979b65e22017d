import type { Decimal } from "../core/library_types.ts";

/** The values that have an order. */
export type Ordered =
  | number
  | bigint
  | Decimal
  | string
  | Date
  | Temporal.Instant
  | Temporal.ZonedDateTime
  | Temporal.PlainDate
  | Temporal.PlainTime
  | Temporal.PlainDateTime
  | Temporal.PlainYearMonth
  | Temporal.Duration;

/** What a bound can be compared with: any kind of number with any other, and the rest with their own kind. */
export type Comparable<Bound> = Bound extends number | bigint | Decimal ? number | bigint | Decimal
  : Bound extends string ? string
  : Bound;

/** An array or a Set. */
export type Items<Item = unknown> = readonly Item[] | ReadonlySet<Item>;

/** The values that have a length. */
export type Sized = string | Items | ReadonlyMap<unknown, unknown> | Uint8Array;

/** What may be looked up among values of this type: `"a" | "b"` gives `string`. */
export type WidenedLiteral<Value> = Value extends boolean ? boolean : Comparable<Value>;

/** What may be equal to a value of this type. A number equals a bigint or a Decimal of the same value. */
export type EqualTo<Value> = Value extends string | boolean ? Value
  : Value extends number ? Value | bigint | Decimal
  : WidenedLiteral<Value>;
