import assert from "node:assert/strict";
import { test } from "node:test";
import {
  ConstantParser,
  failure,
  Field,
  type Fields,
  IntegerParser,
  parsers,
  Schema,
  StringParser,
  success,
  types,
  validators,
} from "@tamis/tamis";

/** What the field gives for a missing key, null, blank text and "7": a value, or an issue's code. */
function answers(field: Fields[string]): unknown[] {
  return [{}, { x: null }, { x: " " }, { x: "7" }].map((data) =>
    Schema({ x: field }).validate(data).match({ success: ({ x }) => x, failure: (issues) => issues[0]!.code })
  );
}

test("a bare step is required", () => {
  assert.deepEqual(answers(parsers.parseInt), ["REQUIRED", "REQUIRED", "EMPTY_STRING", 7]);
  assert.deepEqual(answers(parsers.parseString), ["REQUIRED", "REQUIRED", "", "7"]);
  assert.deepEqual(answers((input) => success(String(input))), ["REQUIRED", "REQUIRED", " ", "7"]);
  assert.deepEqual(answers(types.literal(null, 7)), ["REQUIRED", null, "NOT_IN_SET", 7]);
});

test("a builder, and types.optional, say for themselves what null gives", () => {
  assert.deepEqual(answers(IntegerParser()), [null, null, null, 7]);
  assert.deepEqual(answers(IntegerParser().build()), [null, null, null, 7]);
  assert.deepEqual(answers(IntegerParser().notNull()), ["REQUIRED", "REQUIRED", "REQUIRED", 7]);
  assert.deepEqual(answers(IntegerParser().notNull(0)), [0, 0, 0, 7]);
  assert.deepEqual(answers(ConstantParser("eu")), ["eu", "eu", "eu", "eu"]);
  assert.deepEqual(answers(types.optional(parsers.parseInt)), [null, null, null, 7]);
  assert.deepEqual(answers(types.annotated(IntegerParser().notNull(3))), [3, 3, 3, 7]);
});

test("a Field overrules its step", () => {
  assert.deepEqual(answers(Field(parsers.parseInt, { required: false })), [null, null, null, 7]);
  assert.deepEqual(answers(Field(parsers.parseInt, { default: 0 })), [0, 0, 0, 7]);
  assert.deepEqual(answers(Field(IntegerParser(), { required: true })), ["REQUIRED", "REQUIRED", "REQUIRED", 7]);
  assert.deepEqual(answers(Field(IntegerParser().notNull(), { required: false })), [null, null, null, 7]);
  assert.deepEqual(answers(Field(IntegerParser().notNull(1), { required: false })), [1, 1, 1, 7]);
  assert.deepEqual(answers(Field(IntegerParser({ nullValues: ["7"] }).notNull(), { default: 2 })), [2, 2, 2, 2]);
  assert.deepEqual(answers(Field(IntegerParser({ nullValues: ["7"] }), { required: true })).at(-1), "REQUIRED");
});

test("a missing key keeps the builder's own message", () => {
  assert.equal(Schema({ x: StringParser().notNull(undefined, "Say it") })({}).issues?.[0]?.message, "Say it");
});

test("validators judge the parsed value, stop at the first failure, and skip null", () => {
  const field = Field(IntegerParser(), { validators: [validators.minimum(8), () => assert.fail()] });
  assert.deepEqual(answers(field), [null, null, null, "BELOW_MINIMUM"]);
  assert.equal(answers(Field(parsers.parseInt, { validators: [() => success("other")] })).at(-1), 7);
  assert.equal(answers(Field(parsers.parseInt, { default: 1, validators: [() => failure("no")] }))[0], "CUSTOM_ERROR");
});

test("changing a result leaves the default as it was", () => {
  const schema = Schema({ x: Field(types.record(types.array(parsers.parseInt)), { default: { a: [1] } }) });
  schema({}).unwrap().x.a!.push(2);
  assert.deepEqual(schema({}).unwrap(), { x: { a: [1] } });
});

test("a bad Field throws when it is made", () => {
  assert.throws(() => Field(parsers.parseInt, { default: 0, validators: [validators.minimum(1)] }), /The default 0/);
  assert.throws(() => Field(IntegerParser().maxValue(9), { default: 10 }), /The default 10/);
  assert.throws(() => Field(IntegerParser().notNull(0), { validators: [validators.minimum(1)] }), /The default 0/);
  assert.throws(() => Field(IntegerParser().notNull(1), { required: true }), /no default/);
  assert.throws(() => Field(parsers.parseInt, { validator: [] } as never), /did you mean "validators"/);
  assert.throws(() => Field(parsers.parseInt, { validators: validators.minimum(1) as never }), /a list of validators/);
  assert.throws(() => Field(1 as never), TypeError);
});
