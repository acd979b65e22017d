// A column in which most values are dates or times.
import { quote } from "../../../core/quote.ts";
import { dayAt, epochDay, SECONDS_PER_DAY } from "../../../parsers/dates/calendar.ts";
import { namesDate } from "../../words.ts";
import { candidateFormats, type DateFormat, formatsOf, isDateLike, ISO, secondsIn } from "./date_reading.ts";
import { type Measured, outlierRule } from "./outliers.ts";
import { type Rule, type Support, type Suspicion, suspicion } from "./suspicion.ts";
import { commonest, type Counted, evenSample, groupBy, isRare, totalOf } from "./values.ts";

export interface DateType extends Support {
  readonly kind: "date" | "time" | "datetime";
  /** The formats of the values that are not suspect, commonest first. Undefined for ISO 8601. */
  readonly formats: string[] | undefined;
  readonly rule: Rule;
}

const LEAST_DATES = 4;
/** The first and last days of calendars, databases and spreadsheets. */
const STAND_INS =
  "1-1-1 1753-1-1 1800-1-1 1899-12-30 1899-12-31 1900-1-1 1901-1-1 1904-1-1 1969-12-31 1970-1-1 2099-12-31 2999-12-31 9999-1-1 9999-9-9 9999-12-31";
const SPREADSHEET_EPOCH = { year: 1899, month: 12, day: 30 };

function standInDays(): Set<number> {
  return new Set(
    STAND_INS.split(" ").map((date) => {
      const [year, month, day] = date.split("-").map(Number) as [number, number, number];
      return epochDay({ year, month, day });
    }),
  );
}

/** Formats are tried on so many of a column's values. */
const MOST_TRIED = 5000;

/** The readings of the values in the one order of day, month and year that takes most of them. */
function usualFormats(values: readonly Counted[], candidates: readonly DateFormat[]): DateFormat[] {
  const orders = [...new Set(candidates.map(({ datePart }) => datePart))]
    .map((datePart) => candidates.filter((format) => format.datePart === datePart));
  if (orders.length < 2) return orders[0] ?? [];
  const sample = evenSample(values, MOST_TRIED);
  const fits = orders.map((formats) => totalOf(sample.filter(({ text }) => typeof readIn(text, formats) === "number")));
  return orders[fits.indexOf(Math.max(...fits))]!;
}

/** In whichever of the formats. */
function areMostDates(values: readonly Counted[], formats: readonly DateFormat[]): boolean {
  const sample = evenSample(values, MOST_TRIED);
  return totalOf(sample.filter(({ text }) => typeof readIn(text, formats) === "number")) >= 0.7 * totalOf(sample);
}

/** The seconds, or `"impossible"` for text that has the look of one of the formats. */
function readIn(text: string, formats: readonly DateFormat[]): number | "impossible" | undefined {
  let hasLook = false;
  for (const format of formats) {
    const seconds = secondsIn(text, format);
    if (typeof seconds === "number") return seconds;
    hasLook ||= seconds !== "shape";
  }
  return hasLook ? "impossible" : undefined;
}

/** How the time of day is written, apart from seconds and offsets, which come and go. Empty if there is none. */
function clockOf(text: string): string {
  const half = /\d(\s?[ap]\.?m\.?)/i.exec(text)?.[1];
  if (half !== undefined) return half.replace(/p/, "a").replace(/P/, "A");
  return !text.includes(":") ? "" : /\dT\d/.test(text) ? "T" : "24";
}

function serialAmong(text: string, dates: readonly Measured[], support: Support): Suspicion | undefined {
  if (!/^\d{5}(?:\.\d+)?$/.test(text)) return undefined;
  const days = epochDay(SPREADSHEET_EPOCH) + Math.floor(Number(text));
  if (Math.abs(days - dates[0]!.value) > 100 * 365) return undefined;
  const { year, month, day } = dayAt(days);
  const suggestion = [year, month, day].map((part) => String(part).padStart(2, "0")).join("-");
  const claim = `may be a spreadsheet's serial for ${suggestion}`;
  return suspicion("DAMAGED_VALUE", claim, support, "values are dates", { damage: "serial", suggestion });
}

/** `unseen` is how many different values the column has for each of these. */
export function learnDates(values: readonly Counted[], header: string, unseen: number): DateType | undefined {
  const candidates = candidateFormats(values, namesDate(header));
  const formats = usualFormats(values, candidates);
  if (formats.length === 0) return undefined;
  const isTime = formats[0]!.datePart === "";
  const total = totalOf(values);
  const dates: Measured[] = [];
  let impossible = 0;
  for (const { text, count } of values) {
    const seconds = readIn(text, formats);
    if (typeof seconds === "number") dates.push({ text, count, value: seconds / SECONDS_PER_DAY });
    else if (seconds === "impossible") impossible += count;
  }
  const support = { matching: totalOf(dates), total };
  if (support.matching < LEAST_DATES) return undefined;
  if (support.matching < 0.35 * total && !areMostDates(values, candidates)) return undefined;
  // Minutes and seconds, such as 25:30, look like times, and versions such as 1.13.20 like dates.
  const isDoubtful = isTime ? dates.every(({ text }) => clockOf(text) === "24") : formats[0]!.datePart.endsWith(".%y");
  if (isDoubtful && !isRare(impossible, total, 0.01, 10)) return undefined;

  const clocks = groupBy(dates, ({ text }) => clockOf(text));
  const usual = clocks[0]!;
  const hasMidnights = usual.values.some(({ value }) => Number.isInteger(value));
  const isUsual = (text: string): boolean => {
    const clock = clockOf(text);
    // Some programs leave out a time of midnight.
    return clock === usual.key || clock === "" && !hasMidnights;
  };
  const standIns = standInDays();
  const outliers = isTime
    ? undefined
    : outlierRule(dates, { isStandIn: (days) => standIns.has(Math.floor(days)), unseen });

  const [noun, example] = [isTime ? "time" : "date", commonest(usual.values).text];
  const habit = `values are ${noun}s`;
  const notDate = suspicion("UNUSUAL_TYPE", `is not a ${noun}`, support, habit, { type: noun });
  const unreal = suspicion("UNUSUAL_TYPE", `is not a real ${noun}`, support, `${habit} like ${quote(example)}`, {
    type: noun,
  });
  const otherFormat = suspicion(
    "UNUSUAL_FORMAT",
    "has another format",
    { matching: usual.count, total },
    `${habit} like ${quote(example)}`,
    { example },
  );
  const rule: Rule = (text) => {
    const seconds = readIn(text, formats);
    if (typeof seconds === "number") return isUsual(text) ? outliers?.(seconds / SECONDS_PER_DAY) : otherFormat;
    if (isDateLike(text) && formatsOf(text).length > 0) return otherFormat;
    if (seconds === "impossible") return unreal;
    return (isTime ? undefined : serialAmong(text, dates, support)) ?? notDate;
  };
  const used = formats.filter((format) => usual.values.some(({ text }) => typeof secondsIn(text, format) === "number"));
  return {
    kind: isTime ? "time" : usual.key === "" ? "date" : "datetime",
    ...support,
    formats: formats[0]!.format === ISO ? undefined : used.map(({ format }) => format),
    rule,
  };
}
