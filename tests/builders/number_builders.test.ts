import assert from "node:assert/strict";
import { test } from "node:test";
import { BigIntParser, DecimalParser, FloatParser, IntegerParser } from "@tamis/tamis";
import { gives, refuses } from "../outcomes.ts";

test("thousands must be well placed", () => {
  gives(IntegerParser({ thousands: "," }), ["1,234,567", 1234567], ["1234", 1234], ["-1,000", -1000]);
  refuses(IntegerParser({ thousands: "," }), "INVALID_FORMAT", "1,23", "1234,567", ",123", "1,234,", "0,123");
  gives(BigIntParser({ thousands: " " }), ["1\u202f000\u00a0000 000", 1000000000n]);
});

test("decimal sets the mark, and thousands: '.' implies a comma", () => {
  gives(FloatParser({ decimal: "," }), ["12,5", 12.5], ["1,234", 1.234], ["12.5", "INVALID_FORMAT"]);
  gives(FloatParser({ thousands: "." }), ["1.234,5", 1234.5], ["1.234", 1234]);
  gives(DecimalParser({ decimal: ",", thousands: "'" }), ["1'234,50", "1234.5"]);
});

test("a unit may stand on either side, and the sign on either side of it", () => {
  gives(IntegerParser({ unit: "£" }), ["-£40", -40], ["£-40", -40], ["40 £", 40], ["40", 40]);
  refuses(IntegerParser({ unit: "£" }), "INVALID_FORMAT", "£", "-£-40", "£40£", "$40");
  gives(BigIntParser({ unit: "B" }), ["12B", 12n]);
  gives(FloatParser({ unit: "kg" }), ["1.5 kg", 1.5]);
  gives(DecimalParser({ unit: "$", thousands: "," }), ["$1,000.25", "1000.25"]);
});

test("impliedScale places the mark, unless one is written", () => {
  gives(DecimalParser({ impliedScale: 2 }), ["004250", "42.5"], ["-5", "-0.05"], ["42.5", "42.5"], [42, "42"]);
  gives(FloatParser({ impliedScale: 2 }), ["004250", 42.5], ["4.2", 4.2], ["1e3", "INVALID_FORMAT"]);
});

test("allowNonFinite lets NaN and infinities through", () => {
  gives(FloatParser({ allowNonFinite: true }), ["nan", NaN], ["-Inf", -Infinity], ["1e999", Infinity], [NaN, NaN]);
  assert.throws(() => FloatParser().notNull(Infinity), TypeError);
});

test("maxScale ignores trailing zeros", () => {
  gives(DecimalParser().maxScale(2), ["1.250", "1.25"], ["1.255", "TOO_MANY_DECIMALS"]);
  assert.throws(() => DecimalParser().maxScale(-1), TypeError);
});

test("bounds, defaults and allowed values are exact, and in plain notation", () => {
  gives(BigIntParser().range(1, 2n ** 64n), ["18446744073709551616", 2n ** 64n], [2n ** 64n + 1n, "OUT_OF_RANGE"]);
  gives(BigIntParser().notNull(5), ["", 5n]);
  gives(DecimalParser().maxValue("0.1"), ["0.1", "0.1"], ["0.10000000000000000000001", "ABOVE_MAXIMUM"]);
  gives(DecimalParser({ impliedScale: 2 }).notNull("5").valueSet([5, "0.5"]), ["", "5"], ["050", "0.5"]);
  gives(DecimalParser().addFunc((value) => value.times(2)).maxValue("3"), ["1.5", "3"], ["2", "ABOVE_MAXIMUM"]);
});

test("a notation that cannot be read throws", () => {
  const mistakes = [
    ...[{ decimal: ",", thousands: "," }, { decimal: "" }, { thousands: "1" }, { unit: "" }, { unit: "-" }],
    ...[{ impliedScale: -1 }, { impliedScale: 1e9 }, { allowNonFinite: "yes" }],
  ];
  for (const options of mistakes) assert.throws(() => FloatParser(options as never), TypeError);
  assert.throws(() => IntegerParser({ decimal: "," } as never), TypeError);
});
