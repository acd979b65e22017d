import type { ErrorCode } from "./error_code.ts";
import { type Context, createIssue, fixedMessages, type Issue, type Message } from "./issue.ts";
import { isObjectLike } from "./kinds.ts";
import { cut, printable, quote } from "./quote.ts";

const NO_SUBJECT = Symbol();
const THROWN_MESSAGE_LIMIT = 400;

/**
 * A failure whose issues are not worded yet. Steps make theirs once, up front, so failing costs next to nothing until
 * someone reads the message.
 */
export class Fault {
  readonly #word: (value: unknown) => Issue[];
  readonly #subject: unknown;
  /** The code of each issue. */
  readonly codes: readonly ErrorCode[];
  /** The check could not be made (a wrong type, a denied permission), so negating it does not make a pass. */
  readonly undecided: boolean;

  constructor(
    codes: readonly ErrorCode[],
    word: (value: unknown) => Issue[],
    undecided = false,
    subject: unknown = NO_SUBJECT,
  ) {
    this.#word = word;
    this.#subject = subject;
    this.codes = codes;
    this.undecided = undecided;
  }

  /** Unlike `instanceof`, this runs no trap of a proxy. */
  static is(value: unknown): value is Fault {
    return isObjectLike(value) && #word in value;
  }

  /** Remembers the value that failed, unless a step further in already did. */
  about(value: unknown): Fault {
    return this.#subject === NO_SUBJECT ? new Fault(this.codes, this.#word, this.undecided, value) : this;
  }

  /** Words the issues, about the remembered value or else this one. */
  issues(value?: unknown): Issue[] {
    return this.#word(this.#subject === NO_SUBJECT ? value : this.#subject);
  }

  /** The same fault in the user's words, if there are any. */
  withMessage(message: Message<never> | undefined): Fault {
    if (message === undefined) return this;
    const word = (value: unknown): Issue[] => this.#word(value).map((issue) => reworded(issue, message, value));
    return new Fault(this.codes, word, this.undecided, this.#subject);
  }
}

/** The issue of a value in the user's words. */
export function reworded(issue: Issue, message: Message<never>, value: unknown): Issue {
  try {
    const copy = { ...issue, message: typeof message === "string" ? message : String(message(value as never)) };
    if (typeof message === "string") fixedMessages.add(copy);
    return copy;
  } catch {
    // The function may have met a value of a type that it was not written for.
    return issue;
  }
}

export interface Expectation {
  /** The rule's parameters. JSON-safe, and never any part of the input. */
  context?: Context;
  /** Shows the value, where quoting it is not the clearest way. */
  got?: (value: unknown) => string;
  /** Names the cause, or the option that would accept the value. */
  hint?: (value: unknown) => string | undefined;
  /** Defaults to true for `INVALID_TYPE`. */
  undecided?: boolean;
}

const expectations = /* @__PURE__ */ new WeakMap<Context, string>();

/** What a built-in issue expected, known by its context. That and the context hold no input, so they can hold no secret. */
export function expectationOf(context: Context): string | undefined {
  return expectations.get(context);
}

/** The fault `Expected WHAT, got VALUE: HINT`. `what` never holds any part of the input. */
export function expected(code: ErrorCode, what: string, expectation: Expectation = {}): Fault {
  const { got = quote, hint, undecided = code === "INVALID_TYPE" } = expectation;
  const context = Object.freeze({ ...expectation.context });
  expectations.set(context, what);
  const opening = `Expected ${what}, got `;
  return new Fault([code], (value) => {
    const advice = hint?.(value);
    const message = opening + got(value);
    return [createIssue(code, advice === undefined ? message : `${message}: ${advice}`, context)];
  }, undecided);
}

/** A fault whose issues are worded already. */
export function reported(issues: readonly Issue[], undecided = false): Fault {
  return new Fault(issues.map((issue) => issue.code), () => [...issues], undecided);
}

/** A fault with one fixed message. */
export function stated(code: ErrorCode, message: string, context?: Context): Fault {
  return new Fault([code], () => [createIssue(code, message, context)]);
}

/** What a user's callback threw. */
export function thrown(error: unknown): Fault {
  let message: string;
  try {
    message = printable(cut(String(error instanceof Error ? error.message : error), THROWN_MESSAGE_LIMIT));
  } catch {
    message = "";
  }
  return reported([createIssue("CUSTOM_ERROR", message || "The check threw an error")], true);
}

/** Null where a value is needed. */
export const REQUIRED: Fault = /* @__PURE__ */ expected("REQUIRED", "a value", {
  got: (value) => typeof value === "string" && value.trim() !== "" ? quote(value) : "nothing",
});
