import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import type { Decimal } from "decimal.js";
import {
  createParser,
  createValidator,
  failure,
  Field,
  FieldParser,
  type Fields,
  type FieldsOutput,
  type Infer,
  IntegerParser,
  type JsonSchema,
  type Maybe,
  type Parser,
  parsers,
  RowParser,
  Schema,
  startWith,
  StringParser,
  success,
  toJsonSchema,
  types,
  type Validator,
  validators,
} from "@tamis/tamis";
import { ask, Flags, loadEnv } from "@tamis/tamis/cli";
import { typeOf } from "./exact.ts";

declare function outputOf<S>(step: S): Infer<S>;
declare const flag: boolean;
const { parseInt, parseString } = parsers;
const text = StringParser().required("Say something");

// Builders
typeOf(outputOf(text)).is<string>();
typeOf(outputOf(IntegerParser({ optional: true }).required())).is<number | null>();
typeOf(outputOf(text.warn(validators.minLength(2)).warn(parseInt).maxLength(3))).is<string>();
typeOf(outputOf(IntegerParser().addFunc(validators.minimum(5)).maxValue(9))).is<number | null>();
typeOf(outputOf(text.addFunc((s) => flag ? s.length : failure("No")))).is<number>();
typeOf(outputOf(text.addFunc((s) => ({ ok: true, value: s })))).is<{ ok: boolean; value: string }>();
typeOf(outputOf(StringParser().addFunc((s) => flag ? null : s).required())).is<string>();
typeOf(outputOf(text.addFunc((s) => flag ? null : s))).is<string | null>();
typeOf(outputOf(createParser(parseInt))).is<number>();
// @ts-expect-error: a number has no length
IntegerParser().warn(validators.minLength(1));

// Branches of different types
type Either = string | number;
const either = (s: string) => flag ? parseInt(s) : success(s);
typeOf(parseString("").bind((s) => flag ? parseInt(s) : success(s))).is<Maybe<Either>>();
typeOf(parseString("").bindAsync((s) => Promise.resolve(either(s)))).is<Promise<Maybe<Either>>>();
typeOf(outputOf(text.pipe((s) => flag ? parseInt(s) : success(s)))).is<Either>();
typeOf(parsers.parseDict("", { value: (s) => flag ? parseInt(s) : success(s) })).is<Maybe<Record<string, Either>>>();
typeOf(parsers.parseList("", { element: either })).is<Maybe<Either[]>>();
typeOf(parsers.parseSet("", { element: either })).is<Maybe<Set<Either>>>();
typeOf(startWith("").then(either).value().unwrap()).is<Either>();
typeOf(ask("", { parser: either })).is<Promise<Maybe<Either>>>();

// Narrowing
const isAb = validators.inSet(["a", "b"]);
const isText = createValidator((value: unknown): value is string => typeof value === "string");
typeOf(parseString("").bind(isAb)).is<Maybe<"a" | "b">>();
typeOf(parseString("").bind(isAb.and(validators.minLength(1)))).is<Maybe<"a" | "b">>();
typeOf(parseString("").bind(isAb.or(validators.minLength(3)))).is<Maybe<string>>();
typeOf(outputOf(text.pipe(isAb).maxLength(1))).is<"a" | "b">();
typeOf(outputOf(Schema({ isAb }))).is<{ isAb: "a" | "b" }>();
typeOf(parseInt("").bind(validators.inSet([1, 2]))).is<Maybe<1 | 2>>();
typeOf(parsers.parseDecimal("").bind(validators.inSet([1, 2]))).is<Maybe<Decimal>>();
typeOf(parsers.parseBigInt("").bind(validators.inSet([1, 2]))).is<Maybe<bigint>>();
typeOf(parseString("").bind(validators.inSet([] as string[]))).is<Maybe<string>>();
typeOf(parsers.parseJson("").bind(isText)).is<Maybe<string>>();
typeOf(outputOf(FieldParser().required().pipe(isText))).is<string>();
typeOf(parsers.parseJson("").bind(isText.not())).is<Maybe<unknown>>();
isAb satisfies Validator<string>;
// @ts-expect-error: a number is not looked up among texts
parseInt("").bind(isAb);

// Composition
const user = Schema({ id: parseInt, name: text, page: Field(parseInt, { default: 1 }) });
typeOf(user.shape.name).is<typeof text>();
typeOf(outputOf(user.extend({ id: text, on: parsers.parseBool }))).is<
  { name: string; page: number; id: string; on: boolean }
