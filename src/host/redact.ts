import { ErrorCode } from "../core/error_code.ts";
import { expectationOf } from "../core/fault.ts";
import { createIssue, type Issue, NO_CONTEXT } from "../core/issue.ts";

/**
 * The issues with nothing left in them that came from the input. Searching for the secret would miss it once a step had
 * transformed it, so this keeps only what is known to be safe. Paths go, since a dict's keys are input too.
 */
export function redact(issues: readonly Issue[]): Issue[] {
  const hidden = issues.map((issue) => {
    const { code, context } = ruleOf(issue);
    const got = issue.message.endsWith(", got nothing") ? "nothing" : "a hidden value";
    return createIssue(code, `Expected ${expectationOf(context) ?? "a valid value"}, got ${got}`, context);
  });
  return [...new Map(hidden.map((issue) => [`${issue.code} ${issue.message}`, issue])).values()];
}

/** A built-in context holds the rule's parameters only. A user's own may hold anything. */
function ruleOf({ code, context }: Pick<Issue, "code" | "context">): Pick<Issue, "code" | "context"> {
  if (code === "CUSTOM_ERROR" || !Object.hasOwn(ErrorCode, code)) return { code: "CUSTOM_ERROR", context: NO_CONTEXT };
  if (code === "NO_ALTERNATIVE" && Array.isArray(context?.alternatives)) {
    return { code, context: { alternatives: context.alternatives.map((item) => ruleOf({ ...item })) } };
  }
  return { code, context: expectationOf(context) === undefined ? NO_CONTEXT : context };
}
