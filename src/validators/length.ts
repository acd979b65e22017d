import { type Check, check } from "../core/definition.ts";
import type { ErrorCode } from "../core/error_code.ts";
import { expected, type Fault } from "../core/fault.ts";
import type { Message } from "../core/issue.ts";
import { demand, demandCount } from "../core/options.ts";
import { quote } from "../core/quote.ts";
import { codePointCount } from "../core/text.ts";

/** Code points of text, or items of a collection. */
function lengthOf(value: unknown): number | undefined {
  if (typeof value === "string") return codePointCount(value);
  try {
    if (Array.isArray(value) || value instanceof Uint8Array) return value.length;
    return value instanceof Set || value instanceof Map ? value.size : undefined;
  } catch {
    return undefined;
  }
}

function showLength(value: unknown): string {
  return typeof value === "string" ? `${lengthOf(value)} in ${quote(value)}` : String(lengthOf(value));
}

interface Lengths {
  minLength?: number;
  maxLength?: number;
}

export function lengthCheck(lengths: Lengths, message?: Message<never>): Check {
  for (const [name, length] of Object.entries(lengths)) demandCount(name, length);
  const { minLength = 0, maxLength = Infinity } = lengths;
  demand(minLength <= maxLength, `a maximum length of at least ${minLength}`, maxLength);
  const context = { ...lengths };
  const fault = (code: ErrorCode, what: string): Fault =>
    expected(code, `a length of ${what}`, { context, got: showLength }).withMessage(message);
  const short = fault("TOO_SHORT", `at least ${minLength}`);
  const long = fault("TOO_LONG", `at most ${maxLength}`);
  const noLength = expected("INVALID_TYPE", "text or a collection", { context }).withMessage(message);

  function testByCounting(value: unknown): Fault | undefined {
    const length = lengthOf(value);
    return length === undefined ? noLength : length < minLength ? short : length > maxLength ? long : undefined;
  }

  // A code point is one or two code units, so most text passes uncounted.
  const surelyFits = (units: number): boolean => units <= maxLength && units >= 2 * minLength - 1;
  const test = (value: unknown): Fault | undefined =>
    typeof value === "string" && surelyFits(value.length) ? undefined : testByCounting(value);
  const keywords: Check["keywords"] = (type) =>
    type === "string" ? context : type === "array" && { minItems: lengths.minLength, maxItems: lengths.maxLength };
  return {
    ...check("length", context, test, keywords),
    accepts: { kind: "length", least: minLength, most: maxLength },
  };
}

export function nonEmptyCheck(message?: Message<never>): Check {
  const blank = expected("EMPTY_STRING", "a value", { got: () => "blank text" }).withMessage(message);
  const notText = expected("INVALID_TYPE", "text", { context: { type: "string" } }).withMessage(message);
  return check("nonEmptyString", {}, (value) => {
    return typeof value !== "string" ? notText : value.trim() === "" ? blank : undefined;
  }, (type) => type === "string" && { pattern: "\\S" });
}
