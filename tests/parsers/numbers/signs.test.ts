import assert from "node:assert/strict";
import { test } from "node:test";
import { BigIntParser, DecimalParser, FloatParser, IntegerParser, parsers } from "@tamis/tamis";
import { gives, messageOf, refuses } from "../../outcomes.ts";

test("every number type reads every style of negative, and a leading minus beside it", () => {
  const cells = {
    "minus": "-12",
    "unicode-minus": "−12",
    "trailing-minus": "12-",
    "parentheses": "(12)",
    "CR": "12 CR",
    "DR": "12DR",
    "overpunch": "1K",
  };
  for (const [negative, cell] of Object.entries(cells)) {
    for (const parse of [parsers.parseInt, parsers.parseBigInt, parsers.parseFloat, parsers.parseDecimal]) {
      const read = (text) => String(parse(text, { negative }).unwrap());
      assert.deepEqual([cell, "-12", "12"].map(read), ["-12", "-12", "12"], negative);
      assert.equal(parse(cell).ok, negative === "minus", negative);
      assert.equal(parse(`-${cell}`, { negative }).ok, false, negative);
    }
  }
});

test("a unit may stand inside the sign or outside it", () => {
  const dollars = DecimalParser({ negative: "parentheses", unit: "$", thousands: "," });
  for (const cell of ["($1,234.00)", "$(1,234.00)", "$ ( 1,234 )", "(1,234 $)", "(1,234) $", "- $1,234.00"]) {
    gives(dollars, [cell, "-1234"]);
  }
  refuses(dollars, "INVALID_FORMAT", "(-5)", "(+5)", "-(5)", "((5))", "(5", "5)", "()", "($)", "$($5)", "-$(5)", "- 5");
  const euros = FloatParser({ negative: "trailing-minus", unit: "€", thousands: "." });
  gives(euros, ["1.200,50-", -1200.5], ["4,50- €", -4.5], ["4,50 €-", -4.5], ["4,50+", 4.5]);
  refuses(euros, "INVALID_FORMAT", "-", "5--", "+5-");
  gives(FloatParser({ negative: "unicode-minus", unit: "kr" }), ["−kr 5", -5], ["kr −5", -5], ["−1e−2 kr", -0.01]);
});

test("the user says which of CR and DR is negative", () => {
  gives(FloatParser({ negative: "CR" }), ["12.50 CR", -12.5], ["12.50 Dr", 12.5], ["CR", "INVALID_FORMAT"]);
  gives(FloatParser({ negative: "DR", unit: "R" }), ["R12.50 cr", 12.5], ["R 12.50 DR", -12.5]);
});

test("an overpunched last character is a digit and the sign", () => {
  const signed = IntegerParser({ negative: "overpunch" });
  [..."{ABCDEFGHI"].forEach((last, digit) => gives(signed, [`0000123${last}`, 1230 + digit]));
  [..."}JKLMNOPQR"].forEach((last, digit) => gives(signed, [`0000456${last}`, -4560 - digit]));
  refuses(signed, "INVALID_FORMAT", "12S", "12@", "12|", "12j", "J12", "1JJ");
  gives(DecimalParser({ negative: "overpunch", impliedScale: 2 }), ["0000456J", "-45.61"]);
});

test("a sign does not hide a mark with two readings", () => {
  refuses(FloatParser({ negative: "parentheses" }), "AMBIGUOUS", "(1,234)");
  refuses(IntegerParser({ negative: "trailing-minus" }), "AMBIGUOUS", "1.200-");
});

test("Indian groups are pairs before one group of three", () => {
  const rupees = DecimalParser({ grouping: "indian" });
  gives(rupees, ["1,23,456.78", "123456.78"], ["-12,34,56,789", "-123456789"], ["1,234", "1234"], [
    "123,456",
    "123456",
  ]);
  refuses(rupees, "INVALID_FORMAT", "1,23", "1,23,45", "123,45,678", "1,23,456,789", "1,234,56,789", "1,2,345");
  gives(BigIntParser({ grouping: "indian", thousands: " " }), ["1 00 000", 100000n]);
  refuses(IntegerParser({ thousands: "," }), "INVALID_FORMAT", "1,23,456");
});

test("the message names the option", () => {
  const hints = {
    "($30.00)": 'negative: "parentheses"',
    "1.200,50-": 'negative: "trailing-minus"',
    "−12.50": 'negative: "unicode-minus"',
    "12.00 CR": 'negative: "CR" or negative: "DR"',
    "0000456J": 'negative: "overpunch"',
    "1,23,456.78": 'grouping: "indian"',
    "- $20.00": 'unit: "$"',
  };
  for (const [cell, hint] of Object.entries(hints)) assert.ok(messageOf(parsers.parseFloat(cell)).includes(hint), cell);
  assert.match(messageOf(parsers.parseFloat("($30.00)", { negative: "parentheses" })), /unit: "\$"/);
});

test("options that make no sense throw", () => {
  for (const options of [{ negative: "red" }, { grouping: "pairs" }, { negative: "overpunch", unit: "K" }]) {
    assert.throws(() => FloatParser(options), TypeError);
  }
  assert.throws(() => FloatParser({ grouping: "indian", decimal: "," }), TypeError);
});
