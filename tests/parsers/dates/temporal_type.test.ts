import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { Fault } from "../../../src/core/fault.ts";
import { dateType } from "../../../src/parsers/dates/date.ts";
import { datetimeType } from "../../../src/parsers/dates/datetime.ts";
import { temporal } from "../../../src/parsers/dates/temporal.ts";
import { timeType } from "../../../src/parsers/dates/time.ts";
import type { ValueType } from "../../../src/parsers/value_type.ts";
import { holds } from "../../outcomes.ts";

const read = (type: ValueType, text: string) => type.read(text, 0, text.length);
const shown = (outcome: unknown) => String(Fault.is(outcome) ? outcome.codes : outcome);

test("params has only what was declared, and detection never overrules it", () => {
  const detected = datetimeType({}, "UTC").withFormats!(["%d/%m/%Y"]);
  assert.equal(shown(read(detected, "5/1/2024")), "2024-01-05T00:00:00+00:00[UTC]");
  assert.deepEqual(detected.params, {});
  const declared = datetimeType({ formats: "%Y%j", timeZone: "Asia/Tokyo" }, "UTC");
  assert.deepEqual(declared.params, { formats: ["%Y%j"], timeZone: "Asia/Tokyo" });
  assert.equal(declared.withFormats, undefined);
});

test("spell takes the first format that loses nothing, or else ISO", () => {
  const type = datetimeType({ formats: ["%d/%m/%y", "%d/%m/%Y %H:%M"], timeZone: "Asia/Tokyo" });
  const spell = (text: string) => type.spell!(temporal.Instant.from(text).toZonedDateTimeISO("UTC"));
  assert.equal(spell("2024-01-04T15:00Z"), "05/01/24");
  assert.equal(spell("1950-01-04T15:00Z"), "05/01/1950 00:00");
  assert.equal(spell("2024-01-04T15:00:01Z"), "2024-01-04T15:00:01+00:00");
  assert.equal(dateType({ formats: "%e %b %Y" }).spell!(new temporal.PlainDate(2024, 1, 5)), "5 Jan 2024");
  assert.equal(timeType({ formats: "%I:%M %p" }).spell!(new temporal.PlainTime(13)), "01:00 PM");
});

test("what a datetime type spells, it reads back as the same instant", () => {
  const formats = [undefined, "%a %e %B %Y %I:%M:%S.%f %p %z", "%Y%j%H%M%S%f%z"];
  const types = formats.map((formats) => datetimeType({ formats }));
  const instants = fc.bigInt(-(10n ** 19n), 10n ** 20n);
  holds(fc.tuple(instants, fc.constantFrom("UTC", "Europe/Paris", "-09:30")), ([instant, zone]) => {
    for (const type of types) {
      const text = type.spell!(new temporal.ZonedDateTime(instant, zone));
      assert.equal((read(type, text) as Temporal.ZonedDateTime).epochNanoseconds, instant);
    }
  });
});

test("verify agrees with read, and neither looks outside its span", () => {
  const samples: [ValueType, string][] = [
    [dateType({}), "2024-02-29"],
    [dateType({ formats: ["%e %b %Y", "%Y %B %d"] }), "2024 March 1"],
    [timeType({}), "23:59:59.25"],
    [datetimeType({ timeZone: "Europe/Paris" }), "2024-03-31T02:30:00.5+01:00[Europe/Paris]"],
    [datetimeType({ formats: "%m/%d/%Y %I:%M %p %z" }), "1/31/2024 1:05 PM +01:30"],
  ];
  const noise = fc.string({ unit: fc.constantFrom(..."0139:-+. TZ"), maxLength: 2 });
  holds(fc.tuple(fc.constantFrom(...samples), fc.nat(), fc.nat(), noise), ([[type, sample], from, to, change]) => {
    const at = from % sample.length;
    const text = sample.slice(0, at) + change + sample.slice(at + change.length);
    const end = 1 + to % text.length;
    const outcome = type.read(`1${text}00`, 1, end + 1);
    assert.equal(shown(outcome), shown(read(type, text.slice(0, end))));
    assert.equal(type.verify!(text, 0, end), Fault.is(outcome) ? outcome : undefined);
  }, 3000);
});
