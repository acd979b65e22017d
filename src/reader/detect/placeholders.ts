import { usualCases } from "../../core/text.ts";

const WORDS = "na n/a #n/a n.a. null nil none nan undefined unknown missing tbd \\n - -- --- – — ? ?? ??? . .. ...";

const PLACEHOLDERS: ReadonlySet<string> = /* @__PURE__ */ new Set(/* @__PURE__ */ WORDS.split(" ").flatMap(usualCases));

/** Whether the text is one of the usual stand-ins for a missing value. */
export function isPlaceholder(text: string): boolean {
  return text.length <= "undefined".length && (PLACEHOLDERS.has(text) || text === "NaN" || text === "NaT");
}
