import { expected, type Fault } from "../../core/fault.ts";
import { quote, quoteList } from "../../core/quote.ts";
import { JsonNumber } from "../numbers/json_number.ts";
import { tooLong } from "../value_type.ts";
import { dayOfWeek, daysInMonth, MONTHS, WEEKDAYS } from "./calendar.ts";
import type { TemporalKind } from "./format.ts";
import { formatReader } from "./format_reader.ts";
import { readIsoDatetime } from "./iso.ts";
import type { Epoch } from "./options.ts";
import { type Flaw, readDateText, type Reader, Reading } from "./reading.ts";
import { periodSpellingsOf, spellingsOf } from "./spellings.ts";

/** The longest text that is read as a date, a time or a duration. */
export const MAX_DATE_LENGTH = 200;

export const DATE_TOO_LONG: Fault = /* @__PURE__ */ tooLong(MAX_DATE_LENGTH);

const ISO_EXAMPLES = { date: "2024-01-31", time: "14:30:00", datetime: "2024-01-31T14:30:00Z" };

const COUNTS = {
  "seconds": "seconds since 1970",
  "milliseconds": "milliseconds since 1970",
  "days-1900": "a spreadsheet's serial number",
  "days-1904": "a spreadsheet's serial number",
};

/** The ways in which input fails to be a date, a time or a datetime. */
export type DateFaults = Readonly<Record<Flaw | "wrongType", Fault>>;

export function dateFaults(
  kind: TemporalKind,
  { formats, epoch }: { formats: readonly string[] | undefined; epoch: Epoch | undefined },
  read: Reader,
): DateFaults {
  const context = { type: kind, ...formats && { formats }, ...epoch && { epoch } };
  const invalid = (what: string, hint: (text: string) => string | undefined, reason?: string): Fault =>
    expected("INVALID_FORMAT", what, {
      context: { ...context, ...reason && { reason } },
      hint: (input) => hint(String(input)),
    });
  const readingOf = (text: string): Reading => {
    const reading = new Reading();
    readDateText(read, text, reading);
    return reading;
  };
  const iso = `such as ${ISO_EXAMPLES[kind]}`;
  const spelling = formats ? `as ${quoteList(formats, "or")}` : epoch ? `as ${COUNTS[epoch]}, or ${iso}` : iso;

  return {
    shape: invalid(
      `a ${kind} ${spelling}`,
      (text) => numberHint(text, kind) ?? spellingHint(text, kind) ?? zoneHint(text, kind),
    ),
    day: invalid("a real calendar day", (text) => {
      // No other spelling has the look of ISO 8601.
      const other = formats === undefined && text[4] === "-" ? undefined : spellingHint(text, kind);
      return other === undefined ? dayHint(readingOf(text)) : `${dayHint(readingOf(text))}; ${other}`;
    }, "noSuchDay"),
    weekday: invalid(
      "a weekday that agrees with the date",
      (text) => `that day is a ${WEEKDAYS[dayOfWeek(readingOf(text)) - 1]}`,
      "weekday",
    ),
    time: invalid(
      "a real time of day",
      () => "a day runs from 00:00:00 to 23:59:59, or from 12 AM to 11:59:59 PM",
      "noSuchTime",
    ),
    leapSecond: invalid("a second from 00 to 59", () => "Temporal cannot hold a leap second", "leapSecond"),
    precision: invalid(
      "at most 9 decimal places of a second",
      () => "Temporal holds nothing finer than a nanosecond",
      "precision",
    ),
    range: expected("OUT_OF_RANGE", "a year from 0000 to 9999", {
      context,
      hint: (input) => numberHint(String(input), kind),
    }),
    serial: invalid(
      "a real calendar day",
      () => "a spreadsheet shows 0 as 0 January 1900, and 60 as 29 February 1900",
      "noSuchDay",
    ),
    clock: invalid("a whole day", () => "it has a time of day, so use DatetimeParser", "timeOfDay"),
    ambiguous: expected("AMBIGUOUS", `a ${kind} with one reading`, {
      context,
      hint: (input) => {
        const text = String(input);
        const fits = (format: string): boolean => !readDateText(formatReader(format, kind), text, new Reading());
        return `set formats to only one of ${quoteList(formats?.filter(fits) ?? [], "and")}`;
      },
    }),
    wrongType: expected("INVALID_TYPE", `a ${kind}`, {
      context: { type: kind },
      hint: (input) => typeof input === "number" || JsonNumber.is(input) ? numberHint(String(input), kind) : undefined,
    }),
  };
}

function dayHint({ year, month, day }: Reading): string {
  if (year + month + day === 0) return "list it in nullValues if it stands for no date";
  if (month < 1 || month > 12) return `there is no month ${month}`;
  return day < 1 ? "there is no day 0" : `${MONTHS[month - 1]} ${year} has ${daysInMonth(year, month)} days`;
}

function numberHint(text: string, kind: TemporalKind): string | undefined {
  if ((kind === "time" ? /^0[.,]\d{3,20}$/ : /^[1-9]\d{4}(?:[.,]\d{1,20})?$/).test(text)) {
    return 'this looks like a spreadsheet\'s serial number, so set epoch: "days-1900", or "days-1904" for that system';
  }
  const timestamp = kind === "time" ? null : /^1\d{9}(\d{3})?(?:\.\d+)?$/.exec(text);
  if (timestamp === null) return undefined;
  return `this looks like a Unix timestamp, so set epoch: "${timestamp[1] ? "milliseconds" : "seconds"}"`;
}

function zoneHint(text: string, kind: TemporalKind): string | undefined {
  const name = /\d:\d\d(?:[.,]\d+)? ?(?:[AP]M )?(?!UTC|GMT|[AP]M)([A-Z]{2,5})\b/.exec(text)?.[1];
  if (name === undefined || kind !== "datetime") return undefined;
  return `the abbreviation ${
    quote(name)
  } can stand for several offsets, so write the offset, or put ${name} in formats and set timeZone to the offset that it means`;
}

function periodHint(text: string): string | undefined {
  const [format] = periodSpellingsOf(text);
  return format && `set formats: ${quote(format)} to read it as the first day of that period`;
}

function spellingHint(text: string, kind: TemporalKind): string | undefined {
  if (text.trim() !== text) return "there is white space around it, which trim: false keeps";
  const iso = new Reading();
  const isIso = readDateText(readIsoDatetime, text, iso) === undefined;
  if (kind === "time" && isIso) return "it has a date, so use DatetimeParser";
  if (kind === "time" && /^\d\d:\d\d[\d:.]{0,13}(?:Z|[+-]\d\d:?\d\d)$/i.test(text)) {
    return "a time of day cannot keep an offset";
  }
  const spellings = spellingsOf(text, kind);
  if (spellings.length === 0) {
    if (!isIso) return kind === "time" ? undefined : periodHint(text);
    return kind === "date" ? "it has a time of day, so use DatetimeParser" : "leave out formats to read ISO 8601";
  }
  const advice = `set formats: ${spellings.map(quote).join(" or ")}`;
  if (spellings[0]!.includes("%y")) {
    return `the year has two digits, so ${advice} to read it as 1969 to 2068, and twoDigitYearStart for other years`;
  }
  if (kind === "date" && spellings[0]!.includes("%M")) return `use DatetimeParser, or ${advice} to drop the time`;
  return spellings.length > 1 ? `${advice}, whichever is meant` : `${advice} to accept it`;
}
