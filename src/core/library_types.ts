// The types of other packages that our signatures mention. They are public in their own packages, but `deno doc --lint`
// takes whatever is under node_modules for private code of ours, so signatures name them through these aliases.

/** @internal */
export type Decimal = import("decimal.js").Decimal;

/** @internal */
export type StandardSchemaV1<Input = unknown, Output = Input> = import("@standard-schema/spec").StandardSchemaV1<
  Input,
  Output
>;

/** @internal */
export type StandardJSONSchemaV1<Input = unknown, Output = Input> =
  import("@standard-schema/spec").StandardJSONSchemaV1<Input, Output>;
