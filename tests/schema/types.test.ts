import assert from "node:assert/strict";
import { test } from "node:test";
import { failure, FieldParser, type Maybe, parsers, Schema, success, types, validators } from "@tamis/tamis";
import { outline } from "./outline.ts";

const integers = types.array(parsers.parseInt);

test("collections nest, and take JSON text or the value itself", () => {
  const scores = types.record(integers);
  assert.deepEqual(scores(' {"scores": [95, "87"]} ').unwrap(), { scores: [95, 87] });
  assert.deepEqual(scores({ a: new Set([1]), b: [] }).unwrap(), { a: [1], b: [] });
  assert.deepEqual(types.array(FieldParser())([[1], [[2]]]).unwrap(), [[1], [[2]]]);
});

test("a set keeps equal values once", () => {
  assert.deepEqual(types.set(parsers.parseInt)('[1, "01", 2]').unwrap(), new Set([1, 2]));
  assert.deepEqual([...types.set(parsers.parseDecimal)(["1.5", "1.50", "2"]).unwrap()].map(String), ["1.5", "2"]);
});

test("every bad item is reported under its path", () => {
  const result = types.record(integers)('{"a": [1, "x", 2.5], "b": 3}');
  assert.deepEqual(result.issues?.map((issue) => issue.path), [["a", 1], ["a", 2], ["b"]]);
  assert.equal(result.issues?.[2]?.message, "Expected an array, got 3");
  assert.deepEqual(outline(integers(Array(1))), ["0 INVALID_TYPE"]);
});

test("input that is no such collection says why", () => {
  const inputs = [" ", "1,2", "{}", null, "[9007199254740993]"];
  assert.deepEqual(inputs.flatMap((input) => outline(integers(input))), [
    "EMPTY_STRING",
    "INVALID_JSON",
    "INVALID_TYPE",
    "INVALID_TYPE",
    "OUT_OF_RANGE",
  ]);
  for (const input of ["[]", new Map([["a", 1]])]) {
    assert.deepEqual(outline(types.record(success)(input)), ["INVALID_TYPE"]);
  }
  assert.equal(types.array(success, { message: "A list, please" })("x").issues?.[0]?.message, "A list, please");
});

test("__proto__ is an ordinary key of a record", () => {
  const value = types.record(integers)('{"__proto__": [1]}').unwrap();
  assert.equal(Object.getPrototypeOf(value), Object.prototype);
  assert.deepEqual(Object.entries(value), [["__proto__", [1]]]);
});

test("input past the limit is refused before any item is read", () => {
  const unread = () => assert.fail();
  const long = `[${"1,".repeat(50_000)}1]`;
  for (const input of [long, Array(2 ** 32 - 1)]) {
    assert.deepEqual(outline(types.array(unread)(input)), ["INPUT_TOO_LONG"]);
  }
  assert.deepEqual(outline(types.record(unread, { maxLength: 1 })({ a: 1, b: 2 })), ["INPUT_TOO_LONG"]);
  assert.equal(types.array(parsers.parseInt, { maxLength: long.length })(long).unwrap().length, 50_001);
  assert.equal(integers(Array(100_000).fill("x")).issues?.length, 100_000);
});

test("a type that calls itself stops at 256 levels", () => {
  const tree: (input: unknown) => Maybe<unknown[]> = types.array((input) => tree(input));
  const nest = (levels: number) => Array.from({ length: levels - 1 }).reduce((inner) => [inner], []);
  assert.equal(tree(nest(257)).issues?.[0]?.code, "TOO_DEEP");
  assert.equal(tree(JSON.stringify(nest(257))).issues?.[0]?.code, "TOO_DEEP");
  assert.ok(tree(nest(256)).ok);
});

test("optional gives null for null alone", () => {
  const maybe = types.optional(parsers.parseInt);
  assert.deepEqual([null, undefined, " ", 0, "0"].map((input) => maybe(input).unwrap()), [null, null, null, 0, 0]);
  assert.deepEqual(maybe("x").issues, parsers.parseInt("x").issues);
});

test("literal takes a value or its text, and prefers the value", () => {
  const choice = types.literal("red", 1, "1", 2, false);
  assert.deepEqual([" red", 1, "1", "2", "false"].map((input) => choice(input).unwrap()), ["red", 1, "1", 2, false]);
  assert.equal(choice("RED").issues?.[0]?.message, 'Expected "red", 1, "1", 2 or false, got "RED"');
  assert.deepEqual(outline(choice(0)), ["NOT_IN_SET"]);
});

test("union gives the first success, and a failure names every step", () => {
  const width = types.union(parsers.parseInt, types.literal("auto"));
  assert.deepEqual([width("3").unwrap(), width("auto").unwrap()], [3, "auto"]);
  assert.equal(width("wide").issues?.[0]?.message, 'Expected an integer or "auto", got "wide"');
  assert.equal(
    types.union(Schema({ a: success }), Schema({ b: success }))({}).issues?.[0]?.message,
    "a: Expected a value, got nothing; or b: Expected a value, got nothing",
  );
});

test("annotated runs its validators on the parsed value, async ones under bindAsync", async () => {
  const rising = types.annotated(integers, validators.minLength(1), validators.isSorted());
  assert.deepEqual(["[1,2]", "[]", "[2,1]"].map((input) => outline(rising(input))), [[], ["TOO_SHORT"], [
    "NOT_SORTED",
  ]]);
  const odd = types.annotated(parsers.parseInt, (n) => Promise.resolve(n % 2 ? success(n) : failure("Even")));
  assert.deepEqual(outline(await success("[1, 2]").bindAsync(types.array(odd))), ["1 CUSTOM_ERROR"]);
  assert.equal((await success("2").bindAsync(types.union(odd, parsers.parseString))).unwrap(), "2");
});

test("a bad definition throws when it is made", () => {
  const definitions = [
    () => types.literal(),
    () => types.literal({} as never),
    () => (types.union as () => unknown)(),
    () => types.array("int" as never),
    () => types.set(success, { maxLength: 0 }),
    () => types.annotated(success, 1 as never),
  ];
  for (const define of definitions) assert.throws(define, TypeError);
});

test("a long fraction in JSON text keeps its digits, and broken JSON stays broken", () => {
  const text = '{"a": [0.10000000000000000001, 2.5, -1.00000000000000000002e2]}';
  const exact = types.record(types.array(parsers.parseDecimal))(text).unwrap();
  assert.deepEqual(exact.a.map(String), ["0.10000000000000000001", "2.5", "-100.000000000000000002"]);
  assert.deepEqual(types.record(types.array(parsers.parseFloat))(text).unwrap(), { a: [0.1, 2.5, -100] });
  assert.equal(types.array(parsers.parseInt)("[1.0000000000000000001]").issues?.[0]?.code, "INVALID_FORMAT");
  for (const broken of ["[01.00000000000000000001]", "[1-00000000000000000001]", "[{1.00000000000000000001: 2}]"]) {
    assert.equal(types.array(parsers.parseDecimal)(broken).issues?.[0]?.code, "INVALID_JSON");
  }
});
