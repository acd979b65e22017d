import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { Temporal as polyfill } from "temporal-polyfill/implementation";
import { parsers } from "@tamis/tamis";
import { temporal } from "../../../src/parsers/dates/temporal.ts";
import { gives, holds, hostileValues, messageOf, outcome, refuses } from "../../outcomes.ts";

const { parseDatetime } = parsers;
const inZone = (timeZone: string) => (input: unknown) => parseDatetime(input, { timeZone });

test("offsets and nanoseconds are kept", () => {
  gives(
    parseDatetime,
    ["2024-01-31T14:30:00.123456789+05:30", "2024-01-31T14:30:00.123456789+05:30[+05:30]"],
    ["2024-01-31t14:30:00z", "2024-01-31T14:30:00+00:00[UTC]"],
    ["2024-01-31 14:30:00-00:00", "2024-01-31T14:30:00+00:00[UTC]"],
    ["2024-01-31T14:30-0030", "2024-01-31T14:30:00-00:30[-00:30]"],
    ["2024-01-31 14:30:00+01", "2024-01-31T14:30:00+01:00[+01:00]"],
    ["20240131T143000Z", "2024-01-31T14:30:00+00:00[UTC]"],
  );
  for (const offset of ["+24:00", "+01:60", "+1", "+01:", "+01:0", "ZZ"]) {
    refuses(parseDatetime, "INVALID_FORMAT", `2024-01-31T14:30:00${offset}`);
  }
});

test("text with no offset needs timeZone", () => {
  assert.match(messageOf(parseDatetime("2024-01-31T14:30:00")), /with an offset.*set timeZone/);
  gives(inZone("-03:00"), ["2024-01-31T14:30", "2024-01-31T14:30:00-03:00[-03:00]"]);
});

test("a leap second is refused, not moved", () => {
  assert.match(messageOf(parseDatetime("1990-12-31T23:59:60Z")), /leap second/);
});

test("a zone in brackets must agree with the offset", () => {
  const text = "2024-10-27T02:30:00+01:00[Europe/Paris]";
  gives(parseDatetime, [text, text]);
  refuses(parseDatetime, "INVALID_FORMAT", text.replace("+01", "+03"), text.replace("Paris", "Nowhere"));
});

test("a time that the clocks skip or repeat is refused", () => {
  gives(
    inZone("Europe/Paris"),
    ["2024-03-31 01:59:59", "2024-03-31T01:59:59+01:00[Europe/Paris]"],
    ["2024-03-31 02:00", "INVALID_FORMAT"],
    ["2024-03-31 03:00", "2024-03-31T03:00:00+02:00[Europe/Paris]"],
    ["2024-10-27 02:30", "AMBIGUOUS"],
  );
  refuses(inZone("Pacific/Apia"), "INVALID_FORMAT", "2011-12-30 12:00");
  refuses(inZone("America/Sao_Paulo"), "INVALID_FORMAT", "2018-11-04");
});

test("times around a change of the clocks agree with Temporal", () => {
  const zones = ["America/New_York", "Australia/Lord_Howe", "Pacific/Apia", "Africa/Casablanca", "Europe/Dublin"];
  const near = fc.integer({ min: -8, max: 8 });
  const years = fc.integer({ min: 1900, max: 2017 });
  holds(fc.tuple(fc.constantFrom(...zones), years, near), ([zone, year, quarters]) => {
    const change = new temporal.PlainDate(year, 6, 1).toZonedDateTime(zone).getTimeZoneTransition("next")!;
    const local = change.toPlainDateTime().add({ minutes: quarters * 15 });
    const earlier = local.toZonedDateTime(zone, { disambiguation: "earlier" });
    const once = earlier.equals(local.toZonedDateTime(zone, { disambiguation: "later" }));
    const code = earlier.toPlainDateTime().equals(local) ? "AMBIGUOUS" : "INVALID_FORMAT";
    gives(inZone(zone), [String(local), once ? String(earlier) : code], [local, once ? String(earlier) : code]);
  });
});

test("every RFC 3339 timestamp that Temporal holds is read as Temporal reads it", () => {
  const date = String.raw`\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])`;
  const clock = String.raw`([01]\d|2[0-3]):[0-5]\d`;
  const grammar = new RegExp(String.raw`^${date}[Tt ]${clock}:[0-5]\d(\.\d{1,9})?([Zz]|[+-]${clock})$`);
  holds(fc.stringMatching(grammar), (text) => {
    let wanted: unknown = "INVALID_FORMAT";
    try {
      wanted = temporal.Instant.from(text).epochNanoseconds;
    } catch { /* No such day. */ }
    assert.equal(outcome(parseDatetime(text).map((value) => value.epochNanoseconds)), wanted);
  }, 2000);
});

test("Temporal values and Dates are taken, in no machine's zone", () => {
  const zoned = polyfill.ZonedDateTime.from("1969-12-31T09:00:00.000000001+09:00[Asia/Tokyo]");
  gives(parseDatetime, [zoned, String(zoned)], [new Date(0), "1970-01-01T00:00:00+00:00[UTC]"]);
  gives(inZone("Asia/Tokyo"), [zoned.toInstant(), String(zoned)], [zoned.toPlainDateTime(), String(zoned)]);
  refuses(parseDatetime, "INVALID_FORMAT", zoned.toPlainDateTime(), zoned.toPlainDate());
  refuses(parseDatetime, "OUT_OF_RANGE", new Date(8.64e15));
  for (const value of hostileValues()) assert.equal(outcome(parseDatetime(value)), "INVALID_TYPE");
});
