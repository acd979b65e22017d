import { type Check, check } from "../core/definition.ts";
import { expected, type Fault } from "../core/fault.ts";
import type { Message } from "../core/issue.ts";
import { demand } from "../core/options.ts";
import { printable } from "../core/quote.ts";

/** A copy of the pattern, with its own `lastIndex`. A bad one throws a TypeError, like any other misuse. */
export function toRegExp(pattern: RegExp | string): RegExp {
  demand(pattern instanceof RegExp || typeof pattern === "string", "a regular expression", pattern);
  try {
    return new RegExp(pattern);
  } catch (cause) {
    throw new TypeError((cause as Error).message, { cause });
  }
}

/** A JSON Schema's patterns have the flag `u`, and no other. */
function isPortable(regex: RegExp): boolean {
  try {
    return new RegExp(regex, "u").unicode && !/[^dgu]/.test(regex.flags);
  } catch {
    return false;
  }
}

export function patternCheck(pattern: RegExp | string, message?: Message<never>): Check {
  const regex = toRegExp(pattern);
  const keepsState = regex.global || regex.sticky;
  const context = { pattern: regex.source, ...regex.flags !== "" && { flags: regex.flags } };
  const what = `text that matches ${printable(String(regex))}`;
  const mismatch = expected("PATTERN_MISMATCH", what, { context }).withMessage(message);
  const notText = expected("INVALID_TYPE", what, { context }).withMessage(message);
  function test(value: unknown): Fault | undefined {
    if (typeof value !== "string") return notText;
    if (keepsState) regex.lastIndex = 0;
    return regex.test(value) ? undefined : mismatch;
  }
  const keywords: Check["keywords"] = (type) => type === "string" && isPortable(regex) && { pattern: regex.source };
  return { ...check("pattern", context, test, keywords), accepts: { kind: "pattern", regex } };
}
