import type { Maybe } from "../../core/maybe.ts";
import { stateParser, TEMPORAL_JSON } from "../json_schema.ts";
import { remembering } from "../remembering.ts";
import { parseAs, type ParserOptions, type ValueType } from "../value_type.ts";
import { Cache } from "./cache.ts";
import { readIsoTime } from "./iso.ts";
import { DATE_OPTIONS, type DateNotation } from "./options.ts";
import type { Reading } from "./reading.ts";
import { temporal } from "./temporal.ts";
import { type TemporalTraits, temporalType } from "./temporal_type.ts";

const times = /* @__PURE__ */ new Cache<Temporal.PlainTime>();

function timeOf({ hour, minute, second, nanosecond }: Reading): Temporal.PlainTime {
  const [milli, micro] = [Math.floor(nanosecond / 1e6), Math.floor(nanosecond / 1e3) % 1000];
  return new temporal.PlainTime(hour, minute, second, milli, micro, nanosecond % 1000);
}

const TIME: TemporalTraits<Temporal.PlainTime> = {
  kind: "time",
  params: {},
  readIso: readIsoTime,
  build(reading): Temporal.PlainTime {
    if (reading.nanosecond !== 0) return timeOf(reading);
    return times.get(reading.secondOfDay) ?? times.set(reading.secondOfDay, timeOf(reading));
  },
  adopt(input: Date, tag): Temporal.PlainTime | undefined {
    if (tag === "Temporal.PlainTime") return temporal.PlainTime.from(String(input));
    if (tag !== "Date") return undefined;
    return temporal.Instant.fromEpochMilliseconds(input.getTime()).toZonedDateTimeISO("UTC").toPlainTime();
  },
  isoText: String,
  complete: (value) => new temporal.PlainDate(1970, 1, 1).toPlainDateTime(value),
  equal: (a, b) => a.equals(b),
};

export function timeType(options: DateNotation): ValueType<Temporal.PlainTime> {
  return temporalType(TIME, options);
}

const typeFor = /* @__PURE__ */ remembering(timeType, DATE_OPTIONS);

/** Reads a time of day, as `14:30`, `14:30:05.25` or in one of the `formats`. */
export function parseTime(input: unknown, options?: DateNotation & ParserOptions): Maybe<Temporal.PlainTime> {
  return parseAs(typeFor(options), input, options, DATE_OPTIONS);
}

stateParser(parseTime, "time", TEMPORAL_JSON.time);
