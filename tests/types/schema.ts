import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  createParser,
  failure,
  Field,
  fromStandardSchema,
  type Infer,
  IntegerParser,
  type Maybe,
  parsers,
  Schema,
  StringParser,
  success,
  types,
  validators,
} from "@tamis/tamis";
import { typeOf } from "./exact.ts";

declare function outputOf<S>(step: S): Infer<S>;
declare const isFree: (name: string, context: { signal: AbortSignal }) => Promise<Maybe<string>>;
declare const flag: boolean;

const address = Schema({ zip: StringParser().notNull() });
const user = Schema({
  age: IntegerParser().notNull().range(0, 120),
  nick: StringParser(),
  name: Field(parsers.parseString, { validators: [isFree, validators.minLength(1)] }),
  page: Field(parsers.parseInt, { default: 1 }),
  size: Field(IntegerParser(), { required: true, validators: [(n) => success(n.toFixed())] }),
  note: Field(parsers.parseString, { required: false }),
  none: Field(parsers.parseBool, { default: null }),
  some: Field(parsers.parseBool, { required: flag }),
  tags: Field(types.array(types.literal("a", "b")), { default: ["a"] }),
  own: (input) => typeof input === "symbol" ? success(input) : failure("no"),
  text: createParser((text: string) => text.length),
  late: (input) => Promise.resolve(success([input])),
  address,
}, { strict: true });

interface User {
  age: number;
  nick: string | null;
  name: string;
  page: number;
  size: number;
  note: string | null;
  none: boolean | null;
  some: boolean | null;
  tags: ("a" | "b")[];
  own: symbol;
  text: number;
  late: unknown[];
  address: { zip: string };
}

typeOf(outputOf(user)).is<User>();
typeOf(user.validate({})).is<Maybe<User>>();
typeOf(user.validateAsync({}, { timeout: 1 })).is<Promise<Maybe<User>>>();
typeOf<StandardSchemaV1.InferOutput<typeof user>>().is<User>();
typeOf(parsers.parseJson("{}").bind(address)).is<Maybe<{ zip: string }>>();
typeOf(parsers.parseJson("{}").bindAsync(address)).is<Promise<Maybe<{ zip: string }>>>();

declare const perhaps: number | undefined;
typeOf(Field(types.record(types.array(parsers.parseInt)), { default: { a: [1] } })).is<
  Field<Record<string, number[]>>
>();
typeOf(Field(types.array(parsers.parseInt), { default: [] })).is<Field<number[]>>();
typeOf(Field(IntegerParser(), { default: perhaps })).is<Field<number | null>>();
typeOf(Field(IntegerParser(), { default: 1, required: false })).is<Field<number>>();
typeOf(Field(parsers.parseInt)).is<Field<number>>();

typeOf(types.record(types.array(parsers.parseInt))("")).is<Maybe<Record<string, number[]>>>();
typeOf(outputOf(types.set(IntegerParser()))).is<Set<number | null>>();
typeOf(outputOf(types.optional(address))).is<{ zip: string } | null>();
typeOf(outputOf(types.literal("red", 1, null))).is<"red" | 1 | null>();
typeOf(outputOf(types.union(parsers.parseInt, types.literal("auto"), address))).is<number | "auto" | { zip: string }>();
typeOf(outputOf(types.annotated(IntegerParser(), validators.minimum(1)))).is<number | null>();

typeOf(outputOf(fromStandardSchema(z.string().transform((text) => text.length)))).is<number>();
typeOf(outputOf(fromStandardSchema(v.array(v.boolean())))).is<boolean[]>();
typeOf(outputOf(fromStandardSchema(type({ id: "number" })))).is<{ id: number }>();

// @ts-expect-error: the default is of another type
Field(parsers.parseInt, { default: "1" });
// @ts-expect-error: a required field has no default
Field(parsers.parseInt, { required: true, default: 1 });
// @ts-expect-error: the validator takes text
Field(parsers.parseInt, { validators: [isFree] });
// @ts-expect-error: a misspelt option
Field(parsers.parseInt, { requierd: false });
// @ts-expect-error: a field is a step
Schema({ age: 1 });
// @ts-expect-error: a step gives a Maybe
Schema({ age: Number });
// @ts-expect-error: a number has no length
types.annotated(parsers.parseInt, validators.minLength(1));
// @ts-expect-error: a Field belongs in a Schema
types.array(Field(parsers.parseInt));
// @ts-expect-error: an object is no literal
types.literal({});
