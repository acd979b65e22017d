// The proleptic Gregorian calendar in plain arithmetic, so that judging a date builds nothing.

export const MONTHS: readonly string[] = /* @__PURE__ */
  "January February March April May June July August September October November December".split(" ");

export const WEEKDAYS: readonly string[] = /* @__PURE__ */ "Monday Tuesday Wednesday Thursday Friday Saturday Sunday"
  .split(" ");

export const SECONDS_PER_DAY = 86_400;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_528;

export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

function daysBeforeMonth(year: number, month: number): number {
  const afterLeapDay = month > 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return DAYS_BEFORE_MONTH[month - 1]! + (afterLeapDay ? 1 : 0);
}

export function daysInMonth(year: number, month: number): number {
  return daysBeforeMonth(year, month + 1) - daysBeforeMonth(year, month);
}

export function isRealDay({ year, month, day }: Day): boolean {
  return month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= daysInMonth(year, month));
}

export function dayOfYear({ year, month, day }: Day): number {
  return daysBeforeMonth(year, month) + day;
}

/** The day as the number YYYYMMDD, which orders days and is quick to make. */
export function packedDay({ year, month, day }: Day): number {
  return year * 10_000 + month * 100 + day;
}

/** Days since 1970-01-01, for a year from -400 on. */
export function epochDay(date: Day): number {
  const { year } = date;
  const leapDays = (year + 3 >> 2) - ((year + 499) / 100 | 0) + ((year + 799) / 400 | 0) + 3;
  return year * 365 + leapDays + dayOfYear(date) - 1 - DAYS_BEFORE_1970;
}

/** From 1 for Monday to 7 for Sunday. */
export function dayOfWeek(date: Day): number {
  return (epochDay(date) % 7 + 10) % 7 + 1;
}

/** The inverse of `epochDay`. */
export function dayAt(days: number): Day {
  // The guess is right, or a year too late.
  let year = Math.floor((days + DAYS_BEFORE_1970 + 1.5) / 365.2425);
  if (epochDay({ year, month: 1, day: 1 }) > days) year--;
  const earlierDays = days - epochDay({ year, month: 1, day: 1 });
  let month = (earlierDays >> 5) + 1;
  if (earlierDays >= daysBeforeMonth(year, month + 1)) month++;
  return { year, month, day: earlierDays - daysBeforeMonth(year, month) + 1 };
}
