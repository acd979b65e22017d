import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { Temporal as polyfill } from "temporal-polyfill/implementation";
import { parsers } from "@tamis/tamis";
import { temporal } from "../../../src/parsers/dates/temporal.ts";
import { gives, holds, hostileValues, messageOf, outcome, refuses } from "../../outcomes.ts";

const { parseDate } = parsers;

test("a date is ISO 8601, and a real day", () => {
  gives(parseDate, [" 2024-02-29 ", "2024-02-29"], ["2000-02-29", "2000-02-29"], ["0001-01-01", "0001-01-01"]);
  refuses(parseDate, "INVALID_FORMAT", "1900-02-29", "2024-04-31", "2024-00-10", "2024-01-00", "2024-1-5", "20240105");
  refuses(parseDate, "INVALID_FORMAT", "2024-01-05x", "2024-01-05T00:00", "٢٠٢٤-01-05");
  refuses(parseDate, "EMPTY_STRING", " ");
  refuses(parseDate, "INPUT_TOO_LONG", "1".repeat(201));
});

test("a message names the cause", () => {
  const hints: [unknown, RegExp][] = [
    ["2023-02-30", /February 2023 has 28 days$/],
    ["2023-13-01", /no month 13$/],
    ["0000-00-00", /nullValues/],
    ["45292", /serial number/],
    [45292, /serial number/],
    ["1704067200", /Unix timestamp/],
    ["31/01/24", /two digits, so set formats: "%d\/%m\/%y"/],
    ["31 Jan 2024", /set formats: "%d %b %Y"/],
    ["03/04/2024", /"%d\/%m\/%Y" or "%m\/%d\/%Y"/],
    ["2024-01-31T10:00Z", /DatetimeParser/],
  ];
  for (const [input, hint] of hints) assert.match(messageOf(parseDate(input)), hint);
  assert.match(messageOf(parseDate("01/31/2024", { formats: "%d/%m/%Y" })), /no month 31; set formats: "%m\/%d\/%Y"/);
});

test("a PlainDate is taken from any Temporal and calendar", () => {
  const date = new temporal.PlainDate(2024, 1, 31);
  for (const value of [date, date.withCalendar("gregory"), new polyfill.PlainDate(2024, 1, 31)]) {
    assert.ok(parseDate(value).unwrap() instanceof temporal.PlainDate);
    gives(parseDate, [value, "2024-01-31"]);
  }
  refuses(parseDate, "OUT_OF_RANGE", date.with({ year: 10000 }));
  refuses(parseDate, "INVALID_TYPE", date.toPlainDateTime(), null);
  for (const value of hostileValues()) assert.equal(outcome(parseDate(value)), "INVALID_TYPE");
});

test("a Date is a day only at midnight UTC", () => {
  gives(parseDate, [new Date("1969-12-31"), "1969-12-31"], [new Date("2024-01-31T00:00+09:00"), "AMBIGUOUS"]);
});

test("dates agree with Temporal", () => {
  const two = (max: number) => fc.nat(max).map((n) => String(n).padStart(2, "0"));
  holds(fc.tuple(two(99), two(99), two(13), two(32)), ([century, year, month, day]) => {
    const text = `${century}${year}-${month}-${day}`;
    let wanted = "INVALID_FORMAT";
    try {
      wanted = String(temporal.PlainDate.from(text));
    } catch { /* No such day. */ }
    assert.equal(outcome(parseDate(text)), wanted);
  }, 3000);
});

test("repeats are served from the cache, and never as another day", () => {
  assert.equal(parseDate("2024-01-31").unwrap(), parseDate("2024-01-31").unwrap());
  for (let day = 0; day < 20_000; day++) {
    const text = new Date(day * 86_400_000).toISOString().slice(0, 10);
    assert.equal(outcome(parseDate(text)), text);
  }
});
