import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { Temporal as polyfill } from "temporal-polyfill/implementation";
import { parsers } from "@tamis/tamis";
import { gives, holds, hostileValues, messageOf, outcome, refuses } from "../../outcomes.ts";

const { parseDuration } = parsers;

test("a duration is terms with units, or ISO 8601", () => {
  for (const text of ["1h 30m", "1h30m", "1.5h", "1 Hour 30 mins", "PT1H30M", "pt1.5h"]) {
    gives(parseDuration, [text, "PT1H30M"]);
  }
  gives(parseDuration, ["90m", "PT90M"], ["500ms", "PT0.5S"], ["2w", "P14D"], ["P2W", "P14D"], ["0s", "PT0S"]);
  gives(parseDuration, [".1d", "PT2H24M"], ["1µs 1ns", "PT0.000001001S"], ["P1Y2M", "P1Y2M"]);
});

test("leftovers, repeats and negatives fail", () => {
  refuses(parseDuration, "INVALID_FORMAT", "1h 30", "1h x", "h", "1.h", "1y", "1h 1h", "1m 1h", "1h -5m", "P", "P1X");
  refuses(parseDuration, "INVALID_FORMAT", "1M", "0.5ns", "1e3s");
  refuses(parseDuration, "OUT_OF_RANGE", "-90m", "-PT1H", "9007199254740993ns", "999999999999999w");
  refuses(parseDuration, "INPUT_TOO_LONG", `${"0".repeat(200)}s`);
  assert.match(messageOf(parseDuration("90")), /needs a unit/);
});

test("a Duration is checked, and a number is no duration", () => {
  const week = polyfill.Duration.from("P1W");
  gives(parseDuration, [week, "P7D"], [week.negated(), "OUT_OF_RANGE"], [90, "INVALID_TYPE"]);
  for (const value of hostileValues()) assert.equal(outcome(parseDuration(value)), "INVALID_TYPE");
});

test("terms add up exactly, and the text of the result parses back", () => {
  holds(fc.tuple(fc.nat(999), fc.nat(9999), fc.nat(99_999)), ([days, tenths, milliseconds]) => {
    const duration = parseDuration(`${days}d ${tenths / 10}h ${milliseconds}ms`).unwrap();
    const total = days * 86_400_000 + tenths * 360_000 + milliseconds;
    assert.equal(duration.total("milliseconds"), total);
    assert.equal(parseDuration(String(duration)).unwrap().total("milliseconds"), total);
  });
});
