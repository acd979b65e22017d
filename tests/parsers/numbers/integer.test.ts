import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { parsers } from "@tamis/tamis";
import { JsonNumber } from "../../../src/parsers/numbers/json_number.ts";
import { gives, holds, messageOf, refuses } from "../../outcomes.ts";

const { parseBigInt, parseInt } = parsers;

test("integers take a sign, leading zeros and a zero fraction", () => {
  gives(parseInt, ["+7", 7], [" -007 ", -7], ["42.0", 42], ["-0", 0], ["-0.0", 0], [-0, 0], [42, 42], [42n, 42]);
  gives(parseBigInt, ["+7", 7n], ["-007", -7n], ["42.00", 42n], [42, 42n]);
});

test("integers refuse what only looks like one", () => {
  for (const parse of [parseInt, parseBigInt]) {
    refuses(parse, "INVALID_FORMAT", "1e3", "0x10", "1_000", "12abc", "4.5", "42.", ".0", "-", "1 2", "٤٢", 4.5, NaN);
    refuses(parse, "AMBIGUOUS", "1.000", "1,000", "-12.500");
    refuses(parse, "INVALID_TYPE", null, true, [1]);
    refuses(parse, "EMPTY_STRING", " ");
    refuses(parse, "INPUT_TOO_LONG", "1".repeat(4301), new JsonNumber("1".repeat(4301)));
  }
});

test("no integer is ever rounded", () => {
  gives(parseInt, ["9007199254740991", 2 ** 53 - 1], ["-9007199254740991", 1 - 2 ** 53]);
  refuses(parseInt, "OUT_OF_RANGE", "9007199254740992", 2 ** 53, 2n ** 53n, new JsonNumber("9007199254740993"));
  refuses(parseInt, "INVALID_FORMAT", "1.0000000000000000001", new JsonNumber("1.0000000000000000001"));
  gives(parseBigInt, [new JsonNumber("9007199254740993"), 9007199254740993n], [2 ** 53, "OUT_OF_RANGE"]);
});

test("a message names the option that would accept the text", () => {
  assert.match(messageOf(parseInt("1,234,567")), /set thousands: ","/);
  assert.match(messageOf(parseInt("$12")), /set unit: "\$"/);
  assert.match(messageOf(parseInt("1.2E+11")), /spreadsheet/);
  assert.match(messageOf(parseInt("(12)")), /leading "-"/);
  assert.equal(messageOf(parseInt("x", { message: "No" })), "No");
});

test("each call goes by its own options", () => {
  const options = { thousands: "," };
  assert.equal(parseInt("1,000", options).unwrap(), 1000);
  options.thousands = ".";
  assert.equal(parseInt("1.000", options).unwrap(), 1000);
  assert.throws(() => parseInt("1", { ...options, unit: null as never }), TypeError);
});

test("the text of any integer parses back", () => {
  holds(fc.maxSafeInteger(), (value) => {
    assert.equal(parseInt(String(value)).unwrap(), value);
    assert.equal(parseInt(value.toLocaleString("en-US"), { thousands: "," }).unwrap(), value);
  });
  holds(fc.bigInt(), (value) => assert.equal(parseBigInt(String(value)).unwrap(), value));
});
