// ISO 8601's extended forms, which include all of RFC 3339.
import { isRealDay } from "./calendar.ts";
import { type Flaw, type Reading, scanFraction, scanOffset, timeFlaw } from "./reading.ts";

export const DATE_LENGTH = 10;
const HYPHEN = 0x2d;
const COLON = 0x3a;

/** Or -1. Both characters must be there. */
function twoDigitsAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 0x30;
  const units = text.charCodeAt(at + 1) - 0x30;
  return tens >>> 0 <= 9 && units >>> 0 <= 9 ? tens * 10 + units : -1;
}

function scanTime(text: string, at: number, end: number, into: Reading): number {
  if (at + 5 > end) return -1;
  into.hour = twoDigitsAt(text, at);
  into.minute = twoDigitsAt(text, at + 3);
  if (into.hour < 0 || into.minute < 0 || text.charCodeAt(at + 2) !== COLON) return -1;
  if (at + 5 === end || text.charCodeAt(at + 5) !== COLON) return at + 5;
  into.second = at + 8 > end ? -1 : twoDigitsAt(text, at + 6);
  if (into.second < 0) return -1;
  const mark = at + 8 < end ? text.charCodeAt(at + 8) : 0;
  return mark === 0x2e || mark === 0x2c ? scanFraction(text, at + 9, end, into) : at + 8;
}

/** `2024-01-31`. */
export function readIsoDate(text: string, start: number, end: number, into: Reading): Flaw | undefined {
  if (end - start !== DATE_LENGTH || text.charCodeAt(start + 4) !== HYPHEN || text.charCodeAt(start + 7) !== HYPHEN) {
    return "shape";
  }
  const century = twoDigitsAt(text, start);
  const year = twoDigitsAt(text, start + 2);
  const month = twoDigitsAt(text, start + 5);
  const day = twoDigitsAt(text, start + 8);
  if ((century | year | month | day) < 0) return "shape";
  into.year = century * 100 + year;
  into.month = month;
  into.day = day;
  return isRealDay(into) ? undefined : "day";
}

/** `14:30`, `14:30:05` or `14:30:05.25`. */
export function readIsoTime(text: string, start: number, end: number, into: Reading): Flaw | undefined {
  into.clearTime();
  return scanTime(text, start, end, into) === end ? timeFlaw(into) : "shape";
}

/** A date; then, if there is more, `T` or a space, a time, and perhaps an offset and a `[zone]`. */
export function readIsoDatetime(text: string, start: number, end: number, into: Reading): Flaw | undefined {
  into.clearTime();
  const dateEnd = Math.min(start + DATE_LENGTH, end);
  const dateFlaw = readIsoDate(text, start, dateEnd, into);
  if (dateFlaw === "shape" || dateEnd === end) return dateFlaw;
  const joint = text.charCodeAt(dateEnd);
  let at = joint === 0x54 || joint === 0x74 || joint === 0x20 ? scanTime(text, dateEnd + 1, end, into) : -1;
  if (at >= 0 && at < end) at = scanOffset(text, at, end, into);
  if (at < 0) return "shape";
  if (at < end) {
    if (text.charCodeAt(at) !== 0x5b || text.charCodeAt(end - 1) !== 0x5d) return "shape";
    into.zone = text.slice(at + 1, end - 1);
  }
  return dateFlaw ?? timeFlaw(into);
}
