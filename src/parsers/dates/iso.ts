// ISO 8601's extended forms, which include all of RFC 3339.
import { isRealDay } from "./calendar.ts";
import { digitsAt, type Flaw, type Reading, scanFraction, scanOffset, timeFlaw } from "./reading.ts";

const DATE_LENGTH = 10;
const HYPHEN = 0x2d;
const COLON = 0x3a;

function scanTime(text: string, at: number, end: number, into: Reading): number {
  into.hour = digitsAt(text, at, end, 2);
  into.minute = digitsAt(text, at + 3, end, 2);
  if (into.hour < 0 || into.minute < 0 || text.charCodeAt(at + 2) !== COLON) return -1;
  if (at + 5 === end || text.charCodeAt(at + 5) !== COLON) return at + 5;
  into.second = digitsAt(text, at + 6, end, 2);
  if (into.second < 0) return -1;
  const mark = at + 8 < end ? text.charCodeAt(at + 8) : 0;
  return mark === 0x2e || mark === 0x2c ? scanFraction(text, at + 9, end, into) : at + 8;
}

/** `2024-01-31`. */
export function readIsoDate(text: string, start: number, end: number, into: Reading): Flaw | undefined {
  if (end - start !== DATE_LENGTH || text.charCodeAt(start + 4) !== HYPHEN || text.charCodeAt(start + 7) !== HYPHEN) {
    return "shape";
  }
  into.year = digitsAt(text, start, end, 4);
  into.month = digitsAt(text, start + 5, end, 2);
  into.day = digitsAt(text, start + 8, end, 2);
  if ((into.year | into.month | into.day) < 0) return "shape";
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
