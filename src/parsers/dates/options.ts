import { demand, demandTexts } from "../../core/options.ts";
import { quoteList } from "../../core/quote.ts";
import type { TemporalKind } from "./format.ts";

/** What a number counts: seconds or milliseconds since 1970 UTC, or a spreadsheet's days in one of its two systems. */
export type Epoch = "seconds" | "milliseconds" | "days-1900" | "days-1904";

/** How dates or times are written. */
export interface DateNotation {
  /**
   * One strptime pattern or several, of `%Y %y %m %d %e %j %b %B %a %A %H %I %p %M %S %f %z %%`. They replace the
   * default, ISO 8601.
   */
  formats?: string | readonly string[] | undefined;
  /** Reads numbers as well as ISO 8601, as Unix timestamps or a spreadsheet's serial numbers. Not with `formats`. */
  epoch?: Epoch | undefined;
  /** The first of the hundred years that `%y` covers. Defaults to 1969. */
  twoDigitYearStart?: number | undefined;
}

/** How datetimes are written, and where their clocks are. */
export interface DatetimeNotation extends DateNotation {
  /** The zone of text that has no offset: a name such as `"Europe/Paris"`, or an offset such as `"+05:30"`. */
  timeZone?: string | undefined;
}

export const DATE_OPTIONS = ["formats", "epoch", "twoDigitYearStart"] as const;
export const DATETIME_OPTIONS = ["formats", "epoch", "twoDigitYearStart", "timeZone"] as const;

const SERIAL_EPOCHS = ["days-1900", "days-1904"];
const LAST_YEAR_START = 9900;

export function demandYearStart(name: string, year: unknown): void {
  const isYear = Number.isInteger(year) && year as number >= 100 && year as number <= LAST_YEAR_START;
  demand(isYear, `${name} to be a full year from 100 to ${LAST_YEAR_START}, such as 1950`, year);
}

export interface DeclaredNotation extends DateNotation {
  readonly formats?: readonly string[];
}

/** Throws unless the options make sense, and gives the ones that are set. */
export function declaredDateNotation(
  { formats, epoch, twoDigitYearStart }: DateNotation,
  kind: TemporalKind,
): DeclaredNotation {
  const list = formats === undefined ? undefined : Object.freeze([formats].flat());
  if (list !== undefined) {
    demandTexts("formats", list);
    demand(list.length > 0, "formats to have at least one pattern", 0);
  }
  if (epoch !== undefined) {
    const epochs = kind === "time" ? SERIAL_EPOCHS : ["seconds", "milliseconds", ...SERIAL_EPOCHS];
    demand(epochs.includes(epoch), `epoch to be ${quoteList(epochs, "or")}`, epoch);
    demand(formats === undefined, "no formats beside epoch", formats);
  }
  if (twoDigitYearStart !== undefined) demandYearStart("twoDigitYearStart", twoDigitYearStart);
  return { ...list && { formats: list }, ...epoch && { epoch }, ...twoDigitYearStart && { twoDigitYearStart } };
}
