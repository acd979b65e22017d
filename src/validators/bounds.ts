import { type Check, check } from "../core/definition.ts";
import type { ErrorCode } from "../core/error_code.ts";
import { expected, type Fault } from "../core/fault.ts";
import type { Context, Message } from "../core/issue.ts";
import { canonicalText, jsonSafe, kindOf } from "../core/kinds.ts";
import { demand, demandCount } from "../core/options.ts";
import { countOf, quote } from "../core/quote.ts";
import { isDouble, isNumeric } from "./json_schema.ts";
import { compare, comparerTo } from "./order.ts";

export const showBound = (value: unknown): string =>
  kindOf(value) === "Temporal.ZonedDateTime" ? canonicalText(value) : quote(value);

interface Bounds {
  name: string;
  code: ErrorCode;
  what: string;
  low?: unknown;
  high?: unknown;
}

function boundsCheck({ name, code, what, ...bounds }: Bounds, message: Message<never> | undefined): Check {
  for (const bound of Object.values(bounds)) {
    demand(compare(bound, bound) === 0, "a bound that is a number, bigint, string, Decimal or Temporal value", bound);
  }
  const { low, high } = bounds;
  const context: Context = {
    ...low !== undefined && { minimum: jsonSafe(low) },
    ...high !== undefined && { maximum: jsonSafe(high) },
  };
  const outside = expected(code, what, { context, got: showBound }).withMessage(message);
  const unordered = expected("INVALID_TYPE", what, { context }).withMessage(message);
  const [compareToLow, compareToHigh] = [low, high].map((bound) => bound === undefined ? undefined : comparerTo(bound));

  function testAnyKind(value: unknown): Fault | undefined {
    const toLow = compareToLow?.(value) ?? 0;
    const toHigh = compareToHigh?.(value) ?? 0;
    return toLow >= 0 && toHigh <= 0 ? undefined : Number.isNaN(toLow + toHigh) ? unordered : outside;
  }

  const keywords: Check["keywords"] = (type) => {
    const finite = Object.entries(context).filter(([, bound]) => Math.abs(Number(bound)) !== Infinity);
    return isNumeric(type) && Object.values(context).every(isDouble) &&
      Object.fromEntries(finite.map(([name, bound]) => [name, Number(bound)]));
  };

  const least = low ?? -Infinity;
  const most = high ?? Infinity;
  const accepts = { kind: "range", low, high } as const;
  if (typeof least !== "number" || typeof most !== "number") {
    return { ...check(name, context, testAnyKind, keywords), accepts };
  }
  const test = (value: unknown): Fault | undefined => {
    if (typeof value !== "number") return testAnyKind(value);
    return value >= least && value <= most ? undefined : Number.isNaN(value) ? unordered : outside;
  };
  return { ...check(name, context, test, keywords), accepts };
}

export function minimumCheck(low: unknown, message?: Message<never>): Check {
  return boundsCheck({ name: "minimum", code: "BELOW_MINIMUM", what: `at least ${showBound(low)}`, low }, message);
}

export function maximumCheck(high: unknown, message?: Message<never>): Check {
  return boundsCheck({ name: "maximum", code: "ABOVE_MAXIMUM", what: `at most ${showBound(high)}`, high }, message);
}

export function betweenCheck(low: unknown, high: unknown, message?: Message<never>): Check {
  demand(compare(low, high) <= 0, `an upper bound of at least ${showBound(low)}`, high);
  const what = `a value from ${showBound(low)} to ${showBound(high)}`;
  return boundsCheck({ name: "between", code: "OUT_OF_RANGE", what, low, high }, message);
}

/** For a Decimal. Trailing zeros do not count. */
export function maxScaleCheck(maxScale: number, message?: Message<never>): Check {
  demandCount("maxScale", maxScale);
  const context = { maxScale };
  const fault = expected("TOO_MANY_DECIMALS", `at most ${countOf(maxScale, "decimal place")}`, { context })
    .withMessage(message);
  const test = (value: unknown): Fault | undefined =>
    (value as { decimalPlaces(): number }).decimalPlaces() <= maxScale ? undefined : fault;
  return { ...check("maxScale", context, test), accepts: { kind: "scale", most: maxScale } };
}
