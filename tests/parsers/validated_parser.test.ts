import assert from "node:assert/strict";
import { test } from "node:test";
import { failure, IntegerParser, parsers, StringParser, success, validatedParser, validators } from "@tamis/tamis";
import { assertAllFail, codeOf } from "./support.ts";

test("validatedParser gives the issues of bind", () => {
  const positive = validators.minimum(1);
  const parse = validatedParser(parsers.parseInt, positive);
  for (const input of [" 5 ", 5, "0", "x", "", null]) {
    assert.deepEqual(parse(input), parsers.parseInt(input).bind(positive));
  }
});

test("a builder keeps its own rules, and the result serves as a step and a Standard Schema", () => {
  assert.equal(validatedParser(StringParser({ start: 2 }), success)(" ab").unwrap(), "ab");
  const count = validatedParser(IntegerParser().notNull(3), validators.maximum(5));
  assert.equal(count("").unwrap(), 3);
  assert.equal(codeOf(StringParser().pipe(count).build()("6")), "ABOVE_MAXIMUM");
  assert.equal(count["~standard"].validate("4").value, 4);
});

test("a plain function converts trimmed text, and nothing else passes for a value", () => {
  const number = validatedParser(Number, validators.minimum(0));
  assert.equal(number("0").unwrap(), 0);
  assert.equal(validatedParser((text) => text.length, success)(" ab ").unwrap(), 2);
  assert.equal(codeOf(number("x")), "INVALID_FORMAT");
  assert.equal(codeOf(number(" ")), "EMPTY_STRING");
  assertAllFail(number, "INVALID_TYPE", [null, [], true, Symbol()]);
  assert.equal(codeOf(validatedParser(BigInt, success)("x")), "CUSTOM_ERROR");
});

test("message replaces that of either half", () => {
  const parse = validatedParser(parsers.parseInt, () => failure("No"), { message: "Try again" });
  assert.deepEqual([parse("x").error, parse("1").error], ["Try again", "Try again"]);
});

test("a half that is no function, or is async, is a bad definition", () => {
  assert.throws(() => validatedParser("int", success), TypeError);
  assert.throws(() => validatedParser(Number), TypeError);
  assert.throws(() => validatedParser((text) => Promise.resolve(text), success)("a"), TypeError);
});
