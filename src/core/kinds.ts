// Decimal and Temporal values are known by their tags, so that code which only meets them does not load them, and so
// that values from a polyfill or from another copy of a library count too.

/** `"Decimal"`, `"Temporal.PlainDate"`, `"Date"`, `"Set"` and so on; for a primitive, its `typeof`. Never throws. */
export function kindOf(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  if (value === null) return "null";
  try {
    return Object.prototype.toString.call(value).slice("[object ".length, -1);
  } catch {
    return "unreadable";
  }
}

/** The one way that a value is written: ISO 8601 for time, and every digit of a Decimal. */
export function canonicalText(value: unknown): string {
  switch (kindOf(value)) {
    case "Decimal":
      return (value as { toFixed(): string }).toFixed();
    case "Temporal.ZonedDateTime":
      return (value as Temporal.ZonedDateTime).toString({ timeZoneName: "never" });
    case "Date":
      return (value as Date).toISOString();
    default:
      return Object.is(value, -0) ? "-0" : String(value);
  }
}

/** A rule's parameter in a form that JSON keeps. */
export function jsonSafe(value: unknown): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" && Number.isFinite(value)) return value + 0;
  return Array.isArray(value) ? value.map(jsonSafe) : canonicalText(value);
}

/** Whether it is what a conversion gives when it fails: null, undefined, NaN, an invalid Date or a Decimal NaN. */
export function isNoValue(value: unknown): boolean {
  if (value === null || value === undefined) return true;
  try {
    return ["number", "Date", "Decimal"].includes(kindOf(value)) && Number.isNaN(Number(value));
  } catch {
    return false;
  }
}

/** Any object, arrays too, but no function. */
export function isObjectLike(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
