import assert from "node:assert/strict";
import { test } from "node:test";
import { BigIntParser, DateParser, DecimalParser, failure, FloatParser, IntegerParser } from "@tamis/tamis";
import { messageOf } from "../outcomes.ts";

test("an issue has a code, a sentence, a path and the rule's parameters", () => {
  assert.deepEqual(IntegerParser().minValue(1).build()("0").issues, [
    { code: "BELOW_MINIMUM", message: "Expected at least 1, got 0", path: [], context: { minimum: 1 } },
  ]);
});

test("issues survive JSON, whatever the bounds are", () => {
  const results = [
    BigIntParser().maxValue(1n).build()("2"),
    DecimalParser().valueSet(["1.5"]).build()("2"),
    DateParser().minValue("2024-01-01").build()("2023-01-01"),
    DateParser({ formats: "%Y%m%d" }).build()("x"),
    FloatParser().range(3, Infinity).build()("2"),
  ];
  for (const { issues } of results) assert.deepEqual(JSON.parse(JSON.stringify(issues)), issues);
});

test("a message replaces the words and keeps the code and context", () => {
  assert.deepEqual(IntegerParser().minValue(1, (n) => `${n} is low`).build()("0").issues, [
    { code: "BELOW_MINIMUM", message: "0 is low", path: [], context: { minimum: 1 } },
  ]);
});

test("a message function that throws leaves the built-in message", () => {
  const parse = IntegerParser().minValue(1, () => assert.fail("broken")).build();
  assert.equal(messageOf(parse("0")), "Expected at least 1, got 0");
});

test("changing one issue does not change the next", () => {
  const parse = IntegerParser().minValue(1).build();
  const first = parse("0").issues![0]!;
  first.path.push("x");
  assert.throws(() => Object.assign(first.context, { minimum: 9 }), TypeError);
  assert.deepEqual(parse("0").issues![0]!.path, []);
});

test("a path cannot put control characters into the summary", () => {
  assert.equal(failure({ message: "No", path: ["a\nb"] }).error, "a\\nb: No");
});
