import { usualCases } from "../../core/text.ts";

const WORDS = "na n/a #n/a n.a. null nil none nan undefined unknown missing tbd \\n - -- --- – — ? ?? ??? . .. ...";

export const PLACEHOLDERS: ReadonlySet<string> =
  /* @__PURE__ */ (() => new Set([...WORDS.split(" ").flatMap(usualCases), "NaN", "NaT"]))();

/** Whether the text is one of the usual stand-ins for a missing value. */
export function isPlaceholder(text: string): boolean {
  return text.length <= "undefined".length && PLACEHOLDERS.has(text);
}
