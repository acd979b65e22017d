import type { Fault } from "../../core/fault.ts";
import { kindOf } from "../../core/kinds.ts";
import { digitsBeyond, literal, type Pattern, type SureText, whole } from "../../core/sure_text.ts";

type Formats = readonly string[] | undefined;

/** Months, and days that they have: all but 29 February, which takes arithmetic. */
const MONTH_DAYS = [
  ["0[1-9]|1[0-2]", "0[1-9]|1\\d|2[0-8]"],
  ["0[13-9]|1[0-2]", "29|30"],
  ["0[13578]|1[02]", "31"],
] as const;
const ISO_DATE = "%Y-%m-%d";
const HOUR = "(?:[01]\\d|2[0-3])";

const daysIn = (format: string): string[] =>
  MONTH_DAYS.map(([months, days]) =>
    literal(format).replace("%Y", "\\d{4}").replace("%m", `(?:${months})`).replace("%d", `(?:${days})`)
  );

const time = (): string => `${HOUR}:[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,9})?)?`;

function daysBeyond(bound: unknown, side: "above" | "below"): Pattern | undefined {
  const isIsoDay = kindOf(bound) === "Temporal.PlainDate" && /^\d{4}-\d\d-\d\d$/.test(String(bound));
  return isIsoDay ? whole(...digitsBeyond(String(bound), side)) : undefined;
}

/** Knows one format of numbers alone, and bounds only in ISO text. */
export function sureDates(formats: Formats, invalid: Fault): SureText | undefined {
  const [format = ISO_DATE, ...others] = formats ?? [];
  if (others.length > 0 || !/^(?:%[Ymd][-/.]?){3}$/.test(format)) return undefined;
  const patterns = [whole(...daysIn(format))];
  if (format !== ISO_DATE) return { patterns };
  // A declared format also takes fewer digits.
  const anyDay = formats === undefined ? whole(...daysIn(ISO_DATE), "\\d{4}-02-29") : undefined;
  return {
    patterns,
    refusals: [{ pattern: anyDay, isNegated: true, fault: invalid }],
    atLeast: (bound) => daysBeyond(bound, "above"),
    atMost: (bound) => daysBeyond(bound, "below"),
  };
}

export function sureTimes(formats: Formats): SureText | undefined {
  return formats === undefined ? { patterns: [whole(time())] } : undefined;
}

/** Where clocks change, a time without an offset may not exist. */
export function sureDatetimes(formats: Formats, needsOffset: boolean): SureText | undefined {
  if (formats !== undefined) return undefined;
  const offset = `(?:Z|[+-]${HOUR}:[0-5]\\d)${needsOffset ? "" : "?"}`;
  return { patterns: [whole(`(?:${daysIn(ISO_DATE).join("|")})[T ]${time()}${offset}`)] };
}
