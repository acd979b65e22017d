import assert from "node:assert/strict";
import { test } from "node:test";
import {
  deflate,
  failure,
  Field,
  FieldParser,
  IntegerParser,
  parsers,
  Schema,
  startWith,
  StringParser,
  success,
  types,
  validators,
} from "@tamis/tamis";
import { gives } from "../outcomes.ts";

const age = IntegerParser().minValue(0).warn(validators.maximum(110));

function warningsIn(result) {
  assert.ok(result.ok);
  return (result.warnings ?? []).map(({ path, code }) => `${path.join(".")} ${code}`.trim());
}

test("a warning rejects nothing, and a Success has the key only where there is one", () => {
  gives(age, ["120", 120], [120, 120], ["-1", "BELOW_MINIMUM"], ["", null]);
  assert.deepEqual(JSON.parse(JSON.stringify(age.build()("120"))).warnings, [
    { code: "ABOVE_MAXIMUM", message: "Expected at most 110, got 120", path: [], context: { maximum: 110 } },
  ]);
  assert.deepEqual(age.build()("36"), success(36));
  assert.deepEqual(age.notNull(200).build()(""), success(200));
});

test("each warning sees the value at its own point, and changes nothing", () => {
  const seen: unknown[] = [];
  const see = (value: unknown) => seen.push(value) && failure("Seen");
  const result = StringParser().warn(see).warn(parsers.parseInt).changeCase("upper").warn(see).addFunc((s) => s.length)
    .warn(see).warn(() => success("other")).required().build()("ab");
  assert.deepEqual([result.unwrap(), seen], [2, ["ab", "AB", 2]]);
  assert.deepEqual(warningsIn(result), ["CUSTOM_ERROR", "INVALID_FORMAT", "CUSTOM_ERROR", "CUSTOM_ERROR"]);
  gives(IntegerParser({ enforceType: false }).warn(parsers.parseFloat), ["007", "007"]);
});

test("Schemas and types give each warning its path, async too", async () => {
  const family = Schema({
    head: Field(age, { required: true, validators: [(n) => Promise.resolve(success(n))] }),
    others: types.array(Schema({ age: types.optional(age) })),
    either: types.union(Schema({ age, name: parsers.parseString }), Schema({})),
    wrapped: (input) => age.build()(input),
  });
  const result = await family.validateAsync({
    head: 111,
    others: [{}, { age: 112 }],
    either: { age: 113 },
    wrapped: 114,
  });
  assert.deepEqual(result.unwrap(), { head: 111, others: [{ age: null }, { age: 112 }], either: {}, wrapped: 114 });
  assert.deepEqual(warningsIn(result), ["head ABOVE_MAXIMUM", "others.1.age ABOVE_MAXIMUM", "wrapped ABOVE_MAXIMUM"]);
});

test("pipe, bind, map and chains keep warnings", async () => {
  const one = ["ABOVE_MAXIMUM"];
  assert.deepEqual(warningsIn(StringParser().pipe(age).build()("120")), one);
  assert.deepEqual(warningsIn(FieldParser().pipe(Schema({ age })).build()({ age: 120 })), ["age ABOVE_MAXIMUM"]);
  assert.deepEqual(warningsIn(success("120").bind(age).map(String).bind(age)), [...one, ...one]);
  assert.deepEqual(warningsIn(await age.build()("120").bindAsync(success)), one);
  assert.deepEqual(warningsIn(deflate({ a: startWith("120").then(age) }).value()), ["a ABOVE_MAXIMUM"]);
});

test("a warning that nothing could report is a TypeError", () => {
  const uses = [
    () => parsers.parseList("1", { element: age }),
    () => Field(parsers.parseInt, { validators: [age.build()] }),
    () => FieldParser().pipe(Schema({ age: (input) => age.build()(input) })).build()({ age: 120 }),
  ];
  for (const use of uses) assert.throws(use, { name: "TypeError", message: /warn\(\)/ });
});
