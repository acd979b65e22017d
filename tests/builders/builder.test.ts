import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import * as tamis from "@tamis/tamis";
import { BooleanParser, DateParser, failure, FieldParser, IntegerParser, StringParser, success } from "@tamis/tamis";
import { fieldOf } from "../../src/builders/builder_state.ts";
import { gives, holds, hostileValues, messageOf, refuses } from "../outcomes.ts";

const unreachable = (): never => assert.fail("Expected no call");

test("a method leaves its builder as it was", () => {
  const base = IntegerParser();
  gives(base.notNull().minValue(5), ["", "REQUIRED"], ["1", "BELOW_MINIMUM"]);
  gives(base, ["", null], ["1", 1]);
});

test("steps run in order, and stop at the first failure", () => {
  gives(IntegerParser().addFunc((n) => n * 10).maxValue(20), ["3", "ABOVE_MAXIMUM"]);
  gives(IntegerParser().maxValue(20).addFunc((n) => n * 10), ["3", 30]);
  assert.equal(IntegerParser().minValue(5).minValue(6).build()("1").issues?.length, 1);
});

test("null skips every step, and 0 and false are values", () => {
  gives(IntegerParser().addFunc(unreachable), [null, null], [undefined, null], ["", null], [" \t", null]);
  gives(IntegerParser().notNull(), [0, 0], ["0", 0]);
  gives(BooleanParser().notNull(true), [false, false]);
});

test("notNull counts wherever it stands", () => {
  refuses(IntegerParser().notNull().minValue(1), "REQUIRED", null, undefined, " ");
  refuses(IntegerParser().minValue(1).addFunc(String).notNull(), "REQUIRED", null, undefined, " ");
  assert.equal(messageOf(IntegerParser().notNull(undefined, "Fill it in").build()("")), "Fill it in");
});

test("a default joins the steps where notNull is written", () => {
  gives(IntegerParser().notNull(2).addFunc((n) => n * 10), ["", 20], ["3", 30]);
  gives(IntegerParser().addFunc((n) => n * 10).notNull(2), ["", 2], ["3", 30]);
  gives(IntegerParser().notNull(0), ["", 0], ["x", "INVALID_FORMAT"]);
});

test("a default must be of the type and pass the checks", () => {
  assert.throws(() => IntegerParser().notNull(0).minValue(1), TypeError);
  assert.throws(() => IntegerParser().minValue(1).notNull(0), TypeError);
  for (const fallback of [1.5, Infinity, null, "x"]) {
    assert.throws(() => IntegerParser().notNull(fallback as never), TypeError);
  }
});

test("valueSet compares parsed values", () => {
  gives(IntegerParser().valueSet(new Set([1, 2])), ["01", 1], ["3", "NOT_IN_SET"], ["", null]);
  gives(StringParser().valueSet(["\u00e9"]), ["e\u0301", "e\u0301"]);
  assert.match(messageOf(StringParser().valueSet(["US"]).build()("us")), /changeCase\("upper"\)/);
  assert.equal(messageOf(IntegerParser().valueSet([1], "One").build()("2")), "One");
  for (const values of [[], "ab", [1]]) assert.throws(() => StringParser().valueSet(values as never), TypeError);
});

test("pipe takes a builder, a parser, a validator or a function", () => {
  gives(StringParser().pipe(IntegerParser().maxValue(5)), ["4", 4], ["6", "ABOVE_MAXIMUM"]);
  gives(FieldParser().pipe(tamis.parsers.parseBool), ["yes", true]);
  gives(IntegerParser().pipe(tamis.validators.minimum(1)), ["1", 1], ["0", "BELOW_MINIMUM"]);
  gives(IntegerParser().pipe((n) => n % 2 ? failure("Odd") : success(n / 2)), ["4", 2], ["3", "CUSTOM_ERROR"]);
  refuses(IntegerParser().pipe(unreachable), "CUSTOM_ERROR", "1");
});

test("addFunc replaces the value, and what it throws is an issue", () => {
  gives(StringParser().addFunc((text) => text.length), ["abc", 3]);
  const result = StringParser().addFunc(() => assert.fail("Broken")).build()("a");
  assert.deepEqual(result.issues, failure("Broken").issues);
});

test("a step that is async or gives no Maybe is a fault of the program", () => {
  assert.throws(() => StringParser().addFunc((text) => Promise.resolve(text)).build()("a"), TypeError);
  assert.throws(() => StringParser().pipe((() => 5) as never).build()("a"), TypeError);
  assert.throws(() => StringParser().addFunc(5 as never), TypeError);
});

test("bounds are inclusive, and must make sense", () => {
  gives(IntegerParser().minValue(1).maxValue(3), [0, "BELOW_MINIMUM"], [1, 1], [3, 3], [4, "ABOVE_MAXIMUM"]);
  gives(IntegerParser().range(1, 3), [0, "OUT_OF_RANGE"], [1, 1], [3, 3], [4, "OUT_OF_RANGE"]);
  gives(IntegerParser().range(0, Infinity), [9, 9]);
  assert.throws(() => IntegerParser().range(5, 1), TypeError);
  assert.throws(() => IntegerParser().minValue(NaN), TypeError);
  assert.throws(() => DateParser().maxValue(Infinity as never), TypeError);
});

test("unique is recorded for rows, and leaves lone values alone", () => {
  assert.deepEqual(fieldOf(IntegerParser().unique("Taken").minValue(0))?.unique, { message: "Taken" });
  gives(IntegerParser().unique(), ["1", 1], ["1", 1]);
});

test("builders and built parsers are Standard Schemas", async () => {
  for (const { "~standard": standard } of [IntegerParser(), IntegerParser().build()]) {
    assert.deepEqual([standard.version, standard.vendor], [1, "tamis"]);
    assert.deepEqual(await standard.validate("4"), success(4));
    assert.equal((await standard.validate("x")).issues?.length, 1);
  }
});

test("no builder throws on any value", () => {
  const names = ["Field", "String", "Integer", "BigInt", "Float", "Decimal", "Boolean", "Date", "Time", "Datetime"];
  const makers = names.map((name) => tamis[`${name}Parser` as "FieldParser"]);
  const all = makers.flatMap((make) => [make().build(), make({ enforceType: false, nullValues: ["0"] }).build()]);
  const check = (input: unknown) => all.forEach((parse) => assert.equal(typeof parse(input).ok, "boolean"));
  hostileValues().forEach(check);
  holds(fc.anything({ withBigInt: true, withDate: true, withBoxedValues: true, withNullPrototype: true }), check);
});
