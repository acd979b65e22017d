import assert from "node:assert/strict";
import { test } from "node:test";
import { DateParser, DatetimeParser, parsers, RowParser, TimeParser } from "@tamis/tamis";
import { gives, messageOf, refuses } from "../../outcomes.ts";
import { outline } from "../../rows/support/results.ts";

const timeZone = "Europe/Paris";

test("twoDigitYearStart is the first year that %y covers", () => {
  const born = DateParser({ formats: "%d/%m/%y", twoDigitYearStart: 1930 });
  gives(born, ["31/01/55", "1955-01-31"], ["31/01/30", "1930-01-31"], ["31/01/29", "2029-01-31"]);
  gives(DateParser({ formats: "%d/%m/%y", twoDigitYearStart: 1900 }), ["29/02/00", "INVALID_FORMAT"]);
  assert.match(messageOf(parsers.parseDate("31/01/55")), /twoDigitYearStart/);
  for (const twoDigitYearStart of [50, 1950.5, 9901, "1950"]) {
    assert.throws(() => DateParser({ twoDigitYearStart }), TypeError);
  }
});

test("UTC and GMT are +00:00, whatever the timeZone and however the format has them", () => {
  const instant = "2015-05-20T21:34:02+00:00[UTC]";
  for (const name of ["UTC", "GMT"]) {
    for (const formats of [undefined, "%Y-%m-%d %H:%M:%S %z", `%Y-%m-%d %H:%M:%S ${name}`]) {
      gives(DatetimeParser({ timeZone, formats }), [`2015-05-20 21:34:02 ${name}`, instant]);
    }
  }
  gives(DatetimeParser({ timeZone, formats: "%Y-%m-%dT%H:%M:%SZ" }), ["2015-05-20T21:34:02Z", instant]);
  assert.deepEqual(outline(RowParser({ t: DatetimeParser({ timeZone }) }), "t\n20/05/2015 21:34:02 UTC"), [[instant]]);
  const shifted = "2015-05-20T21:34:00+02:00[+02:00]";
  gives(DatetimeParser({ formats: "%Y-%m-%d %H:%M GMT%z" }), ["2015-05-20 21:34 GMT+0200", shifted]);
  gives(DatetimeParser({ formats: "%Y-%m-%d %H:%M UTC+2", timeZone: "+02:00" }), ["2015-05-20 21:34 UTC+2", shifted]);
  refuses(DatetimeParser(), "INVALID_FORMAT", "2015-05-20 21:34 UTC+2", "2015-05-20 21:34 UT");
});

test("another abbreviation is named as the cause", () => {
  for (const text of ["2015-05-20 21:34:02 CST", "5/20/2015 9:34 PM CST", "Wed May 20 21:34:02 CST 2015"]) {
    assert.match(messageOf(parsers.parseDatetime(text, { timeZone })), /the abbreviation "CST"/);
  }
});

test("an offset may follow a space", () => {
  gives(DatetimeParser(), ["2024-01-01 10:00:00.000 -0700", "2024-01-01T10:00:00-07:00[-07:00]"]);
});

test("%p reads a.m. and p.m.", () => {
  const time = TimeParser({ formats: "%I:%M %p" });
  gives(time, ["7:10 a.m.", "07:10:00"], ["7:10 P.M.", "19:10:00"], ["12:00 a.m.", "00:00:00"]);
  refuses(time, "INVALID_FORMAT", "7:10 a.m", "7:10 a\x0em\x0e");
  assert.deepEqual(outline(RowParser({ t: TimeParser() }), "t\n7:10 a.m.\n7:10 p.m."), [["07:10:00"], ["19:10:00"]]);
});

test("the message names the format of a year or a month", () => {
  for (const [text, format] of [["2024", "%Y"], ["2024-01", "%Y-%m"], ["Jan-24", "%b-%y"]]) {
    assert.ok(messageOf(parsers.parseDate(text)).includes(`formats: "${format}"`), text);
  }
});
