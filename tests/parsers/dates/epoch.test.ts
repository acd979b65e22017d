import assert from "node:assert/strict";
import { test } from "node:test";
import { DateParser, DatetimeParser, parsers, TimeParser } from "@tamis/tamis";
import { dayAt, epochDay, isRealDay } from "../../../src/parsers/dates/calendar.ts";
import { gives, messageOf, refuses } from "../../outcomes.ts";

const utc = (time: string) => `${time}+00:00[UTC]`;

test("Unix timestamps are read as text or as numbers, and exactly", () => {
  gives(
    DatetimeParser({ epoch: "seconds" }),
    ["1706692200", utc("2024-01-31T09:10:00")],
    [1706692200n, utc("2024-01-31T09:10:00")],
    [1706692200.25, utc("2024-01-31T09:10:00.25")],
    ["1706692200.123456789", utc("2024-01-31T09:10:00.123456789")],
    ["-0.25", utc("1969-12-31T23:59:59.75")],
    ["-86400", utc("1969-12-31T00:00:00")],
    ["20240131", utc("1970-08-23T06:15:31")],
    ["253402300799", utc("9999-12-31T23:59:59")],
    ["253402300800", "OUT_OF_RANGE"],
    ["-62167219200", utc("0000-01-01T00:00:00")],
    ["-62167219201", "OUT_OF_RANGE"],
    ["9".repeat(200), "OUT_OF_RANGE"],
    ["2024-01-31T09:10:00Z", utc("2024-01-31T09:10:00")],
  );
  const milliseconds = DatetimeParser({ epoch: "milliseconds" });
  gives(milliseconds, ["1706692200001.5", utc("2024-01-31T09:10:00.0015")], [-1, utc("1969-12-31T23:59:59.999")]);
  refuses(milliseconds, "INVALID_FORMAT", "1.0000001", "1.70669E+12", "1.", ".5", "-", "12:30", "12/", "1,706", NaN);
});

test("a timestamp is an instant, shown in timeZone", () => {
  const paris = DatetimeParser({ epoch: "seconds", timeZone: "Europe/Paris" });
  gives(paris, ["1706692200", "2024-01-31T10:10:00+01:00[Europe/Paris]"]);
  assert.equal(parsers.parseDatetime("0", { epoch: "seconds" }).unwrap().epochMilliseconds, 0);
  gives(DateParser({ epoch: "seconds" }), ["1706659200", "2024-01-31"], ["1706692200", "INVALID_FORMAT"]);
});

test("serial numbers count days in either system", () => {
  const days = DateParser({ epoch: "days-1900" });
  gives(days, ["45322", "2024-01-31"], [45322, "2024-01-31"], ["45322.0", "2024-01-31"], ["2958465", "9999-12-31"]);
  gives(days, ["1", "1900-01-01"], ["59", "1900-02-28"], ["61", "1900-03-01"], ["2958466", "OUT_OF_RANGE"]);
  refuses(days, "INVALID_FORMAT", "0", "60", "-1", "45322.5");
  gives(DateParser({ epoch: "days-1904" }), ["0", "1904-01-01"], ["60", "1904-03-01"], ["43860", "2024-01-31"]);
});

test("a serial number's fraction is the time on the wall clock", () => {
  const paris = DatetimeParser({ epoch: "days-1900", timeZone: "Europe/Paris" });
  for (const cell of ["45322.6041666667", "45322,60417", 45322.604166666664]) {
    gives(paris, [cell, "2024-01-31T14:30:00+01:00[Europe/Paris]"]);
  }
  gives(paris, ["45322.99999999999", "2024-02-01T00:00:00+01:00[Europe/Paris]"], ["45,322", "INVALID_FORMAT"]);
  const time = TimeParser({ epoch: "days-1900" });
  gives(time, ["0.5", "12:00:00"], ["0", "00:00:00"], ["0.125", "03:00:00"], ["0.500005787", "12:00:00.5"]);
  refuses(time, "INVALID_FORMAT", "1", "1.5", "0.99999999999");
});

test("every day of a 400-year cycle, and of the first and last years, comes back from its count", () => {
  for (const [from, to] of [[-719_528, -719_000], [-25_567, 120_530], [2_932_000, 2_932_896]]) {
    for (let days = from; days <= to; days++) {
      if (!isRealDay(dayAt(days)) || epochDay(dayAt(days)) !== days) assert.fail(`Day ${days}`);
    }
  }
});

test("the message names the epoch, and options that make no sense throw", () => {
  assert.match(messageOf(parsers.parseDate("45322")), /epoch: "days-1900"/);
  assert.match(messageOf(parsers.parseDatetime(1706692200)), /epoch: "seconds"/);
  assert.match(messageOf(parsers.parseDatetime("1706692200000", { epoch: "seconds" })), /epoch: "milliseconds"/);
  assert.throws(() => DateParser({ epoch: "days" }), TypeError);
  assert.throws(() => DateParser({ epoch: "seconds", formats: "%Y" }), TypeError);
  assert.throws(() => TimeParser({ epoch: "seconds" }), TypeError);
});
