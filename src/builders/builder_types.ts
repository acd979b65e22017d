import type { Builder } from "./builder.ts";

/**
 * What a new builder's output has besides its value: `"nullable"` until `notNull`, `"optional"` for a column that a
 * file may lack, and `"text"` under `enforceType: false`.
 */
export type InitialTraits<Enforce extends boolean, Optional extends boolean> =
  | "nullable"
  | (Enforce extends false ? "text" : never)
  | (Optional extends true ? "optional" : never);

/** The type of what a builder gives. */
export type BuilderOutput<T, Traits> = "text" extends Traits
  ? string | (Traits extends "nullable" | "optional" ? null : never)
  : T | (Traits extends "nullable" | "optional" ? null : never);

/** Lets a common method return the caller's own kind of builder, with another value type or other traits. */
export interface BuilderFamily {
  /** The values that the family's own methods work on. */
  base: unknown;
  /** What may stand for a value in a bound or a default, such as ISO text for a date. */
  literal: unknown;
  /** Filled in by {@linkcode FamilyMember}. */
  value: unknown;
  /** Filled in by {@linkcode FamilyMember}. */
  traits: unknown;
  /** The builder for `value` and `traits`. */
  builder: unknown;
}

/** The family's builder for a value type and traits. */
export type FamilyMember<Family extends BuilderFamily, T, Traits> = (Family & { value: T; traits: Traits })["builder"];

/** What may stand for a default or an allowed value. After a conversion, only a value itself will do. */
export type LiteralOf<Family extends BuilderFamily, Traits> = "converted" extends Traits ? never : Family["literal"];

/** The builder after a conversion to `T`. It keeps its own methods if they still make sense. */
export type ConvertedBuilder<Family extends BuilderFamily, T, Traits> = [T] extends [Family["base"]]
  ? FamilyMember<Family, T, Exclude<Traits, "text"> | ([Family["literal"]] extends [never] ? never : "converted")>
  : Builder<T, Exclude<Traits, "text">>;
