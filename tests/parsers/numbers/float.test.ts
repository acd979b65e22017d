import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { parsers } from "@tamis/tamis";
import { floatType } from "../../../src/parsers/numbers/float.ts";
import { JsonNumber } from "../../../src/parsers/numbers/json_number.ts";
import { gives, holds, messageOf, refuses } from "../../outcomes.ts";

const { parseFloat } = parsers;

test("floats take a bare fraction and exponents, and no other base", () => {
  gives(parseFloat, [".5", 0.5], ["5.", 5], ["+1.5E3", 1500], ["-0", -0], ["1e-999", 0], ["1.234", 1.234], [1.5, 1.5]);
  refuses(parseFloat, "INVALID_FORMAT", ".", "-", "-.", "1e", "e5", "1.2.3", "0x10", "1_0", "1.5x");
  refuses(parseFloat, "AMBIGUOUS", "1,234");
  refuses(parseFloat, "INPUT_TOO_LONG", "1".repeat(4301));
});

test("what is not finite needs allowNonFinite", () => {
  const huge = new JsonNumber("1e999");
  refuses(parseFloat, "INVALID_FORMAT", "NaN", "inf", "-Infinity", NaN, Infinity);
  refuses(parseFloat, "OUT_OF_RANGE", "1e999", huge);
  gives((input) => parseFloat(input, { allowNonFinite: true }), ["NaN", NaN], ["1e999", Infinity], [huge, Infinity]);
});

test("a large integer is taken only if a double keeps it", () => {
  gives(parseFloat, [2n ** 60n, 2 ** 60], [new JsonNumber(String(2 ** 60)), 2 ** 60], [2n ** 53n + 1n, "OUT_OF_RANGE"]);
});

test("a message names the marks that would accept the text", () => {
  assert.equal(messageOf(parseFloat("12,5")), 'Expected a number, got "12,5": set decimal: "," for a decimal comma');
  assert.match(messageOf(parseFloat("1.234,5")), /set decimal: "," and thousands: "\."/);
});

test("a float is bit for bit what Number gives", () => {
  const short = fc.stringMatching(/^-?\d{1,9}\.\d{0,9}$/);
  const any = fc.stringMatching(/^[+-]?\d{0,22}\.?\d{1,22}([eE][+-]?\d{1,2})?$/);
  holds(fc.oneof(short, any), (text) => assert.equal(parseFloat(text).unwrap(), Number(text)), 4000);
});

test("what a float type spells, it reads back", () => {
  const plain = floatType({});
  const others = [{ decimal: "," }, { thousands: "." }, { impliedScale: 2 }].map((options) => floatType(options));
  const values = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer().map((n) => n / 100));
  holds(values, (value) => {
    for (const type of [plain, plain.withMarks!({ decimal: "," }), ...others]) {
      const text = type.spell!(value);
      assert.equal(type.read(`1${text}1`, 1, text.length + 1), value);
    }
  });
});
