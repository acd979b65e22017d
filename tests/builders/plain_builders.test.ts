import assert from "node:assert/strict";
import { test } from "node:test";
import { BooleanParser, ConstantParser, FieldParser } from "@tamis/tamis";
import { gives } from "../outcomes.ts";

test("FieldParser gives its input", () => {
  const object = { a: 1 };
  assert.equal(FieldParser().build()(object).unwrap(), object);
  gives(FieldParser(), ["042", "042"], [0, 0], [false, false], ["", null]);
});

test("BooleanParser takes the usual words, or the user's", () => {
  gives(BooleanParser(), ["Yes", true], ["OFF", false], [true, true], ["", null], ["maybe", "INVALID_FORMAT"]);
  const french = BooleanParser({ trueValues: ["oui"], falseValues: ["non"] });
  gives(french, ["OUI", true], ["non", false], ["yes", "INVALID_FORMAT"]);
});

test("ConstantParser gives its value whatever the input", () => {
  gives(ConstantParser("eu"), ["us", "eu"], [null, "eu"]);
  gives(ConstantParser(" ").notNull(), ["", " "]);
  gives(ConstantParser(null), ["x", null]);
  gives(ConstantParser(2).addFunc((n) => n * 2), ["x", 4]);
  assert.throws(() => ConstantParser<string>("eu").valueSet(["us"]), TypeError);
});
