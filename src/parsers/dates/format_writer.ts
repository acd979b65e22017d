import { MONTHS, WEEKDAYS } from "./calendar.ts";
import { type Directive, type TemporalKind, writingTokens } from "./format.ts";

/** A date or a time is only ever asked for the parts that it has. */
type Value = Temporal.ZonedDateTime;

const padded = (number: number, width: number): string => String(number).padStart(width, "0");

/** Six digits, as is usual, unless that would drop some. */
function fraction({ millisecond, microsecond, nanosecond }: Value): string {
  return padded(millisecond, 3) + padded(microsecond, 3) + (nanosecond === 0 ? "" : padded(nanosecond, 3));
}

const WRITERS: Record<Directive, (value: Value) => string> = {
  Y: ({ year }) => year < 0 ? `-${padded(-year, 4)}` : padded(year, 4),
  y: ({ year }) => padded(Math.abs(year) % 100, 2),
  m: ({ month }) => padded(month, 2),
  b: ({ month }) => MONTHS[month - 1]!.slice(0, 3),
  B: ({ month }) => MONTHS[month - 1]!,
  d: ({ day }) => padded(day, 2),
  e: ({ day }) => String(day).padStart(2),
  j: ({ dayOfYear }) => padded(dayOfYear, 3),
  a: ({ dayOfWeek }) => WEEKDAYS[dayOfWeek - 1]!.slice(0, 3),
  A: ({ dayOfWeek }) => WEEKDAYS[dayOfWeek - 1]!,
  H: ({ hour }) => padded(hour, 2),
  I: ({ hour }) => padded(hour % 12 || 12, 2),
  p: ({ hour }) => hour < 12 ? "AM" : "PM",
  M: ({ minute }) => padded(minute, 2),
  S: ({ second }) => padded(second, 2),
  f: fraction,
  z: ({ offset }) => offset.replaceAll(":", ""),
};

/** The writer of one strftime pattern, for Temporal values of the kind. Throws if the kind cannot fill it. */
export function formatWriter(pattern: string, kind: TemporalKind): (value: unknown) => string {
  const pieces = writingTokens(pattern, kind).map(({ directive, literal }) => directive ? WRITERS[directive] : literal);
  return (value) => {
    let gregorian = value as Value;
    if (kind !== "time" && gregorian.calendarId !== "iso8601") gregorian = gregorian.withCalendar("iso8601");
    let text = "";
    for (const piece of pieces) text += typeof piece === "string" ? piece : piece(gregorian);
    return text;
  };
}
