import { isSpace } from "../../core/text.ts";
import { dayOfWeek, daysInMonth, isRealDay, MONTHS, WEEKDAYS } from "./calendar.ts";
import {
  type Directive,
  isNumeric,
  isOneOf,
  namesUtc,
  readingTokens,
  type TemporalKind,
  type Token,
} from "./format.ts";
import { bytesOfUnit, digitsAt, type Reader, type Reading, scanFraction, scanOffset, timeFlaw } from "./reading.ts";

/** As in POSIX, `%y` runs from 1969 to 2068. */
const POSIX_YEAR_START = 1969;

/** Where a number or a name's value goes. */
const YEAR = 0;
const MONTH = 1;
const DAY = 2;
const WEEKDAY = 3;
const HOUR = 4;
const HALF = 5;
const MINUTE = 6;
const SECOND = 7;

const NUMBERS: Partial<Record<Directive, readonly [slot: number, least: number, most: number]>> = {
  Y: [YEAR, 4, 4],
  y: [YEAR, 2, 2],
  m: [MONTH, 1, 2],
  d: [DAY, 1, 2],
  e: [DAY, 1, 2],
  j: [DAY, 1, 3],
  H: [HOUR, 1, 2],
  I: [HOUR, 1, 2],
  M: [MINUTE, 2, 2],
  S: [SECOND, 2, 2],
};

type Name = readonly [lowerCase: string, value: number];

const HALVES: readonly Name[] = [["am", 0], ["pm", 12], ["a.m.", 0], ["p.m.", 12]];

/** One thing to find in the text. All have one shape, which keeps the loop over them fast. */
interface Part {
  readonly kind: "literal" | "space" | "number" | "padded" | "name" | "fraction" | "offset";
  readonly code: number;
  readonly slot: number;
  readonly least: number;
  readonly most: number;
  readonly names: readonly Name[];
}

function part(kind: Part["kind"], { code = 0, slot = 0, least = 0, most = 0, names = [] }: Partial<Part> = {}): Part {
  return { kind, code, slot, least, most, names };
}

/** Long names come first. Where letters follow, only the directive's own length can be told from them. */
function namesFor(token: Token, next: Token | undefined): Name[] {
  const all = isOneOf(token, "bB") ? MONTHS : WEEKDAYS;
  const long = all.map((name, index): Name => [name.toLowerCase(), index + 1]);
  const short = long.map(([name, value]): Name => [name.slice(0, 3), value]);
  if (isOneOf(next, "bBaApz") || /[a-z]/i.test(next?.literal ?? "")) return isOneOf(token, "ba") ? short : long;
  return [...long, ...all === MONTHS ? [["sept", 9] as const] : [], ...short];
}

function toPart(token: Token, index: number, tokens: readonly Token[]): Part | Part[] {
  const { directive, literal } = token;
  const [previous, next] = [tokens[index - 1], tokens[index + 1]];
  if (directive === undefined) {
    const code = literal.charCodeAt(0);
    if (!isSpace(code)) return bytesOfUnit(code).map((code) => part("literal", { code }));
    return previous !== undefined && isSpace(previous.literal.charCodeAt(0)) ? [] : part("space");
  }
  if (directive === "f") return part("fraction");
  if (directive === "z") return part("offset");
  if (directive === "p") return part("name", { slot: HALF, names: HALVES });
  const number = NUMBERS[directive];
  if (number === undefined) {
    return part("name", { slot: isOneOf(token, "bB") ? MONTH : WEEKDAY, names: namesFor(token, next) });
  }
  const [slot, least, most] = number;
  const packed = isNumeric(previous) || isOneOf(previous, "z") || isNumeric(next);
  return part(directive === "e" ? "padded" : "number", { slot, least: packed ? most : least, most });
}

const slots = /* @__PURE__ */ new Int32Array(SECOND + 1);

const lowerCase = (code: number): number => code < 0x41 ? code : code | 0x20;

