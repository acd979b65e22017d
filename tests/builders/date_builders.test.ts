import assert from "node:assert/strict";
import { test } from "node:test";
import { DateParser, DatetimeParser, TimeParser } from "@tamis/tamis";
import { gives, refuses } from "../outcomes.ts";

test("DatetimeParser reads text with no offset in timeZone, by default UTC", () => {
  gives(DatetimeParser(), ["2024-07-01 09:00", "2024-07-01T09:00:00+00:00[UTC]"], ["", null]);
  gives(
    DatetimeParser({ timeZone: "Europe/Paris" }).convert("%Y-%m-%d %H:%M:%S%z"),
    ["2024-07-01", "2024-07-01 00:00:00+0200"],
    ["20240101", "2024-01-01 00:00:00+0100"],
    ["20240101093015", "2024-01-01 09:30:15+0100"],
    ["2024-01-01T09:30-05:00", "2024-01-01 09:30:00-0500"],
  );
});

test("convert writes every directive", () => {
  gives(
    DatetimeParser().convert("%Y %y %m %d|%e %j %b %B %a %A %H %I %p %M %S %f %z %%"),
    ["2024-02-05T00:07:09.25-03:30", "2024 24 02 05| 5 036 Feb February Mon Monday 00 12 AM 07 09 250000 -0330 %"],
  );
  gives(TimeParser().convert("%I %p .%f"), ["12:00:00.000000001", "12 PM .000000001"]);
  gives(DateParser({ formats: ["%Y%m%d"] }).convert("%Y/%m/%d"), ["19911024", "1991/10/24"], ["", null]);
});

test("convert throws for a directive that is unknown, or that the value cannot fill", () => {
  for (const format of ["%Q", "%", "", "%H", "%z"]) assert.throws(() => DateParser().convert(format), TypeError);
  assert.throws(() => TimeParser().convert("%d"), TypeError);
});

test("bounds, defaults and allowed values may be ISO text, whatever the formats", () => {
  const british = DateParser({ formats: "%d/%m/%Y" });
  gives(british.range("2024-01-01", "2024-01-31"), ["31/1/2024", "2024-01-31"], ["1/2/2024", "OUT_OF_RANGE"]);
  gives(british.valueSet(["2024-01-31"]), ["31/01/2024", "2024-01-31"], ["30/01/2024", "NOT_IN_SET"]);
  gives(british.notNull("2024-01-31").convert("%d %b"), ["", "31 Jan"]);
  gives(TimeParser({ formats: "%I%p" }).maxValue("17:00"), ["5pm", "17:00:00"], ["6pm", "ABOVE_MAXIMUM"]);
  gives(DatetimeParser({ formats: "%d%m%Y" }).notNull("01021012").convert("%Y"), ["", "1012"]);
  assert.throws(() => british.minValue("2024-02-30"), TypeError);
  assert.throws(() => british.range("2024-02-01", "2024-01-01"), TypeError);
});

test("a bound may be text after a conversion too", () => {
  const dayAfter = DateParser().addFunc((date) => date.add({ days: 1 })).maxValue("2024-01-31");
  gives(dayAfter, ["2024-01-30", "2024-01-31"], ["2024-01-31", "ABOVE_MAXIMUM"]);
});

test("datetimes compare as instants, and a bound with no offset is in timeZone", () => {
  const tokyo = DatetimeParser({ timeZone: "Asia/Tokyo" });
  refuses(tokyo.minValue("2024-01-01"), "BELOW_MINIMUM", "2023-12-31T14:59:59Z");
  gives(tokyo.valueSet(["2024-01-01"]).convert("%H%z"), ["2023-12-31T15:00Z", "15+0000"]);
});

test("a bad time zone or option throws", () => {
  for (const timeZone of ["Mars/Olympus", "", "+25:00", 5, null]) {
    assert.throws(() => DatetimeParser({ timeZone: timeZone as string }), TypeError);
  }
  assert.throws(() => DateParser({ timeZone: "UTC" } as never), TypeError);
  assert.throws(() => DateParser({ format: "%Y%m%d" } as never), /did you mean "formats"/);
});