>();
typeOf(outputOf(user.pick("id").extend(user.pick("name").partial()))).is<{ id: number; name?: string }>();
typeOf(outputOf(user.pick("id", "page"))).is<{ id: number; page: number }>();
typeOf(outputOf(user.omit(["id", "page"]))).is<{ name: string }>();
typeOf(outputOf(user.partial())).is<{ id?: number; name?: string; page?: number }>();
typeOf(outputOf(user.partial().omit("page"))).is<{ id?: number; name?: string }>();
typeOf(user.rule((value, { signal }) => Promise.resolve(success(signal.aborted && value.id > 0)))).is<typeof user>();
typeOf(loadEnv(user.pick("id"))).is<Maybe<{ id: number }>>();
typeOf(Flags(user.pick("id"), { aliases: { i: "id" } }).parse([])).is<Maybe<{ id: number }>>();
user satisfies Schema<{ id: number }>;
user satisfies Schema<unknown>;
typeOf(outputOf((user as Schema<{ id: number; name: string }>).pick("id"))).is<{ id: number }>();
export const generic = <F extends Fields>(fields: F): Schema<FieldsOutput<F>> => Schema(fields);
// @ts-expect-error: no such field
user.pick("nmae");
// @ts-expect-error: no such field
user.omit("id").shape.id;
// @ts-expect-error: the rule reads a field that is not there
user.rule((value) => success(value.age));
// @ts-expect-error: a rule gives a Maybe
user.rule((value) => value.id > 0);
// @ts-expect-error: no such field
Flags(user, { aliases: { a: "age" } });

// tagged, tuple and lazy
const circle = Schema({ kind: types.literal("circle"), r: parseInt });
typeOf(outputOf(types.tagged("kind", { circle, dot: Schema({ x: parseInt }) }))).is<
  { kind: "circle"; r: number } | { kind: "dot"; x: number }
>();
typeOf(outputOf(types.tagged("kind", [circle, Schema({ kind: types.literal(1) })]))).is<
  { kind: "circle"; r: number } | { kind: 1 }
>();
typeOf(outputOf(types.tuple(parseInt, StringParser(), circle.pick("r")))).is<[number, string | null, { r: number }]>();
type Tree = { kids: Tree[] };
const tree: Parser<Tree> = Schema({ kids: types.array(types.lazy(() => tree)) });
typeOf(outputOf(types.lazy(() => tree))).is<Tree>();
// @ts-expect-error: the Schema has no tag
types.tagged("kind", [user]);
// @ts-expect-error: a branch is a Schema
types.tagged("kind", { n: parseInt });
// @ts-expect-error: a tuple has an item
types.tuple();
// @ts-expect-error: the function gives a step
types.lazy(() => 1);

// A step that takes its input's type on trust
const same = (s: string) => success(s);
typeOf(outputOf(Schema({ same, n: parseInt, safe: text.pipe(same) }))).is<{ same: unknown; n: number; safe: string }>();
typeOf(outputOf(Schema({ a: Field(same), b: types.array(types.optional(same)) }))).is<{ a: unknown; b: unknown }>();
typeOf(outputOf(user.pick("id").extend({ same }))).is<{ id: number; same: unknown }>();
typeOf(loadEnv({ same, field: Field(same) })).is<Maybe<{ same: string; field: string }>>();

// Columns
const pairs = [["id", IntegerParser()], ["name", text]];
typeOf(outputOf(RowParser(pairs))).is<Record<string, number | string | null>>();
typeOf(outputOf(RowParser({ user: Field(user.pick("id"), { required: false }) }))).is<
  { user: { id: number } | null }
>();
// @ts-expect-error: a pair has a column
RowParser([["id"]]);

// JSON Schema
[text, text.build(), user, tree, RowParser({ text })] satisfies StandardJSONSchemaV1[];
typeOf<StandardJSONSchemaV1.InferOutput<typeof tree>>().is<Tree>();
typeOf([toJsonSchema(text), toJsonSchema(user, { io: "output" }), toJsonSchema(RowParser({ text }))]).is<
  JsonSchema[]
>();
// @ts-expect-error: fields are no Schema
toJsonSchema({ text });
// @ts-expect-error: no such draft
toJsonSchema(user, { target: "draft-04" });
