import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers, StringParser } from "@tamis/tamis";
import { assertAllFail } from "../support.ts";

const { parseDict, parseInt } = parsers;
const faultsOf = ({ issues }) => issues.map(({ path, code }) => [...path, code]);

test('parseDict takes "=" or ":", whichever comes first, and splits a pair only once', () => {
  for (const text of ["a=1,b=", " a : 1 , b : "]) assert.deepEqual(parseDict(text).unwrap(), { a: "1", b: "" });
  assert.deepEqual(parseDict("to=http://a.co?x=1").unwrap(), { to: "http://a.co?x=1" });
  assert.deepEqual(parseDict("key:QQ==").unwrap(), { key: "QQ==" });
  assertAllFail(parseDict, "INVALID_FORMAT", ["a=1,b:2", "a", "=1", "a=1,"]);
});

test("the separators can be set", () => {
  const options = { pairSeparator: ";", keyValueSeparator: "=>" };
  assert.deepEqual(parseDict("ns:a => 1,2; b=>3", options).unwrap(), { "ns:a": "1,2", b: "3" });
  assert.deepEqual(parseDict("a=1:b=2", { pairSeparator: ":" }).unwrap(), { a: "1", b: "2" });
  for (const bad of [{ pairSeparator: "" }, { keyValueSeparator: "" }, { keyValueSeparator: "," }]) {
    assert.throws(() => parseDict("a=1", bad), TypeError);
  }
});

test("every bad pair, key and value is reported, and so is a key that repeats once it is read", () => {
  assert.deepEqual(faultsOf(parseDict("1=x,oops,k=2,01=3", { key: parseInt, value: parseInt })), [
    ["1", "INVALID_FORMAT"],
    [1, "INVALID_FORMAT"],
    ["k", "INVALID_FORMAT"],
    ["01", "DUPLICATE_KEY"],
  ]);
  assert.equal(parseDict("a=1,a=1").error, 'a: Expected each key once, got "a" again');
  assert.deepEqual(faultsOf(parseDict("NA=1", { key: StringParser({ nullValues: ["NA"] }) })), [["NA", "REQUIRED"]]);
});

test("__proto__ and constructor are ordinary keys", () => {
  const dict = parseDict("__proto__=a;b,constructor=c", { value: parsers.parseList }).unwrap();
  assert.deepEqual(Object.entries(dict), [["__proto__", ["a;b"]], ["constructor", ["c"]]]);
  assert.equal(Object.getPrototypeOf(dict), Object.prototype);
});

test("a plain object is checked", () => {
  assert.deepEqual(parseDict({ a: "1", b: 2 }, { value: parseInt }).unwrap(), { a: 1, b: 2 });
  assert.deepEqual(faultsOf(parseDict({ a: 1 })), [["a", "INVALID_TYPE"]]);
  assertAllFail(parseDict, "INVALID_TYPE", [[], new Map([["a", "1"]]), 1, null]);
});
