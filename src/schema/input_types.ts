// A step may be written for text alone, as suits a flag or a variable. A Schema hands it whatever the data holds, so if
// it may give its input back, its own word for what it gives cannot be taken.
import type { Infer } from "../core/standard.ts";
import type { Fields, FieldsOutput } from "./fields.ts";

/** Marks a step that may give its input back without having checked its type. */
export interface UncheckedInput {
  /** Carries the mark, and nothing at run time. */
  readonly "~unchecked": true;
}

/** Whether a step takes its input's type on trust, and gives that type or an array of it. */
export type TrustsInput<S> = S extends UncheckedInput ? true
  : S extends { readonly not: unknown } ? false
  : S extends (input: infer Input, ...rest: never[]) => unknown
    ? unknown extends Input ? false : Input extends Infer<S> ? true : Input[] extends Infer<S> ? true : false
  : false;

/** Passes the mark of a step on to what is made of it. */
export type InputMark<S> = true extends TrustsInput<S> ? UncheckedInput : unknown;

/** The object that the fields give in a Schema. A field that trusts its input gives `unknown`. */
export type SchemaOutput<F extends Fields> =
  & { -readonly [Key in keyof F]: true extends TrustsInput<F[Key]> ? unknown : FieldsOutput<F>[Key] }
  & unknown;
