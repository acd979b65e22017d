import { expected, Fault } from "../../core/fault.ts";
import { canonicalText } from "../../core/kinds.ts";
import type { Maybe } from "../../core/maybe.ts";
import { stateParser, TEMPORAL_JSON } from "../json_schema.ts";
import { remembering } from "../remembering.ts";
import { parseAs, type ParserOptions, type ValueType } from "../value_type.ts";
import { anyFormatReader } from "./any_format.ts";
import { Cache } from "./cache.ts";
import { epochDay, SECONDS_PER_DAY } from "./calendar.ts";
import { isUnix } from "./epoch.ts";
import { namesUtc } from "./format.ts";
import { readIsoDatetime } from "./iso.ts";
import { DATETIME_OPTIONS, type DatetimeNotation } from "./options.ts";
import type { Flaw, Reader, Reading } from "./reading.ts";
import { temporal } from "./temporal.ts";
import { temporalType, withinYears } from "./temporal_type.ts";
import { offsetZone, Zone, zonedAt } from "./zone.ts";

type Datetime = Temporal.ZonedDateTime;

const NO_OFFSET = /* @__PURE__ */ expected("INVALID_FORMAT", "a datetime with an offset", {
  context: { type: "datetime", reason: "noOffset" },
  hint: () => "add one such as Z or +01:00, or set timeZone",
});

const WRONG_ZONE = /* @__PURE__ */ expected("INVALID_FORMAT", "a known time zone that agrees with the offset", {
  context: { type: "datetime", reason: "timeZone" },
});

/** Packed ISO 8601, and the space that databases put before an offset. */
const NEAR_ISO_FORMATS = [
  "%Y%m%d",
  "%Y%m%d%H%M%S",
  "%Y%m%dT%H%M%S",
  "%Y%m%dT%H%M%S%z",
  "%Y-%m-%d %H:%M %z",
  "%Y-%m-%d %H:%M:%S %z",
  "%Y-%m-%d %H:%M:%S.%f %z",
];
let readNearIso: Reader | undefined;

function readIsoOrNear(bytes: Uint8Array, start: number, end: number, into: Reading): Flaw | undefined {
  const flaw = readIsoDatetime(bytes, start, end, into);
  return flaw !== "shape"
    ? flaw
    : (readNearIso ??= anyFormatReader(NEAR_ISO_FORMATS, "datetime"))(bytes, start, end, into);
}

export const wallClockOf = (reading: Reading): number => epochDay(reading) * SECONDS_PER_DAY + reading.secondOfDay;

function atOffset(reading: Reading, offset: number): Datetime | Fault {
  const { nanosecond, zone } = reading;
  const epochSecond = wallClockOf(reading) - offset * 60;
  if (zone === undefined) return zonedAt(epochSecond, nanosecond, offsetZone(offset));
  try {
    const value = zonedAt(epochSecond, nanosecond, zone);
    return value.offsetNanoseconds === offset * 60e9 ? value : WRONG_ZONE;
  } catch {
    return WRONG_ZONE;
  }
}

/** Before standard time, offsets had seconds in them, which text cannot state. */
const withPlainOffset = (value: Datetime): Datetime =>
  value.offsetNanoseconds % 60e9 === 0 ? value : value.withTimeZone("UTC");

