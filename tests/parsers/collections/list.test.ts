import assert from "node:assert/strict";
import { test } from "node:test";
import { IntegerParser, parsers } from "@tamis/tamis";
import { codeOf } from "../support.ts";

const { parseInt, parseList } = parsers;

test("parseList splits and trims, and drops no item", () => {
  assert.deepEqual(parseList(" a , b,,a,").unwrap(), ["a", "b", "", "a", ""]);
  assert.deepEqual(parseList("a,b || c", { separator: "||" }).unwrap(), ["a,b", "c"]);
});

test("element may be a parser, a builder or another list", () => {
  assert.deepEqual(parseList("1,,3", { element: IntegerParser() }).unwrap(), [1, null, 3]);
  assert.deepEqual(parseList("a,b;c", { separator: ";", element: parseList }).unwrap(), [["a", "b"], ["c"]]);
});

test("every bad item is reported under its index", () => {
  const element = (row) => parseList(row, { element: parseInt });
  const { issues } = parseList("1,x;2;,3", { separator: ";", element });
  assert.deepEqual(issues.map(({ path, code }) => [path, code]), [[[0, 1], "INVALID_FORMAT"], [
    [2, 0],
    "EMPTY_STRING",
  ]]);
  assert.equal(issues[0].message, parseInt("x").error);
});

test("an array or a Set is checked item by item, and its items are not split", () => {
  assert.deepEqual(parseList(["a,b", " c "]).unwrap(), ["a,b", "c"]);
  assert.deepEqual(parseList(new Set(["1", 2]), { element: parseInt }).unwrap(), [1, 2]);
  assert.deepEqual(parseList([]).unwrap(), []);
  assert.equal(parseList(["a", 1]).error, "1: Expected text, got 1");
  assert.equal(codeOf(parseList({ length: 0 })), "INVALID_TYPE");
  assert.equal(codeOf(parseList(new Array(2 ** 32 - 1))), "INPUT_TOO_LONG");
});

test("an element that throws gives an issue, and bad options throw", () => {
  assert.equal(codeOf(parseList("x", { element: BigInt })), "CUSTOM_ERROR");
  for (const options of [{ separator: "" }, { separator: /,/ }, { element: "int" }, { maxLength: -1 }]) {
    assert.throws(() => parseList("a", options), TypeError);
  }
});
