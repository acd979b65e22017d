import { expected, type Fault } from "../../core/fault.ts";
import { kindOf } from "../../core/kinds.ts";
import type { Maybe } from "../../core/maybe.ts";
import { parseAs, type ParserOptions, type ValueType } from "../value_type.ts";
import { DATE_TOO_LONG, MAX_DATE_LENGTH } from "./date_faults.ts";
import { temporal } from "./temporal.ts";

/** From the largest down: a Duration's field, its nanoseconds, and its other names. */
const UNITS: readonly (readonly [field: string, size: bigint, ...names: string[]])[] = [
  ["weeks", 604_800_000_000_000n, "w", "week"],
  ["days", 86_400_000_000_000n, "d", "day"],
  ["hours", 3_600_000_000_000n, "h", "hr", "hrs", "hour"],
  ["minutes", 60_000_000_000n, "m", "min", "mins", "minute"],
  ["seconds", 1_000_000_000n, "s", "sec", "secs", "second"],
  ["milliseconds", 1_000_000n, "ms", "millisecond"],
  ["microseconds", 1_000n, "us", "\u00b5s", "\u03bcs", "microsecond"],
  ["nanoseconds", 1n, "ns", "nanosecond"],
];

const invalid = (hint: (text: string) => string | undefined): Fault =>
  expected("INVALID_FORMAT", "a duration such as 1h 30m or PT1H30M", {
    context: { type: "duration" },
    hint: (input) => hint(String(input)),
  });

const MALFORMED = /* @__PURE__ */ invalid((text) =>
  /^[\d.:]+$/.test(text) ? "each number needs a unit: w, d, h, m, s, ms, us or ns" : undefined
);
const DISORDERED = /* @__PURE__ */ invalid(() => "give each unit once, from the largest to the smallest");
const MONTHS_OR_MINUTES = /* @__PURE__ */ invalid(() => "write m for minutes, or P1M for a month");
const TOO_FINE = /* @__PURE__ */ invalid(() => "Temporal holds nothing finer than a nanosecond");
const NEGATIVE = /* @__PURE__ */ expected("OUT_OF_RANGE", "a duration that is not negative", {
  context: { type: "duration", reason: "negative" },
});
const TOO_LARGE = /* @__PURE__ */ expected("OUT_OF_RANGE", "a duration that Temporal can hold", {
  context: { type: "duration" },
});
const WRONG_TYPE = /* @__PURE__ */ expected("INVALID_TYPE", "a duration", { context: { type: "duration" } });

/** A Duration with weeks has no total without a starting date, so they become days. */
function withoutWeeks(duration: Temporal.Duration): Temporal.Duration {
  return duration.weeks === 0 ? duration : duration.with({ weeks: 0, days: duration.days + duration.weeks * 7 });
}

function readIso(text: string): Temporal.Duration | Fault {
  try {
    return withoutWeeks(temporal.Duration.from(text));
  } catch {
    return MALFORMED;
  }
}

/** Units stay as written. A fraction goes exactly into the smaller ones. */
function readTerms(text: string): Temporal.Duration | Fault {
  const term = /(\d{0,200})(?:\.(\d{1,200}))?\s{0,200}([a-zA-Z\u00b5\u03bc]{1,12})\s{0,200}/y;
  const amounts = UNITS.map(() => 0n);
  for (let previous = -1; term.lastIndex < text.length;) {
    const [, whole = "", fraction = "", name = ""] = term.exec(text) ?? [];
    const unit = UNITS.findIndex((names) => names.includes(name.toLowerCase()));
    if (unit < 0 || whole + fraction === "") return MALFORMED;
    if (name === "M") return MONTHS_OR_MINUTES;
    if (unit <= previous) return DISORDERED;
    previous = unit;
    const scale = 10n ** BigInt(fraction.length);
    let rest = BigInt(whole + fraction) * UNITS[unit]![1];
    if (rest % scale !== 0n) return TOO_FINE;
    rest /= scale;
    for (let index = unit; rest > 0n; rest %= UNITS[index++]![1]) amounts[index]! += rest / UNITS[index]![1];
  }
  if (amounts.some((amount) => amount > Number.MAX_SAFE_INTEGER)) return TOO_LARGE;
  try {
    return withoutWeeks(new temporal.Duration(0, 0, ...amounts.map(Number)));
  } catch {
    return TOO_LARGE;
  }
}

const DURATION: ValueType<Temporal.Duration> = {
  name: "duration",
  params: {},
  read(text, start, end): Temporal.Duration | Fault {
    if (end - start > MAX_DATE_LENGTH) return DATE_TOO_LONG;
    const span = text.slice(start, end);
    if (/^-[\d.p]/i.test(span)) return NEGATIVE;
    return /^p/i.test(span) ? readIso(span) : readTerms(span);
  },
  admit(input): Temporal.Duration | Fault {
    if (kindOf(input) !== "Temporal.Duration") return WRONG_TYPE;
    try {
      const duration = withoutWeeks(temporal.Duration.from(input as Temporal.Duration));
      return duration.sign < 0 ? NEGATIVE : duration;
    } catch {
      // An object that only carries a Duration's tag.
      return WRONG_TYPE;
    }
  },
};

/**
 * Reads a length of time that is not negative: `1h 30m`, `1.5h`, `500ms`, `2w` (14 days) or ISO 8601's `PT1H30M`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers } from "@tamis/tamis";
 *
 * assert.equal(parsers.parseDuration("1.5h").unwrap().total("minutes"), 90);
 * ```
 */
export function parseDuration(input: unknown, options?: ParserOptions): Maybe<Temporal.Duration> {
  return parseAs(DURATION, input, options);
}