/** Text with no offset is in `timeZone`, or else in `defaultZone`. With neither, it fails. */
export function datetimeType(options: DatetimeNotation, defaultZone?: string): ValueType<Datetime> {
  const { timeZone } = options;
  const zoneName = timeZone === undefined ? defaultZone : timeZone;
  const zone = zoneName === undefined ? undefined : new Zone(zoneName);
  const zoneId = zone?.id ?? "UTC";
  const wholeMinutes = new Cache<Datetime | Fault>();
  // A timestamp has no offset of its own to keep.
  const movesToZone = isUnix(options.epoch) && zoneId !== "UTC";

  function build(reading: Reading): Datetime | Fault {
    if (reading.offset !== undefined) {
      const value = atOffset(reading, reading.offset);
      return movesToZone && !Fault.is(value) ? value.withTimeZone(zoneId) : value;
    }
    if (zone === undefined) return NO_OFFSET;
    const wallClock = wallClockOf(reading);
    // Finer times seldom repeat.
    if (reading.second !== 0 || reading.nanosecond !== 0) return zone.place(wallClock, reading.nanosecond);
    return wholeMinutes.get(wallClock / 60) ?? wholeMinutes.set(wallClock / 60, zone.place(wallClock, 0));
  }

  function faultOf(reading: Reading): Fault | undefined {
    if (reading.offset !== undefined && reading.zone === undefined) return undefined;
    const outcome = reading.offset === undefined ? zone?.offsetFor(wallClockOf(reading)) ?? NO_OFFSET : build(reading);
    return Fault.is(outcome) ? outcome : undefined;
  }

  function offsetOf(reading: Reading): number | undefined {
    if (reading.zone !== undefined || movesToZone) return undefined;
    if (reading.offset !== undefined) return reading.offset * 60;
    const offset = zone?.fixedOffset ?? zone?.offsetFor(wallClockOf(reading));
    return typeof offset === "number" ? offset : undefined;
  }

  function adopt(input: Date & Datetime, tag: string): Datetime | Fault | undefined {
    switch (tag) {
      case "Temporal.ZonedDateTime":
        return withinYears(new temporal.ZonedDateTime(input.epochNanoseconds, input.timeZoneId));
      case "Temporal.Instant":
        return withinYears(new temporal.ZonedDateTime(input.epochNanoseconds, zoneId));
      case "Date":
        return withinYears(temporal.Instant.fromEpochMilliseconds(input.getTime()).toZonedDateTimeISO(zoneId));
      case "Temporal.PlainDate":
      case "Temporal.PlainDateTime": {
        const local = withinYears(temporal.PlainDateTime.from(String(input)).withCalendar("iso8601"));
        if (Fault.is(local)) return local;
        const { epochMilliseconds, millisecond, microsecond, nanosecond } = local.toZonedDateTime("UTC");
        const fraction = millisecond * 1e6 + microsecond * 1e3 + nanosecond;
        return zone?.place(Math.floor(epochMilliseconds / 1000), fraction) ?? NO_OFFSET;
      }
    }
  }

  return temporalType<Datetime>({
    kind: "datetime",
    params: timeZone === undefined ? {} : { timeZone },
    readIso: readIsoDatetime,
    readDefault: readIsoOrNear,
    build,
    faultOf,
    offsetOf,
    adopt,
    isoText: (value) => canonicalText(withPlainOffset(value)),
    complete: (value, format) =>
      format.includes("%z") ? withPlainOffset(value) : value.withTimeZone(namesUtc(format) ? "UTC" : zoneId),
    equal: (a, b) => a.epochNanoseconds === b.epochNanoseconds,
  }, options);
}

const typeFor = /* @__PURE__ */ remembering(datetimeType, DATETIME_OPTIONS);

/**
 * Reads a date and time, as ISO 8601 or in one of the `formats`, and keeps its offset and nanoseconds. Text with no
 * offset needs `timeZone`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers } from "@tamis/tamis";
 *
 * assert.equal(parsers.parseDatetime("2024-01-31T14:30:00+05:30").unwrap().offset, "+05:30");
 * assert.equal(parsers.parseDatetime("2024-07-01 09:00", { timeZone: "Europe/Paris" }).unwrap().offset, "+02:00");
 * ```
 */
export function parseDatetime(
  input: unknown,
  options?: DatetimeNotation & ParserOptions,
): Maybe<Temporal.ZonedDateTime> {
  return parseAs(typeFor(options), input, options, DATETIME_OPTIONS);
}

stateParser(parseDatetime, "datetime", TEMPORAL_JSON.datetime);
