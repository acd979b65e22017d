// What ISO text and formats have in common. Readers take UTF-8, so that one serves a lone value and a
// column of a batch alike. A `scan` function gives the position after what it read, or -1.
import { isDigit, isSpace } from "../../core/text.ts";

/** The numbers in a date or time as written. One is filled in again and again, so that a cell allocates nothing. */
export class Reading {
  year = 0;
  month = 1;
  day = 1;
  hour = 0;
  minute = 0;
  second = 0;
  /** Negative where the text is finer than a nanosecond. */
  nanosecond = 0;
  /** Minutes east of UTC. */
  offset: number | undefined = undefined;
  /** The name in a closing `[Europe/Paris]`. */
  zone: string | undefined = undefined;

  /** Midnight, with no offset: what a date alone means. */
  clearTime(): void {
    this.hour = this.minute = 0;
    this.second = this.nanosecond = 0;
    this.offset = this.zone = undefined;
  }

  get secondOfDay(): number {
    return this.hour * 3600 + this.minute * 60 + this.second;
  }
}

/** Why text is no date or time. All but `"shape"` mean that it has the right look. */
export type Flaw =
  | "shape"
  | "day"
  | "weekday"
  | "time"
  | "leapSecond"
  | "precision"
  | "ambiguous"
  | "range"
  | "serial"
  | "clock";

/** Fills in the reading from the whole span, or says why not. */
export type Reader = (bytes: Uint8Array, start: number, end: number, into: Reading) => Flaw | undefined;

const TAB = 0x09;
let scratch = /* @__PURE__ */ new Uint8Array(0);

/** The bytes that readers take for a UTF-16 code unit. White space beyond ASCII becomes a tab. */
export function bytesOfUnit(code: number): number[] {
  if (code < 0x80 || isSpace(code)) return [code < 0x80 ? code : TAB];
  const last = 0x80 | code & 0x3f;
  return code < 0x800 ? [0xc0 | code >> 6, last] : [0xe0 | code >> 12, 0x80 | code >> 6 & 0x3f, last];
}

/** Has a reader read text. */
export function readDateText(read: Reader, text: string, into: Reading): Flaw | undefined {
  if (scratch.length < 3 * text.length) scratch = new Uint8Array(6 * text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x80) scratch[length++] = code;
    else for (const byte of bytesOfUnit(code)) scratch[length++] = byte;
  }
  return read(scratch, 0, length, into);
}

/** The number in exactly `count` digits, or -1. */
export function digitsAt(bytes: Uint8Array, at: number, end: number, count: number): number {
  if (at + count > end) return -1;
  let value = 0;
  for (const stop = at + count; at < stop; at++) {
    const code = bytes[at]!;
    if (!isDigit(code)) return -1;
    value = value * 10 + code - 0x30;
  }
  return value;
}

/** The digits of a fraction of a second. */
export function scanFraction(bytes: Uint8Array, start: number, end: number, into: Reading): number {
  let at = start;
  let nanosecond = 0;
  for (let worth = 100_000_000; at < end && isDigit(bytes[at]!); at++, worth = worth / 10 | 0) {
    const digit = bytes[at]! - 0x30;
    nanosecond = worth === 0 && digit > 0 ? -1 : nanosecond + digit * worth;
  }
  into.nanosecond = nanosecond;
  return at === start ? -1 : at;
}

/** Whether `UTC` or `GMT` stands here. Every other abbreviation has several meanings, or changes with the season. */
function isUtcAt(bytes: Uint8Array, at: number, end: number): boolean {
  if (at + 3 > end) return false;
  const letters = bytes[at]! << 16 | bytes[at + 1]! << 8 | bytes[at + 2]!;
  return letters === 0x55_54_43 || letters === 0x47_4d_54;
}

/** `Z`, `UTC`, `GMT`, `+05:30`, `+0530` or `+05`. */
export function scanOffset(bytes: Uint8Array, at: number, end: number, into: Reading): number {
  const sign = at < end ? bytes[at]! : 0;
  if (sign === 0x5a || sign === 0x7a) {
    into.offset = 0;
    return at + 1;
  }
  if (isUtcAt(bytes, at, end)) {
    into.offset = 0;
    return at + 3;
  }
  const hours = sign === 0x2b || sign === 0x2d ? digitsAt(bytes, at + 1, end, 2) : -1;
  const minutesAt = bytes[at + 3] === 0x3a ? at + 4 : at + 3;
  const minutes = digitsAt(bytes, minutesAt, end, 2);
  if (hours < 0 || hours > 23 || minutes > 59) return -1;
  const size = hours * 60 + Math.max(minutes, 0);
  into.offset = sign === 0x2d ? 0 - size : size;
  return minutes < 0 ? at + 3 : minutesAt + 2;
}

export function timeFlaw({ hour, minute, second, nanosecond }: Reading): Flaw | undefined {
  if (hour > 23 || minute > 59 || second > 60) return "time";
  return second === 60 ? "leapSecond" : nanosecond < 0 ? "precision" : undefined;
}
