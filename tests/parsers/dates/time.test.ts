import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { Temporal as polyfill } from "temporal-polyfill/implementation";
import { parsers } from "@tamis/tamis";
import { temporal } from "../../../src/parsers/dates/temporal.ts";
import { gives, holds, messageOf, refuses } from "../../outcomes.ts";

const { parseTime } = parsers;

test("a time is ISO 8601, down to nanoseconds", () => {
  gives(parseTime, ["09:30", "09:30:00"], ["23:59:59,5", "23:59:59.5"], ["00:00:00.1000000000", "00:00:00.1"]);
  refuses(parseTime, "INVALID_FORMAT", "24:00", "12:60", "9:30", "09", "09:30:", "09:30:00.", "09:30.5", "0930");
});

test("what a PlainTime cannot hold is refused, with the reason", () => {
  assert.match(messageOf(parseTime("23:59:60")), /leap second/);
  assert.match(messageOf(parseTime("00:00:00.00000000010")), /nanosecond/);
  assert.match(messageOf(parseTime("09:30:00+01:00")), /offset/);
  assert.match(messageOf(parseTime("9:30 pm")), /"%I:%M %p"/);
  assert.match(messageOf(parseTime("0.395833")), /serial number/);
});

test("a PlainTime is taken, and a Date gives its time in UTC", () => {
  gives(parseTime, [new polyfill.PlainTime(9, 30), "09:30:00"], [new Date("2024-01-31T09:30+01:00"), "08:30:00"]);
});

test("the text of any time parses back", () => {
  holds(fc.tuple(fc.nat(86_399), fc.oneof(fc.constant(0), fc.nat(999_999_999))), ([seconds, nanoseconds]) => {
    const time = new temporal.PlainTime().add({ seconds, nanoseconds });
    assert.ok(parseTime(String(time)).unwrap().equals(time));
  });
});
