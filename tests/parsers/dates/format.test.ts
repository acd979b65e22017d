import assert from "node:assert/strict";
import { test } from "node:test";
import { DateParser, DatetimeParser, parsers, TimeParser } from "@tamis/tamis";
import { gives, messageOf, refuses } from "../../outcomes.ts";

const date = (...formats: string[]) => DateParser({ formats }).build();
const time = (...formats: string[]) => TimeParser({ formats }).build();

test("a number may drop its zero beside a separator, but not when packed", () => {
  gives(date("%d/%m/%Y"), ["5/1/2024", "2024-01-05"], ["05/01/2024", "2024-01-05"]);
  refuses(date("%d/%m/%Y"), "INVALID_FORMAT", "5/1/24", "005/1/2024", "5/1/20245", "5/1", "2024-01-05");
  refuses(date("%Y%m%d"), "INVALID_FORMAT", "2024111", "202411");
  gives(time("%H:%M"), ["9:05", "09:05:00"], ["9:5", "INVALID_FORMAT"]);
  gives(time("%H%M"), ["0905", "09:05:00"], ["105", "INVALID_FORMAT"]);
});

test("names are English, short or long, in any case", () => {
  for (const text of ["5 sep 2024", "5 SEPTEMBER 2024", "5  Sept\u00a02024"]) {
    gives(date("%d %b %Y"), [text, "2024-09-05"]);
  }
  gives(date("%d%b%a%Y"), ["3SepTue2024", "2024-09-03"]);
  refuses(date("%d %B %Y"), "INVALID_FORMAT", "5 Se 2024", "5 Septem 2024", "5Sep 2024");
});

test("a weekday must agree with the date", () => {
  gives(date("%A, %B %e, %Y"), ["Friday, January  5, 2024", "2024-01-05"], ["wed, dec 31, 1969", "1969-12-31"]);
  assert.match(messageOf(date("%a %Y-%m-%d")("Mon 2024-01-05")), /that day is a Friday$/);
});

test("%y runs from 1969 to 2068", () => {
  gives(date("%y%m%d"), ["690101", "1969-01-01"], ["681231", "2068-12-31"]);
});

test("%j and %e", () => {
  gives(date("%Y-%j"), ["2024-60", "2024-02-29"], ["2024-366", "2024-12-31"]);
  refuses(date("%Y-%j"), "INVALID_FORMAT", "2023-366", "2024-000");
  gives(date("%Y%m%e"), ["202401 5", "2024-01-05"], ["20240115", "2024-01-15"], ["2024011", "INVALID_FORMAT"]);
});

test("%I with %p", () => {
  gives(time("%I:%M %p"), ["12:00 AM", "00:00:00"], ["12:00 pm", "12:00:00"], ["1:05\u202fPM", "13:05:00"]);
  refuses(time("%I:%M %p"), "INVALID_FORMAT", "0:30 AM", "13:00 PM", "1:00");
});

test("%f, %z and %%", () => {
  const parse = (input: unknown) => parsers.parseDatetime(input, { formats: "%Y%m%d %H%M%S.%f %z %%" });
  gives(parse, ["20240105 093000.5 -0330 %", "2024-01-05T09:30:00.5-03:30[-03:30]"]);
  gives(parse, ["20240105 093000.000000001 Z %", "2024-01-05T09:30:00.000000001+00:00[UTC]"]);
});

test("a date's format may have a time, which is checked and dropped", () => {
  gives(date("%Y-%m-%d %H:%M"), ["2024-01-05 23:59", "2024-01-05"], ["2024-01-05 25:00", "INVALID_FORMAT"]);
  gives(date("%Y-%m-%d 00:00:00"), ["2024-01-05 00:00:00", "2024-01-05"], ["2024-01-05 00:00:01", "INVALID_FORMAT"]);
});

test("two formats that give different values are AMBIGUOUS", () => {
  const either = date("%d/%m/%Y", "%Y-%m-%d", "%m/%d/%Y");
  gives(either, ["3/4/2024", "AMBIGUOUS"], ["3/3/2024", "2024-03-03"]);
  gives(either, ["13/4/2024", "2024-04-13"], ["4/13/2024", "2024-04-13"]);
  assert.match(messageOf(either("3/4/2024")), /only one of "%d\/%m\/%Y" and "%m\/%d\/%Y"$/);
  assert.match(messageOf(either("30/2/2024")), /February 2024 has 29 days$/);
  refuses(time("%H.%M", "%M.%H"), "AMBIGUOUS", "10.11");
});

test("a year or a month is its first day", () => {
  gives(date("%Y"), ["2024", "2024-01-01"], ["24", "INVALID_FORMAT"], ["2024-02", "INVALID_FORMAT"]);
  gives(date("%Y-%m"), ["2024-02", "2024-02-01"], ["2024-13", "INVALID_FORMAT"], ["2024-02-01", "INVALID_FORMAT"]);
  gives(date("%b-%y"), ["Jan-24", "2024-01-01"], ["Dec-99", "1999-12-01"]);
  gives(date("%Y", "%Y-%m", "%Y-%m-%d"), ["2024-03-09", "2024-03-09"], ["2024", "2024-01-01"]);
  gives(DatetimeParser({ formats: "%Y%m" }), ["202402", "2024-02-01T00:00:00+00:00[UTC]"]);
});

test("a format that cannot determine the value throws", () => {
  const dates = [
    "%d/%m",
    "%Y-%d",
    "%b",
    "%Y-%m %H",
    "%a %b %Y",
    "%Y-%M-%d",
    "%Y-%m-%d %m",
    "%Y %j %m",
    "%Y-%m-%Q",
    "%Y-%m-%d%",
    "YYYY-MM-DD",
    "",
  ];
  for (const formats of [...dates, "%e%m%Y", [], [5] as never, null as never]) {
    assert.throws(() => DateParser({ formats }), TypeError);
    assert.throws(() => DatetimeParser({ formats }), TypeError);
  }
  for (const formats of ["%I:%M", "%H:%M %p", "%M:%S", "%H:%S", "%H:%M.%f", "%H:%M%z", "%Y-%m-%d", "%a %H"]) {
    assert.throws(() => TimeParser({ formats }), TypeError);
  }
});
