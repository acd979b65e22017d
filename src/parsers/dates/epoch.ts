// Dates and times written as a count: Unix timestamps, and the serial numbers of spreadsheets.
import { isDigit } from "../../core/text.ts";
import { dayAt, epochDay, SECONDS_PER_DAY } from "./calendar.ts";
import type { TemporalKind } from "./format.ts";
import type { Epoch } from "./options.ts";
import { type Flaw, type Reader, type Reading, scanFraction } from "./reading.ts";

/** The epoch day of serial number 0. The 1900 system counts a 29 February 1900, so this holds from serial 61. */
const DAY_ZERO = { "days-1900": -25_569, "days-1904": -24_107 };
const FALSE_LEAP_DAY = 60;
/** The epoch days of 0000-01-01 and 9999-12-31. */
const [FIRST_DAY, LAST_DAY] = [-719_528, 2_932_896];
const NANOSECONDS = { seconds: 1e9, milliseconds: 1e6 };
const MS_PER_DAY = SECONDS_PER_DAY * 1000;

export const isUnix = (epoch: Epoch | undefined): epoch is "seconds" | "milliseconds" =>
  epoch === "seconds" || epoch === "milliseconds";

function digitsEnd(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && isDigit(bytes[at]!)) at++;
  return at;
}

function valueOf(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + bytes[at]! - 0x30;
  return value;
}

function setWallClock(into: Reading, seconds: number, nanosecond: number): Flaw | undefined {
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  if (days < FIRST_DAY || days > LAST_DAY) return "range";
  const { year, month, day } = dayAt(days);
  const secondOfDay = seconds - days * SECONDS_PER_DAY;
  into.year = year;
  into.month = month;
  into.day = day;
  into.hour = secondOfDay / 3600 | 0;
  into.minute = (secondOfDay / 60 | 0) % 60;
  into.second = secondOfDay % 60 | 0;
  into.nanosecond = nanosecond | 0;
  return undefined;
}

/** `into.nanosecond` comes holding the count's fraction, in billionths. */
function setTimestamp(into: Reading, count: number, isNegative: boolean, unit: number): Flaw | undefined {
  const perSecond = 1e9 / unit;
  if (into.nanosecond < 0 || into.nanosecond % perSecond !== 0) return "precision";
  const seconds = Math.floor(count / perSecond);
  const nanosecond = count % perSecond * unit + into.nanosecond / perSecond;
  into.offset = 0;
  if (!isNegative) return setWallClock(into, seconds, nanosecond);
  return nanosecond === 0 ? setWallClock(into, 0 - seconds, 0) : setWallClock(into, -seconds - 1, 1e9 - nanosecond);
}

/** A fraction of a day is seldom exact. It means a whole second if its digits allow, and else a millisecond. */
function millisecondsIn(digits: number, places: number): number {
  const step = MS_PER_DAY / 10 ** places;
  const second = Math.round(digits * step / 1000) * 1000;
  return Math.abs(second - digits * step) <= step / 2 ? second : Math.round(digits * step);
}

function setSerial(into: Reading, serial: number, millisecond: number, epoch: keyof typeof DAY_ZERO): Flaw | undefined {
  const isEarly = epoch === "days-1900" && serial <= FALSE_LEAP_DAY;
  if (isEarly && (serial === 0 || serial === FALSE_LEAP_DAY)) return "serial";
  const days = DAY_ZERO[epoch] + serial + (isEarly ? 1 : 0);
  return setWallClock(into, days * SECONDS_PER_DAY + Math.floor(millisecond / 1000), millisecond % 1000 * 1e6);
}

/** Reads a count, perhaps with a fraction, and leaves other text to `readIso`. */
export function epochReader(epoch: Epoch, kind: TemporalKind, readIso: Reader): Reader {
  return (bytes, start, end, into) => {
    const first = isUnix(epoch) && bytes[start] === 0x2d ? start + 1 : start;
    const mark = digitsEnd(bytes, first, end);
    const hasMark = mark + 1 < end && (bytes[mark] === 0x2e || bytes[mark] === 0x2c);
    const isCount = mark > first && (hasMark ? digitsEnd(bytes, mark + 1, end) : mark) === end;
    if (!isCount) return readIso(bytes, start, end, into);
    const count = valueOf(bytes, first, mark);
    const places = hasMark ? end - mark - 1 : 0;
    // The mark in `45,322` may group digits.
    if (places === 3 && count > 0 && mark - first <= 3) return "shape";

    into.clearTime();
    let flaw: Flaw | undefined;
    if (isUnix(epoch)) {
      scanFraction(bytes, end - places, end, into);
      flaw = setTimestamp(into, count, first > start, NANOSECONDS[epoch]);
    } else {
      const millisecond = millisecondsIn(valueOf(bytes, end - places, end), places);
      if (kind !== "time") flaw = setSerial(into, count, millisecond, epoch);
      else flaw = count > 0 || millisecond === MS_PER_DAY ? "time" : setSerial(into, 0, millisecond, "days-1904");
    }
    return flaw ?? (kind === "date" && into.secondOfDay + into.nanosecond > 0 ? "clock" : undefined);
  };
}

const MOST_PLACES = 9;

/** Counts that may stand for the value, from the shortest to the most exact. */
export function epochTexts(value: Temporal.PlainDateTime | Temporal.ZonedDateTime, epoch: Epoch): string[] {
  if (isUnix(epoch)) {
    const { epochNanoseconds } = value as Temporal.ZonedDateTime;
    const size = epochNanoseconds < 0n ? -epochNanoseconds : epochNanoseconds;
    const unit = BigInt(NANOSECONDS[epoch]);
    const fraction = String(size % unit + unit).slice(1).replace(/0{1,9}$/, "");
    const text = `${epochNanoseconds < 0n ? "-" : ""}${size / unit}${fraction && "."}${fraction}`;
    return [text, `${text}0`];
  }
  const millisecond = (value.hour * 3600 + value.minute * 60 + value.second) * 1000 + value.millisecond;
  // A time of day comes with no offset, and has no day to count.
  const serial = "offset" in value ? epochDay(value) - DAY_ZERO[epoch] : 0;
  const days = epoch === "days-1900" && serial > 0 && serial <= FALSE_LEAP_DAY ? serial - 1 : serial;
  return Array.from({ length: MOST_PLACES + 1 }, (_, places) => (days + millisecond / MS_PER_DAY).toFixed(places));
}
