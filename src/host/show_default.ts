import { Fault } from "../core/fault.ts";
import { canonicalText, isObjectLike } from "../core/kinds.ts";
import { printable } from "../core/quote.ts";

/** A default as one would type it, for a prompt or a help text. Undefined where there is nothing to show. */
export function showDefault(value: unknown): string | undefined {
  if (value === undefined || value === null || Fault.is(value)) return undefined;
  const text = printable(textOf(value));
  return text === "" ? undefined : text;
}

function textOf(value: unknown): string {
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, textOf).join(",");
  if (isObjectLike(value) && [Object.prototype.toString, undefined].includes(value.toString)) {
    return Object.entries(value).map(([key, item]) => `${key}=${textOf(item)}`).join(",");
  }
  return canonicalText(value);
}
