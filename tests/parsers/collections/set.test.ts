import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";

const { parseDecimal, parseInt, parseIp, parseSet } = parsers;
const textsOf = (input, element) => Array.from(parseSet(input, { element }).unwrap(), String);

test("parseSet keeps the first of each item, from text or an array", () => {
  for (const input of ["b, a,b", ["b", "a", "b"]]) assert.deepEqual([...parseSet(input).unwrap()], ["b", "a"]);
});

test("items are compared once they are read, objects too", () => {
  assert.deepEqual(textsOf("1,01,2", parseInt), ["1", "2"]);
  assert.deepEqual(textsOf("1.5,1.50,2", parseDecimal), ["1.5", "2"]);
  assert.deepEqual(textsOf("::1,0::01,::2", parseIp), ["::1", "::2"]);
});

test("a bad item is reported under its index in the input", () => {
  assert.deepEqual(parseSet("1,1,x", { element: parseInt }).issues[0].path, [2]);
});
