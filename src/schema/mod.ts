/** Parsers that describe a type, for `Infer` to give back. */
export * as types from "./types.ts";
export type { CollectionOptions } from "./collection.ts";
export { Field, type FieldOptions, type FieldOutput } from "./field.ts";
export type { Fields, FieldsOutput } from "./fields.ts";
export { fromStandardSchema } from "./from_standard.ts";
export type { InputMark, SchemaOutput, TrustsInput, UncheckedInput } from "./input_types.ts";
export type { FieldValidator } from "./run_validators.ts";
export type { AnyStep } from "./runner.ts";
export { type Extended, Schema, type SchemaOptions } from "./schema.ts";
export type { TaggedOutput } from "./tagged.ts";
export type { ValidateAsyncOptions } from "./async_context.ts";
