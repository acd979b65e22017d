import { BOOLEAN_OPTIONS, booleanTypeFor, type BooleanWords } from "../parsers/boolean.ts";
import { JsonNumber } from "../parsers/numbers/json_number.ts";
import type { ValueType } from "../parsers/value_type.ts";
import { Builder } from "./builder.ts";
import { attachField, withDefault } from "./builder_state.ts";
import type { InitialTraits } from "./builder_types.ts";
import { type BuilderOptions, defineField } from "./field_options.ts";

export const ANYTHING: ValueType = {
  name: "any",
  params: {},
  read: (text, start, end): string => text.slice(start, end),
  form: { kind: "text" },
  json: { input: {} },
  admit: (input): unknown => JsonNumber.is(input) ? input.toValue() : input,
};

/** Builds a parser that gives its input as it came. With `pipe`, it is the base for types of your own. */
export function FieldParser<Enforce extends boolean = true, Optional extends boolean = false>(
  options: BuilderOptions<Enforce, Optional> = {},
): Builder<unknown, InitialTraits<Enforce, Optional>> {
  return attachField(new Builder(), defineField(ANYTHING, options));
}

/** Builds a parser of `true t yes y on 1` and `false f no n off 0`, or of your own words, in any case. */
export function BooleanParser<Enforce extends boolean = true, Optional extends boolean = false>(
  options: BuilderOptions<Enforce, Optional> & BooleanWords = {},
): Builder<boolean, InitialTraits<Enforce, Optional>> {
  return attachField(new Builder(), defineField(booleanTypeFor(options), options, BOOLEAN_OPTIONS));
}

/** Builds a parser that reads nothing and gives the value. In a row it takes no cell. */
export function ConstantParser<const T, Enforce extends boolean = true>(
  value: T,
  options: BuilderOptions<Enforce> = {},
): Builder<T, Exclude<InitialTraits<Enforce, false>, "nullable">> {
  return withDefault(attachField(new Builder(), { ...defineField(ANYTHING, options), readsInput: false }), value);
}
