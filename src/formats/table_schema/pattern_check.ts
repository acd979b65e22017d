import { type Check, check } from "../../core/definition.ts";
import { expected, type Fault } from "../../core/fault.ts";
import { demand } from "../../core/options.ts";
import { quote } from "../../core/quote.ts";
import { PYTHON_CLASSES, wholeValueRegex } from "./pattern_in.ts";
import { boundedMatcher } from "./regex/matcher.ts";

/** The constraint `pattern`. */
export function wholeValueCheck(pattern: unknown): Check {
  demand(typeof pattern === "string", "a regular expression as text", pattern);
  const matches = boundedMatcher(wholeValueRegex(pattern));
  const context = { pattern };
  const mismatch = expected("PATTERN_MISMATCH", `text that matches ${quote(pattern)} as a whole`, {
    context,
    hint: pythonHint(pattern),
  });
  const tooHard = expected("INPUT_TOO_LONG", `text that ${quote(pattern)} can judge within its limit of steps`, {
    context: { ...context, reason: "patternSteps" },
    hint: () => "set a simpler pattern",
    undecided: true,
  });
  function test(value: unknown): Fault | undefined {
    const outcome = matches(value as string);
    return outcome === undefined ? tooHard : outcome ? undefined : mismatch;
  }
  return { ...check("wholePattern", context, test), accepts: { kind: "tested text" } };
}

/** Says so where frictionless-py, which reads a pattern as Python does, would have passed the text. */
function pythonHint(pattern: string): (text: unknown) => string | undefined {
  let matchesInPython: ((text: string) => boolean | undefined) | undefined;
  return (text) => {
    const hasUnderscore = pattern.includes("\\w") && String(text).includes("_");
    if (!hasUnderscore && !pattern.includes("\\s")) return undefined;
    try {
      matchesInPython ??= boundedMatcher(wholeValueRegex(pattern, PYTHON_CLASSES));
    } catch {
      // A range such as [!-\s] has no meaning there.
      return undefined;
    }
    if (!matchesInPython(String(text))) return undefined;
    return hasUnderscore
      ? "set the pattern's \\w to [\\w_], as the specification's has no underscore, though that of frictionless-py has"
      : "set the pattern's \\s to [\\s\\p{Z}], as the specification's is ASCII, though that of frictionless-py is not";
  };
}
