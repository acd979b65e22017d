import { expected } from "../../core/fault.ts";
import { kindOf } from "../../core/kinds.ts";
import { demand } from "../../core/options.ts";
import { dateType } from "../../parsers/dates/date.ts";
import { MAX_DATE_LENGTH } from "../../parsers/dates/date_faults.ts";
import { datetimeType } from "../../parsers/dates/datetime.ts";
import type { Reader } from "../../parsers/dates/reading.ts";
import { temporal } from "../../parsers/dates/temporal.ts";
import { timeType } from "../../parsers/dates/time.ts";
import type { TemporalForm } from "../../parsers/form.ts";
import { limitedType } from "../../parsers/limited_type.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import type { Properties } from "./descriptor.ts";

/** Each type by its patterns, and the one form that the specification allows without any. */
const CLOCK_TYPES = {
  date: {
    typeOf: (formats?: string): ValueType => dateType({ formats }),
    form: /^\d{4}-\d\d-\d\d$/,
    what: "a date such as 2024-01-31",
  },
  time: {
    typeOf: (formats?: string): ValueType => timeType({ formats }),
    form: /^\d\d:\d\d:\d\d(?:\.\d+)?$/,
    what: "a time such as 14:30:00",
  },
  datetime: {
    typeOf: (formats?: string): ValueType => datetimeType({ formats }, "UTC"),
    form: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d(?::?\d\d)?)?$/,
    what: "a datetime such as 2024-01-31T14:30:00Z",
  },
};

/** Only the format `any` leaves the spelling to detection. */
export function clockFieldType(kind: keyof typeof CLOCK_TYPES, { format = "default" }: Properties): ValueType {
  demand(typeof format === "string", "format to be text", format);
  const { typeOf, form, what } = CLOCK_TYPES[kind];
  const pattern = format.replace(/^fmt:/, "");
  if (pattern !== "default") return typeOf(pattern === "any" ? undefined : pattern);
  const { withFormats: _, verify: __, ...iso } = typeOf();
  const otherForm = expected("INVALID_FORMAT", what, {
    context: { type: kind },
    hint: () => "set the field's format for another spelling",
  });
  return {
    ...iso,
    read: (text, start, end) => form.test(text.slice(start, end)) ? iso.read(text, start, end) : otherForm,
    form: strictForm(iso.form as TemporalForm),
  };
}

/** Leaves to `read` the ISO text that the specification's form may not allow. */
function strictForm(iso: TemporalForm): TemporalForm {
  if (iso.kind === "date") return iso;
  const clockOffset = iso.kind === "time" ? 0 : "2024-01-31T".length;
  const reader: Reader = (bytes, start, end, into) => {
    const flaw = iso.reader(bytes, start, end, into);
    const is = (at: number, sign: string): boolean => at < end && bytes[at] === sign.charCodeAt(0);
    const clock = start + clockOffset;
    const hasSeconds = (clockOffset === 0 || is(clock - 1, "T")) && is(clock + 5, ":") && !is(clock + 8, ",");
    const hasUsualOffset = into.offset === undefined || is(end - 1, "Z") || is(end - 3, ":");
    return hasSeconds && hasUsualOffset ? flaw : "shape";
  };
  return { ...iso, reader };
}

/** A type of XML Schema whose values Temporal has too. `build` throws for one that does not exist. */
function formedType(
  name: string,
  what: string,
  kind: string,
  form: RegExp,
  build: (parts: string[]) => unknown,
): ValueType {
  const malformed = expected("INVALID_FORMAT", what, { context: { type: name } });
  const wrongType = expected("INVALID_TYPE", what, { context: { type: name } });
  function read(text: string): unknown {
    const parts = form.exec(text);
    try {
      return parts === null ? malformed : build(parts);
    } catch {
      return malformed;
    }
  }
  return limitedType(name, MAX_DATE_LENGTH, read, (input) => {
    if (kindOf(input) !== kind) return wrongType;
    return typeof input === "number" ? read(yearText(input)) : read(String(input));
  });
}

const yearText = (year: number): string => `${year < 0 ? "-" : ""}${String(Math.abs(year)).padStart(4, "0")}`;

export function yearType(): ValueType {
  const form = /^(-?(?:\d{4}|[1-9]\d{4,14}))(?:Z|[+-]\d\d:\d\d)?$/;
  return {
    ...formedType("year", "a year such as 2024", "number", form, ([, year]) => Number(year) + 0),
    spell: yearText,
  };
}

export function yearMonthType(): ValueType {
  const form = /^(-?(?:\d{4}|[1-9]\d{4,5}))-(\d\d)(?:Z|[+-]\d\d:\d\d)?$/;
  const build = ([, year, month]: string[]): unknown => new temporal.PlainYearMonth(Number(year), Number(month));
  return {
    ...formedType("yearmonth", "a month such as 2024-01", "Temporal.PlainYearMonth", form, build),
    spell: ({ year, month }: Temporal.PlainYearMonth) => `${yearText(year)}-${String(month).padStart(2, "0")}`,
  };
}

export function durationType(): ValueType {
  const form = /^-?P(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?$/;
  const build = ([text]: string[]): unknown => temporal.Duration.from(text!);
  return formedType("duration", "a duration such as P1DT12H", "Temporal.Duration", form, build);
}

/** XML Schema orders two durations only if they stand in that order from each of these days. */
const STARTING_DAYS = ["1696-09-01", "1697-02-01", "1903-03-01", "1903-07-01"];

/** How one duration compares with another, from each starting day. NaN beyond Temporal's range. */
export function durationOrders(a: unknown, b: unknown): number[] {
  try {
    return STARTING_DAYS.map((relativeTo) =>
      temporal.Duration.compare(a as Temporal.Duration, b as Temporal.Duration, { relativeTo })
    );
  } catch {
    return [NaN];
  }
}
