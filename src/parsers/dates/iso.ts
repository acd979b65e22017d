// ISO 8601's extended forms, which include all of RFC 3339.
import { isDigit } from "../../core/text.ts";
import { isRealDay } from "./calendar.ts";
import { type Flaw, type Reading, scanFraction, scanOffset, timeFlaw } from "./reading.ts";

const DATE_LENGTH = 10;
const HYPHEN = 0x2d;
const COLON = 0x3a;

/** By byte: a digit's worth in each place. Any other byte makes a sum negative. */
const UNITS = /* @__PURE__ */ Int16Array.from({ length: 256 }, (_, byte) => isDigit(byte) ? byte - 0x30 : -1000);
const TENS = /* @__PURE__ */ UNITS.map((worth) => 10 * worth);

/** Negative unless both are digits. Both characters must be there. */
function twoDigitsAt(bytes: Uint8Array, at: number): number {
  return TENS[bytes[at]!]! + UNITS[bytes[at + 1 | 0]!]! | 0;
}

function scanTime(bytes: Uint8Array, at: number, end: number, into: Reading): number {
  if (at + 5 > end) return -1;
  into.hour = twoDigitsAt(bytes, at);
  into.minute = twoDigitsAt(bytes, at + 3);
  if (into.hour < 0 || into.minute < 0 || bytes[at + 2] !== COLON) return -1;
  if (at + 5 === end || bytes[at + 5] !== COLON) return at + 5;
  into.second = at + 8 > end ? -1 : twoDigitsAt(bytes, at + 6);
  if (into.second < 0) return -1;
  const mark = at + 8 < end ? bytes[at + 8]! : 0;
  return mark === 0x2e || mark === 0x2c ? scanFraction(bytes, at + 9, end, into) : at + 8;
}

/** `2024-01-31`. */
export function readIsoDate(bytes: Uint8Array, start: number, end: number, into: Reading): Flaw | undefined {
  if (end - start !== DATE_LENGTH || bytes[start + 4] !== HYPHEN || bytes[start + 7] !== HYPHEN) {
    return "shape";
  }
  const century = twoDigitsAt(bytes, start);
  const year = twoDigitsAt(bytes, start + 2);
  const month = twoDigitsAt(bytes, start + 5);
  const day = twoDigitsAt(bytes, start + 8);
  if ((century | year | month | day) < 0) return "shape";
  into.year = century * 100 + year;
  into.month = month;
  into.day = day;
  return isRealDay(into) ? undefined : "day";
}

/** `14:30`, `14:30:05` or `14:30:05.25`. */
export function readIsoTime(bytes: Uint8Array, start: number, end: number, into: Reading): Flaw | undefined {
  into.clearTime();
  return scanTime(bytes, start, end, into) === end ? timeFlaw(into) : "shape";
}

/** A date; then, if there is more, `T` or a space, a time, and perhaps an offset and a `[zone]`. */
export function readIsoDatetime(bytes: Uint8Array, start: number, end: number, into: Reading): Flaw | undefined {
  into.clearTime();
  const dateEnd = Math.min(start + DATE_LENGTH, end);
  const dateFlaw = readIsoDate(bytes, start, dateEnd, into);
  if (dateFlaw === "shape" || dateEnd === end) return dateFlaw;
  const joint = bytes[dateEnd]!;
  let at = joint === 0x54 || joint === 0x74 || joint === 0x20 ? scanTime(bytes, dateEnd + 1, end, into) : -1;
  if (at >= 0 && at < end) at = scanOffset(bytes, at, end, into);
  if (at < 0) return "shape";
  if (at < end) {
    if (bytes[at] !== 0x5b || bytes[end - 1] !== 0x5d) return "shape";
    into.zone = String.fromCharCode(...bytes.subarray(at + 1, end - 1));
  }
  return dateFlaw ?? timeFlaw(into);
}
