import { expected, type Fault } from "../../core/fault.ts";
import type { Maybe } from "../../core/maybe.ts";
import { stateParser, TEMPORAL_JSON } from "../json_schema.ts";
import { remembering } from "../remembering.ts";
import { parseAs, type ParserOptions, type ValueType } from "../value_type.ts";
import { Cache } from "./cache.ts";
import { SECONDS_PER_DAY } from "./calendar.ts";
import { readIsoDate } from "./iso.ts";
import { DATE_OPTIONS, type DateNotation } from "./options.ts";
import type { Reading } from "./reading.ts";
import { temporal } from "./temporal.ts";
import { type TemporalTraits, temporalType, withinYears } from "./temporal_type.ts";

// A Date made at local midnight is a day early in UTC for half of the world.
const NOT_MIDNIGHT = /* @__PURE__ */ expected("AMBIGUOUS", "a Date at midnight UTC", {
  context: { type: "date", reason: "timeOfDay" },
  hint: () => "its day depends on the time zone, so pass a Temporal.PlainDate or use DatetimeParser",
});

const dates = /* @__PURE__ */ new Cache<Temporal.PlainDate>();

function dayOf(date: Date): Temporal.PlainDate | Fault {
  const instant = temporal.Instant.fromEpochMilliseconds(date.getTime());
  if (instant.epochMilliseconds % (SECONDS_PER_DAY * 1000) !== 0) return NOT_MIDNIGHT;
  return withinYears(instant.toZonedDateTimeISO("UTC").toPlainDate());
}

function build({ year, month, day }: Reading): Temporal.PlainDate {
  const key = (year * 12 + month) * 31 + day;
  return dates.get(key) ?? dates.set(key, new temporal.PlainDate(year, month, day));
}

const DATE: TemporalTraits<Temporal.PlainDate> = {
  kind: "date",
  params: {},
  readIso: readIsoDate,
  build,
  adopt(input: Date & Temporal.PlainDate, tag): Temporal.PlainDate | Fault | undefined {
    if (tag === "Date") return dayOf(input);
    if (tag !== "Temporal.PlainDate") return undefined;
    return withinYears(temporal.PlainDate.from(String(input)).withCalendar("iso8601"));
  },
  isoText: (value) => value.toString({ calendarName: "never" }),
  complete: (value) => value.toZonedDateTime("UTC"),
  equal: (a, b) => temporal.PlainDate.compare(a, b) === 0,
};

export function dateType(options: DateNotation): ValueType<Temporal.PlainDate> {
  return temporalType(DATE, options);
}

const typeFor = /* @__PURE__ */ remembering(dateType, DATE_OPTIONS);

/**
 * Reads a real calendar day, as `2024-01-31` or in one of the `formats`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers } from "@tamis/tamis";
 *
 * assert.equal(String(parsers.parseDate("31/01/2024", { formats: "%d/%m/%Y" }).unwrap()), "2024-01-31");
 * assert.equal(parsers.parseDate("2023-02-29").ok, false);
 * ```
 */
export function parseDate(input: unknown, options?: DateNotation & ParserOptions): Maybe<Temporal.PlainDate> {
  return parseAs(typeFor(options), input, options, DATE_OPTIONS);
}

stateParser(parseDate, "date", TEMPORAL_JSON.date);
