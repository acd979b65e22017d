import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";
import { assertAllFail, codeOf } from "./support.ts";

const { parseEnum } = parsers;

enum Level {
  Off,
  Low,
  High = -2.5,
}

enum Colour {
  Red = "r",
  Green = "g",
}

test("parseEnum reads a numeric enum by value or name, and never gives its reverse mapping", () => {
  for (const input of ["0", 0, "Off", " OFF "]) assert.equal(parseEnum(input, Level).unwrap(), Level.Off);
  assert.equal(parseEnum("-2.5", Level).unwrap(), Level.High);
  assert.deepEqual(parseEnum("7", Level).issues[0].context, { allowed: [0, 1, -2.5] });
});

test("a value comes before a name", () => {
  assert.equal(parseEnum("green", Colour).unwrap(), Colour.Green);
  assert.equal(parseEnum("a", { a: "b", b: "a" }).unwrap(), "a");
});

test("an array's values are their own names", () => {
  assert.equal(parseEnum("RED", ["red", "green"]).unwrap(), "red");
  assert.equal(parseEnum("false", [true, false]).unwrap(), false);
  assert.equal(parseEnum("1", [1, "1"]).unwrap(), "1");
  assertAllFail((input) => parseEnum(input, ["red"]), "NOT_IN_SET", ["0", "length", 0, null]);
});

test("names that differ only in case must be written exactly", () => {
  assert.equal(parseEnum("Mb", ["MB", "Mb"]).unwrap(), "Mb");
  assert.equal(codeOf(parseEnum("mb", ["MB", "Mb"])), "AMBIGUOUS");
});

test("a stranger is refused, with a suggestion", () => {
  assertAllFail((input) => parseEnum(input, Colour), "NOT_IN_SET", ["constructor", "__proto__", "R"]);
  assert.equal(parseEnum("gren", Colour).error, 'Expected "r" or "g", got "gren": did you mean "Green"?');
});

test("values that make no enum are a bad definition", () => {
  for (const values of [undefined, "abc", [], {}, [{}], new Set(["a"])]) {
    assert.throws(() => parseEnum("a", values), TypeError);
  }
});
