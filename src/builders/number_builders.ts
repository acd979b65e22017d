import { floatType } from "../parsers/numbers/float.ts";
import type { FloatNotation } from "../parsers/numbers/fraction.ts";
import { bigIntType, integerType } from "../parsers/numbers/integer.ts";
import { FLOAT_OPTIONS, INTEGER_OPTIONS, type IntegerNotation } from "../parsers/numbers/numeral.ts";
import { attachField } from "./builder_state.ts";
import type { BuilderFamily, InitialTraits } from "./builder_types.ts";
import { type BuilderOptions, defineField } from "./field_options.ts";
import { OrderedBuilder } from "./ordered_builder.ts";

/** The family of {@linkcode IntegerParser} and {@linkcode FloatParser}. */
export interface NumberFamily extends BuilderFamily {
  /** Its values. */
  base: number;
  /** Nothing else stands for one. */
  literal: never;
  /** Its builder. */
  builder: OrderedBuilder<this["value"], this["traits"], NumberFamily>;
}

/** The family of {@linkcode BigIntParser}. */
export interface BigIntFamily extends BuilderFamily {
  /** Its values. */
  base: bigint;
  /** A bound may be a number. */
  literal: number;
  /** Its builder. */
  builder: OrderedBuilder<this["value"], this["traits"], BigIntFamily>;
}

/**
 * Builds a parser of integers up to 2^53 − 1.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { IntegerParser } from "@tamis/tamis";
 *
 * const age = IntegerParser().range(0, 120).build();
 * assert.equal(age(" 42 ").unwrap(), 42);
 * assert.equal(age("").unwrap(), null);
 * ```
 */
export function IntegerParser<Enforce extends boolean = true, Optional extends boolean = false>(
  options: BuilderOptions<Enforce, Optional> & IntegerNotation = {},
): OrderedBuilder<number, InitialTraits<Enforce, Optional>, NumberFamily> {
  return attachField(new OrderedBuilder(), defineField(integerType(options), options, INTEGER_OPTIONS));
}

/** Builds a parser of integers of any size. */
export function BigIntParser<Enforce extends boolean = true, Optional extends boolean = false>(
  options: BuilderOptions<Enforce, Optional> & IntegerNotation = {},
): OrderedBuilder<bigint, InitialTraits<Enforce, Optional>, BigIntFamily> {
  return attachField(new OrderedBuilder(), defineField(bigIntType(options), options, INTEGER_OPTIONS));
}

/** Builds a parser of floating-point numbers. */
export function FloatParser<Enforce extends boolean = true, Optional extends boolean = false>(
  options: BuilderOptions<Enforce, Optional> & FloatNotation = {},
): OrderedBuilder<number, InitialTraits<Enforce, Optional>, NumberFamily> {
  return attachField(new OrderedBuilder(), defineField(floatType(options), options, FLOAT_OPTIONS));
}
