export type { Builder, PlainFamily } from "./builder.ts";
export type {
  BuilderFamily,
  BuilderOutput,
  ConvertedBuilder,
  FamilyMember,
  InitialTraits,
  LiteralOf,
} from "./builder_types.ts";
export { DateParser, DatetimeParser, type TemporalBuilder, type TemporalFamily, TimeParser } from "./date_builders.ts";
export { type DecimalBuilder, type DecimalFamily, DecimalParser } from "./decimal_builder.ts";
export type { BuilderOptions } from "./field_options.ts";
export { type BigIntFamily, BigIntParser, FloatParser, IntegerParser, type NumberFamily } from "./number_builders.ts";
export type { OrderedBuilder } from "./ordered_builder.ts";
export { BooleanParser, ConstantParser, FieldParser } from "./plain_builders.ts";
export { type StringBuilder, type StringFamily, StringParser } from "./string_builder.ts";
