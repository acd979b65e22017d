import type { ErrorCode } from "./error_code.ts";

/** One thing that is wrong with a value, as plain JSON-safe data. */
export interface Issue {
  /** The kind of fault, for programs. */
  readonly code: ErrorCode;
  /** One sentence, for people. */
  readonly message: string;
  /** The keys and indexes that lead to the value; empty for a lone value. */
  readonly path: (string | number)[];
  /** The rule's parameters, such as `{ minimum: 1 }`. */
  readonly context: Readonly<Record<string, unknown>>;
}

/** Replaces a built-in message: fixed text, or a function of the value that failed. */
export type Message<T = unknown> = string | ((value: T) => string);

export type Context = Issue["context"];

export const NO_CONTEXT: Context = Object.freeze({});

export function createIssue(code: ErrorCode, message: string, context: Context = NO_CONTEXT): Issue {
  return { code, message, path: [], context };
}

/** The issues whose message was written before any input was read, and so cannot hold a secret. */
export const fixedMessages: WeakSet<Issue> = /* @__PURE__ */ new WeakSet();

/** The same issue at another path. */
export function moved(issue: Issue, path: Issue["path"]): Issue {
  const copy = { ...issue, path };
  if (fixedMessages.has(issue)) fixedMessages.add(copy);
  return copy;
}

/** The same issues, one level further down. */
export function under(key: string | number, issues: readonly Issue[]): Issue[] {
  return issues.map((issue) => moved(issue, [key, ...issue.path]));
}
