import { kindOf } from "../../core/kinds.ts";
import { digitsBeyond, type Pattern, type SureText, whole } from "../../core/sure_text.ts";

/** Every day but 29 February, which takes arithmetic. */
const DAY = "\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
const HOUR = "(?:[01]\\d|2[0-3])";
const TIME = `${HOUR}:[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,9})?)?`;
const OFFSET = `(?:Z|[+-]${HOUR}:[0-5]\\d)`;

function daysBeyond(bound: unknown, side: "above" | "below"): Pattern | undefined {
  const isIsoDay = kindOf(bound) === "Temporal.PlainDate" && /^\d{4}-\d\d-\d\d$/.test(String(bound));
  return isIsoDay ? whole(...digitsBeyond(String(bound), side)) : undefined;
}

export const sureDates = (): SureText => ({
  patterns: [whole(DAY)],
  atLeast: (bound) => daysBeyond(bound, "above"),
  atMost: (bound) => daysBeyond(bound, "below"),
});

export const sureTimes = (): SureText => ({ patterns: [whole(TIME)] });

/** Where clocks change, a time without an offset may not exist. */
export const sureDatetimes = (needsOffset: boolean): SureText => ({
  patterns: [whole(`${DAY}[T ]${TIME}${OFFSET}${needsOffset ? "" : "?"}`)],
});
