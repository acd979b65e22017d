import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";
import fc from "fast-check";
import { assertAllFail, codeOf, holds, textOf } from "./support.ts";

const { parseJson } = parsers;

test("parseJson gives what JSON.parse does", () => {
  holds(fc.jsonValue(), (value) => {
    const text = JSON.stringify(value);
    assert.deepEqual(parseJson(text).unwrap(), JSON.parse(text));
  });
});

test("parseJson refuses exactly the syntax that JSON.parse does", () => {
  holds(textOf([...'[]{},:"\\ -.', "1", "true", '"a"']), (text) => {
    fc.pre(text.trim() !== "");
    let valid = true;
    try {
      JSON.parse(text);
    } catch {
      valid = false;
    }
    assert.equal(codeOf(parseJson(text)), valid ? "ok" : "INVALID_JSON");
  }, 3000);
});

test("parseJson says where the syntax breaks, in its own words", () => {
  const hintOf = (text) => parseJson(text).error.split('": ').at(-1);
  assert.equal(parseJson("[1,]").error, 'Expected JSON, got "[1,]": unexpected "]" at character 4');
  assert.equal(hintOf('{"😀":1,}'), 'unexpected "}" at character 8');
  assert.equal(hintOf('["a\\x"]'), 'unexpected "\\" at character 4');
  assert.equal(hintOf('["a\nb"]'), 'unexpected "\\n" at character 4');
  assert.equal(hintOf("[01]"), 'unexpected "1" at character 3');
  assert.equal(hintOf("{} x"), 'unexpected "x" at character 4');
  assert.equal(hintOf('{"a": [1'), "the text ends too soon");
});

test("parseJson refuses numbers that would change", () => {
  assertAllFail(parseJson, "OUT_OF_RANGE", ["9007199254740993", '{"id":-9007199254740993}', "[1e999]", "-1E+400"]);
  assert.deepEqual(parseJson("[9007199254740991, 0.12345678901234567890, 1e21]").unwrap(), [
    9007199254740991,
    0.12345678901234568,
    1e21,
  ]);
  assert.deepEqual(parseJson('["\\"9007199254740993\\\\", "1e999"]').unwrap(), ['"9007199254740993\\', "1e999"]);
  assert.equal(codeOf(parseJson("[9007199254740993")), "INVALID_JSON");
});

test("parseJson allows 256 levels, and does not count brackets in strings or siblings", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  assert.ok(parseJson(nested(256)).ok);
  assertAllFail(parseJson, "TOO_DEEP", [nested(257), '{"a":'.repeat(257), "[".repeat(90_000)]);
  assert.ok(parseJson(`["${"[".repeat(300)}"${",[]".repeat(300)}]`).ok);
});

test("parseJson keeps __proto__ as data", () => {
  const value = parseJson('{"__proto__":{"admin":true}}').unwrap();
  assert.deepEqual(Object.keys(value), ["__proto__"]);
  assert.equal(value.admin, undefined);
});
