// A spreadsheet counts days, and a time is a fraction of one.
import { SECONDS_PER_DAY } from "../../parsers/dates/calendar.ts";
import { TypedCell } from "../../reader/source/typed_cell.ts";
import { isoDate, isoDuration, isoTime } from "../binary/iso_text.ts";
import type { NumberFormat } from "./number_format.ts";

/** LibreOffice's `"1899"` is Excel's `"1900"` without its 29 February 1900. They agree from the day after. */
export type DateSystem = "1899" | "1900" | "1904";

/** The serial number of 1970-01-01. */
const UNIX_EPOCH = { 1899: 25_569, 1900: 25_569, 1904: 24_107 };
const FALSE_LEAP_DAY = 60;

/** The cell for a number with a date or time format, rounded to the second or to the fraction that it shows. */
export function serialCell(serial: number, { kind, decimals }: NumberFormat, system: DateSystem): TypedCell {
  if (kind === "time" && serial < 0) return serialCell(serial, { kind: "duration", decimals }, system);
  const ticksPerSecond = 10 ** Math.min(decimals, 3);
  const ticks = Math.round((kind === "duration" ? Math.abs(serial) : serial) * SECONDS_PER_DAY * ticksPerSecond);
  if (!Number.isSafeInteger(ticks)) return noSuchDay(serial);
  const seconds = Math.floor(ticks / ticksPerSecond);
  const nanoseconds = (ticks - seconds * ticksPerSecond) * (1e9 / ticksPerSecond);
  if (kind === "duration") {
    const sign = serial < 0 && ticks > 0 ? "-" : "";
    return new TypedCell("duration", sign + isoTime(seconds, nanoseconds), sign + isoDuration(seconds, nanoseconds));
  }

  const day = Math.floor(seconds / SECONDS_PER_DAY);
  const secondOfDay = seconds - day * SECONDS_PER_DAY;
  if (kind === "time") {
    return new TypedCell("time", isoTime(secondOfDay, nanoseconds), isoDuration(seconds, nanoseconds));
  }
  const date = dateOf(day, system);
  if (date === undefined) return noSuchDay(serial);
  if (kind === "date" && secondOfDay === 0) return new TypedCell("date", date, date);
  const datetime = `${date}T${isoTime(secondOfDay, nanoseconds)}`;
  return kind === "date" ? new TypedCell("date", date, datetime) : new TypedCell("datetime", datetime, datetime);
}

function dateOf(day: number, system: DateSystem): string | undefined {
  const isEarly = system === "1900" && day >= 0 && day <= FALSE_LEAP_DAY;
  // Excel shows these two as 0 January and 29 February 1900.
  if (isEarly && (day === 0 || day === FALSE_LEAP_DAY)) return undefined;
  return isoDate(day - UNIX_EPOCH[system] + (isEarly ? 1 : 0));
}

function noSuchDay(serial: number): TypedCell {
  const message = `Expected a real date, got the number ${serial} with a date's format: mend the value or the format`;
  return new TypedCell("error", String(serial), message);
}

const ISO_CELL = /^(?:(\d{4}-\d\d-\d\d)T?|T)?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d{1,30})?))?)?Z?$/;

/** The cell for a date that is stored as ISO 8601, as in the strict form of the format. Other text stays text. */
export function isoCell(text: string, format: NumberFormat): TypedCell | string {
  const [, date, hour, minute = 0, second = 0] = ISO_CELL.exec(text) ?? [];
  const days = date === undefined ? 0 : Date.parse(date) / (SECONDS_PER_DAY * 1000);
  if (date === undefined ? hour === undefined : isoDate(days) !== date) return text;
  const time = (Number(hour ?? 0) * 3600 + Number(minute) * 60 + Number(second)) / SECONDS_PER_DAY;
  const serial = date === undefined ? time : days + UNIX_EPOCH[1899] + time;
  if (date !== undefined && format.kind !== "number" && format.kind !== "percentage") {
    return serialCell(serial, format, "1899");
  }
  const kind = date === undefined ? "time" : hour === undefined ? "date" : "datetime";
  return serialCell(serial, { kind, decimals: 3 }, "1899");
}
