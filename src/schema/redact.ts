import { ErrorCode } from "../core/error_code.ts";
import { expectationOf, Fault, reported } from "../core/fault.ts";
import { createIssue, fixedMessages, type Issue, NO_CONTEXT } from "../core/issue.ts";
import { Warned } from "../core/warned.ts";

type Rule = Pick<Issue, "code" | "context">;

/**
 * The issues with nothing left in them that came from the input. Searching for the secret would miss it once a step had
 * transformed it, so this keeps only what is known to be safe. Paths go, since a dict's keys are input too.
 */
export function redact(issues: readonly Issue[]): Issue[] {
  const hidden = issues.map((issue) => {
    const { code, context } = safeRule(issue);
    if (fixedMessages.has(issue)) {
      const kept = createIssue(code, issue.message, context);
      fixedMessages.add(kept);
      return kept;
    }
    const wanted = new Set(
      (alternativesOf({ code, context }) ?? [{ context }]).map((rule) =>
        expectationOf(rule.context) ?? "a valid value"
      ),
    );
    const got = issue.message.endsWith(", got nothing") ? "nothing" : "a hidden value";
    return createIssue(code, `Expected ${[...wanted].join(" or ")}, got ${got}`, context);
  });
  return [...new Map(hidden.map((issue) => [`${issue.code} ${issue.message}`, issue])).values()];
}

/** The outcome, with its issues or its warnings redacted. */
export function redacted(outcome: unknown): unknown {
  if (Warned.is(outcome)) return new Warned(outcome.value, redact(outcome.warnings));
  return Fault.is(outcome) ? reported(redact(outcome.issues()), outcome.undecided) : outcome;
}

/** A built-in context holds the rule's parameters only. A user's own may hold anything. */
function safeRule({ code, context }: Rule): Rule {
  if (code === "CUSTOM_ERROR" || !Object.hasOwn(ErrorCode, code)) return { code: "CUSTOM_ERROR", context: NO_CONTEXT };
  const alternatives = alternativesOf({ code, context })?.map((rule) => safeRule({ ...rule }));
  if (alternatives !== undefined) return { code, context: { alternatives } };
  return { code, context: expectationOf(context) === undefined ? NO_CONTEXT : context };
}

function alternativesOf({ code, context }: Rule): Rule[] | undefined {
  return code === "NO_ALTERNATIVE" && Array.isArray(context?.alternatives) ? context.alternatives : undefined;
}
