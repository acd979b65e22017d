import assert from "node:assert/strict";
import { test } from "node:test";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { parsers } from "@tamis/tamis";
import { decimalType } from "../../../src/parsers/numbers/decimal.ts";
import { JsonNumber } from "../../../src/parsers/numbers/json_number.ts";
import { gives, holds, refuses } from "../../outcomes.ts";

const { parseDecimal } = parsers;
const LONG = "1234567890.12345678901234567890123456789";

test("decimals keep every digit", () => {
  gives(parseDecimal, [LONG, LONG], [new JsonNumber(LONG), LONG], [new Decimal(LONG), LONG]);
  gives(parseDecimal, [".5", "0.5"], ["1.5e3", "1500"], [0.1, "0.1"], [7n, "7"]);
  refuses(parseDecimal, "INVALID_FORMAT", "0x10", "1_0", "NaN", Infinity, new Decimal(NaN));
  gives((input) => parseDecimal(input, { allowNonFinite: true }), ["-inf", "-Infinity"], ["1e999", "1e+999"]);
});

test("an exponent overflows where a float's would", () => {
  gives(parseDecimal, ["1e308", "1e+308"], ["0.001e310", "1e+307"]);
  refuses(parseDecimal, "OUT_OF_RANGE", "9e308", "1e999", new JsonNumber("1E999"));
});

test("a short input cannot stand for a vast number of digits", () => {
  const parse = (input: unknown) => parseDecimal(input, { allowNonFinite: true });
  refuses(parse, "OUT_OF_RANGE", "1e999999999", "1e-999999999", new Decimal("1e999999999"));
  refuses(parse, "INPUT_TOO_LONG", new JsonNumber(`1e${"9".repeat(5000)}`));
});

test("what a decimal type spells, it verifies and reads back", () => {
  const types = [{}, { decimal: "," }, { impliedScale: 3 }].map((options) => decimalType(options));
  holds(fc.stringMatching(/^-?\d{1,30}(\.\d{1,30})?$/), (digits) => {
    const value = parseDecimal(digits).unwrap();
    assert.ok(value.equals(digits));
    for (const type of types) {
      const text = type.spell!(value);
      assert.equal(type.verify!(text, 0, text.length), undefined);
      assert.ok(value.equals(type.read(text, 0, text.length) as Decimal));
    }
  });
});
