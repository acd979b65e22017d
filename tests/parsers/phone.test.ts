import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { parsePhone } from "@tamis/tamis/phone";
import { gives, holds, hostileValues, messageOf, refuses } from "../outcomes.ts";

test("a phone number has its parts", () => {
  assert.deepEqual(parsePhone(" 415.555.2671 x12 ").unwrap(), {
    e164: "+14155552671",
    national: "(415) 555-2671 ext. 12",
    international: "+1 415 555 2671 ext. 12",
    region: "US",
    countryCode: "1",
    extension: "12",
  });
  const { region, extension } = parsePhone("+800 1234 5678").unwrap();
  assert.deepEqual([region, extension], [null, null]);
});

test("region applies to numbers with no calling code", () => {
  const british = (input: unknown) => parsePhone(input, { region: "gb" });
  gives(british, ["020 7946 0958", "+442079460958"], ["+1 415 555 2671", "+14155552671"]);
  assert.equal(parsePhone("416 555 0123").unwrap().region, "CA");
  assert.throws(() => parsePhone("1", { region: "UK" }), TypeError);
});

test("the digits must fit the numbering plan, and stand alone", () => {
  refuses(parsePhone, "INVALID_PHONE", "555-2671", "555-123-4567", "415-011-2671", "+49 1000 0000", "abc");
  refuses(parsePhone, "INVALID_PHONE", "call 415-555-2671", "415-555-2671 or so");
  refuses(parsePhone, "INPUT_TOO_LONG", "1".repeat(101));
  refuses(parsePhone, "EMPTY_STRING", " ");
  refuses(parsePhone, "INVALID_TYPE", 4155552671, null);
});

test("a message names the cause", () => {
  assert.match(messageOf(parsePhone("2671")), /too few digits in US, so add a calling code or set region/);
  assert.match(messageOf(parsePhone("+999 123456789")), /no country has that calling code/);
  assert.equal(messageOf(parsePhone("1", { message: "No" })), "No");
});

test("a result and its text parse back, in any region", () => {
  for (const text of ["415-555-2671 ext. 12", "+33 1 42 68 53 00"]) {
    const phone = parsePhone(text).unwrap();
    for (const input of [phone, String(phone)]) assert.deepEqual(parsePhone(input, { region: "JP" }).unwrap(), phone);
  }
});

test("parsePhone never throws", () => {
  for (const value of hostileValues()) assert.equal(parsePhone(value).ok, false);
  const pieces = fc.constantFrom(..."0123456789+-() x#,;", "tel:", ";ext=", ";phone-context=", ";isub=", "415555");
  holds(fc.string({ unit: pieces }), (text) => assert.equal(typeof parsePhone(text).ok, "boolean"));
});
