import { ErrorCode } from "../core/error_code.ts";
import { type Context, createIssue, type Issue, NO_CONTEXT } from "../core/issue.ts";
import { HOUSE_WORDS } from "./house_words.ts";

const GOT = ", got ";
const TOKEN = /[\p{L}\p{N}-]+|[^ ]/gu;

/**
 * The issues with nothing left in them that came from the input. Searching for the secret would miss it once a step had
 * transformed it, so this keeps only what is known to be safe. Paths go, since a dict's keys are input too.
 */
export function redact(issues: readonly Issue[]): Issue[] {
  const hidden = issues.map((issue) => {
    const { code, context } = ruleOf(issue);
    const got = issue.message.endsWith(`${GOT}nothing`) ? "nothing" : "a hidden value";
    return createIssue(code, `${openingOf(issue.message, context) ?? "Expected a valid value"}${GOT}${got}`, context);
  });
  return [...new Map(hidden.map((issue) => [`${issue.code} ${issue.message}`, issue])).values()];
}

/** A built-in context is frozen, and holds the rule's parameters only. A user's own may hold anything. */
function ruleOf({ code, context }: Pick<Issue, "code" | "context">): Pick<Issue, "code" | "context"> {
  if (code === "CUSTOM_ERROR" || !Object.hasOwn(ErrorCode, code)) return { code: "CUSTOM_ERROR", context: NO_CONTEXT };
  if (code === "NO_ALTERNATIVE" && Array.isArray(context?.alternatives)) {
    return { code, context: { alternatives: context.alternatives.map((item) => ruleOf({ ...item })) } };
  }
  return { code, context: typeof context === "object" && context && Object.isFrozen(context) ? context : NO_CONTEXT };
}

/**
 * The `Expected X` of a message. A user's message can have that form too, with the value in `X`, so `X` is kept only if
 * it consists of the library's own words and the rule's parameters.
 */
function openingOf(message: string, context: Context): string | undefined {
  if (!message.startsWith("Expected ") || !message.includes(GOT)) return undefined;
  const opening = message.slice(0, message.indexOf(GOT)).split(" such as ")[0]!;
  const parameters = new Set(tokensOf(JSON.stringify(context)));
  return tokensOf(opening).every((token) => HOUSE_WORDS.has(token) || parameters.has(token)) ? opening : undefined;
}

function tokensOf(text: string): string[] {
  // A message writes 4,096 where the context has 4096.
  return text.replace(/(?<=\d),(?=\d{3})/g, "").match(TOKEN) ?? [];
}
