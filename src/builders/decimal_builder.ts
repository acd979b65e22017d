import type { Decimal } from "../core/library_types.ts";
import type { Message } from "../core/issue.ts";
import { decimalType } from "../parsers/numbers/decimal.ts";
import { FRACTION_OPTIONS, type FractionNotation } from "../parsers/numbers/numeral.ts";
import { maxScaleCheck } from "../validators/bounds.ts";
import { attachField, withStep } from "./builder_state.ts";
import type { BuilderFamily, InitialTraits } from "./builder_types.ts";
import { type BuilderOptions, defineField } from "./field_options.ts";
import { OrderedBuilder } from "./ordered_builder.ts";

/** The family of {@linkcode DecimalParser}. */
export interface DecimalFamily extends BuilderFamily {
  /** Its values. */
  base: Decimal;
  /** A bound may be a number, or plain text such as `"0.01"`. */
  literal: number | bigint | string;
  /** Its builder. */
  builder: DecimalBuilder<this["value"], this["traits"]>;
}

/** What {@linkcode DecimalParser} gives. */
export class DecimalBuilder<T = Decimal, Traits = "nullable"> extends OrderedBuilder<T, Traits, DecimalFamily> {
  /** Refuses more decimal places than this, with `TOO_MANY_DECIMALS`. Trailing zeros do not count. */
  maxScale(places: number, message?: Message<T>): this {
    return withStep(this, maxScaleCheck(places, message));
  }
}

/**
 * Builds a parser of exact decimals, as `Decimal` values of decimal.js.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { DecimalParser } from "@tamis/tamis";
 *
 * const amount = DecimalParser({ impliedScale: 2 }).notNull().build();
 * assert.equal(amount("004250").unwrap().toFixed(2), "42.50");
 * ```
 */
export function DecimalParser<Enforce extends boolean = true, Optional extends boolean = false>(
  options: BuilderOptions<Enforce, Optional> & FractionNotation = {},
): DecimalBuilder<Decimal, InitialTraits<Enforce, Optional>> {
  return attachField(new DecimalBuilder(), defineField(decimalType(options), options, FRACTION_OPTIONS));
}