function scanName(bytes: Uint8Array, at: number, end: number, { slot, names }: Part): number {
  for (let index = 0; index < names.length; index++) {
    const name = names[index]![0];
    if (at + name.length > end) continue;
    let same = 0;
    while (same < name.length && lowerCase(bytes[at + same]!) === name.charCodeAt(same)) same++;
    if (same < name.length) continue;
    slots[slot] = names[index]![1];
    return at + same;
  }
  return -1;
}

function scanSpace(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at]! < 0x80 && isSpace(bytes[at]!)) at++;
  return at === start ? -1 : at;
}

function scanRarePart(bytes: Uint8Array, at: number, end: number, part: Part, into: Reading): number {
  switch (part.kind) {
    case "space":
      return scanSpace(bytes, at, end);
    case "name":
      return scanName(bytes, at, end, part);
    case "fraction":
      return scanFraction(bytes, at, end, into);
    case "offset":
      return scanOffset(bytes, at, end, into);
    default:
      slots[DAY] = digitsAt(bytes, at + 1, end, 1);
      return slots[DAY] < 0 ? -1 : at + 2;
  }
}

/** Nearly all parts are numbers and literals, so those are read right here. */
function scanParts(bytes: Uint8Array, at: number, end: number, parts: readonly Part[], into: Reading): number {
  for (let index = 0; index < parts.length && at >= 0; index++) {
    const part = parts[index]!;
    if (part.most > 0 && (bytes[at] !== 0x20 || part.kind !== "padded")) {
      const start = at;
      const stop = start + part.most < end ? start + part.most | 0 : end;
      let value = 0;
      for (; at < stop && bytes[at]! >= 0x30 && bytes[at]! <= 0x39; at++) value = value * 10 + bytes[at]! - 0x30 | 0;
      if (at - start < part.least) return -1;
      slots[part.slot] = value;
    } else if (part.kind === "literal") at = at < end && bytes[at] === part.code ? at + 1 : -1;
    else at = scanRarePart(bytes, at, end, part, into);
  }
  return at;
}

/** Turns a day of the year, held as a day of January, into a month and a day. */
function carryDays(date: Reading): void {
  while (date.month < 12 && date.day > daysInMonth(date.year, date.month)) {
    date.day -= daysInMonth(date.year, date.month++);
  }
}

/** The reader of one strptime pattern. It never backtracks. Throws unless the pattern determines a value. */
export function formatReader(pattern: string, kind: TemporalKind, yearStart = POSIX_YEAR_START): Reader {
  const tokens = readingTokens(pattern, kind);
  const parts = tokens.flatMap(toPart);
  const [shortYear, ordinal, twelveHours, weekday] = ["y", "j", "I", "aA"]
    .map((directives) => tokens.some((token) => isOneOf(token, directives)));
  const isInUtc = namesUtc(pattern);

  return (bytes, start, end, into) => {
    into.clearTime();
    slots[MONTH] = slots[DAY] = 1;
    slots[HOUR] = slots[MINUTE] = slots[SECOND] = 0;
    if (scanParts(bytes, start, end, parts, into) !== end) return "shape";

    const year = slots[YEAR]!;
    into.year = !shortYear ? year : yearStart + (year + 100 - yearStart % 100) % 100;
    into.month = slots[MONTH];
    into.day = slots[DAY];
    if (ordinal) carryDays(into);
    if (!isRealDay(into)) return "day";
    if (weekday && slots[WEEKDAY] !== dayOfWeek(into)) return "weekday";

    const hour = slots[HOUR];
    if (twelveHours && (hour < 1 || hour > 12)) return "time";
    into.hour = twelveHours ? hour % 12 + slots[HALF]! : hour;
    into.minute = slots[MINUTE];
    into.second = slots[SECOND];
    if (isInUtc) into.offset = 0;
    return timeFlaw(into);
  };
}
