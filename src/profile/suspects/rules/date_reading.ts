// Reads dates and times in whichever of the usual formats a column's values suggest.
import { epochDay, SECONDS_PER_DAY } from "../../../parsers/dates/calendar.ts";
import { formatReader } from "../../../parsers/dates/format_reader.ts";
import { readIsoDatetime } from "../../../parsers/dates/iso.ts";
import { type Flaw, readDateText, type Reader, Reading } from "../../../parsers/dates/reading.ts";
import { spellingsOf } from "../../../parsers/dates/spellings.ts";
import { type Counted, evenSample, groupBy, totalOf } from "./values.ts";

export const ISO = "ISO 8601";
const PACKED = "%Y%m%d";

const LONGEST_DATE = 48;
const MOST_LOOKS = 24;
const TRIED_PER_LOOK = 4;
const DATE_LIKE = /\d[-/.:]\d\d?[-/.]\d|\d:\d\d|\d ?[ap]\.?m\b|\d[ -]?[a-z]{3,9}[ -]?\d|[a-z]{3} \d\d?,? \d/i;

/** A format, and the part of it that is the date. A time has none. */
export interface DateFormat {
  readonly format: string;
  readonly datePart: string;
  readonly read: Reader;
}

const reading = /* @__PURE__ */ new Reading();

export const isDateLike = (text: string): boolean => text.length <= LONGEST_DATE && DATE_LIKE.test(text);

/** Seconds since 1970, or since midnight, as the text shows them. */
export function secondsIn(text: string, { read, datePart }: DateFormat): number | Flaw {
  const flaw = readDateText(read, text, reading);
  if (flaw !== undefined && flaw !== "leapSecond" && flaw !== "precision") return flaw;
  return (datePart === "" ? 0 : epochDay(reading) * SECONDS_PER_DAY) + reading.secondOfDay;
}

function toFormat(format: string): DateFormat {
  if (format === ISO) return { format, datePart: ISO, read: readIsoDatetime };
  const datePart = format.replace(/(?:^|[ T])%[HI].*/, "");
  return { format, datePart, read: formatReader(format, datePart === "" ? "time" : "datetime") };
}

/** The formats in which the text is a real date or time. */
export function formatsOf(text: string): string[] {
  if (readDateText(readIsoDatetime, text, reading) === undefined) return [ISO];
  const times = spellingsOf(text, "time").filter((format) => /[:p]/.test(format));
  return times.length > 0 ? times : spellingsOf(text, "datetime");
}

/** The formats that the column's values have, with day and month both ways round. None if few look like dates. */
export function candidateFormats(values: readonly Counted[], mayBePacked: boolean): DateFormat[] {
  const dates = values.filter(({ text }) => isDateLike(text) || mayBePacked && /^\d{8}$/.test(text));
  if (totalOf(dates) <= totalOf(values) / 2) return [];
  const looks = groupBy(
    evenSample(dates, 2000),
    ({ text }) => text.replace(/\d/g, "9").replace(/[a-z]+/gi, "a"),
  );
  const formats = looks.slice(0, MOST_LOOKS).flatMap(({ values }) =>
    values.slice(0, TRIED_PER_LOOK).flatMap(({ text }) => formatsOf(text))
  ).filter((format) => mayBePacked || format !== PACKED);
  const swapped = formats.map((format) => format.replace(/^%([dm])([-/.])%([dm])/, "%$3$2%$1"));
  return [...new Set([...formats, ...swapped])].map(toFormat);
}
