// Counts of days and seconds as ISO 8601, without a Temporal value for each cell.
import { Cache } from "../../parsers/dates/cache.ts";
import { dayAt } from "../../parsers/dates/calendar.ts";

/** The days of 0000-01-01 and 9999-12-31, counted from 1970. */
const FIRST_DAY = -719_528;
const LAST_DAY = 2_932_896;

const days = /* @__PURE__ */ new Cache<string>();
const TWO_DIGITS = /* @__PURE__ */ Array.from({ length: 60 }, (_, number) => String(number).padStart(2, "0"));

/** Undefined outside the years that a date may have. */
export function isoDate(epochDay: number): string | undefined {
  if (!(epochDay >= FIRST_DAY && epochDay <= LAST_DAY)) return undefined;
  const known = days.get(epochDay);
  if (known !== undefined) return known;
  const { year, month, day } = dayAt(epochDay);
  return days.set(epochDay, `${String(year).padStart(4, "0")}-${TWO_DIGITS[month]}-${TWO_DIGITS[day]}`);
}

/** The hours may pass 23. */
export function isoTime(seconds: number, nanoseconds: number): string {
  const hours = Math.floor(seconds / 3600);
  const minutes = TWO_DIGITS[Math.floor(seconds / 60) % 60];
  return `${TWO_DIGITS[hours] ?? hours}:${minutes}:${TWO_DIGITS[seconds % 60]}${fraction(nanoseconds)}`;
}

export function isoDuration(seconds: number, nanoseconds: number): string {
  return `PT${Math.floor(seconds / 3600)}H${Math.floor(seconds / 60) % 60}M${seconds % 60}${fraction(nanoseconds)}S`;
}

function fraction(nanoseconds: number): string {
  if (nanoseconds === 0) return "";
  let length = 9;
  for (let rest = nanoseconds; rest % 10 === 0; rest /= 10) length--;
  return `.${String(1e9 + nanoseconds).slice(1, length + 1)}`;
}
