import { ErrorCode } from "../core/error_code.ts";
import type { Issue } from "../core/issue.ts";
import type { Failure, Maybe, Success } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { printable, quote } from "../core/quote.ts";
import { describer } from "./describe.ts";

class AssertionError extends Error {
  override readonly name = "AssertionError";

  constructor(what: string, got: string) {
    super(printable(`Expected ${what}, got ${got}`));
  }
}

/**
 * Throws unless the result is a Success, and narrows it to one. With `expected`, the value must be deeply equal to it.
 *
 * @example
 * ```ts
 * import { parsers } from "@tamis/tamis";
 * import { assertSuccess } from "@tamis/tamis/testing";
 *
 * assertSuccess(parsers.parseInt(" 42 "), 42);
 * ```
 */
export function assertSuccess(
  result: Maybe<unknown>,
  ...expected: [expected?: unknown]
): asserts result is Success<unknown> {
  demandMaybe(result);
  if (!result.ok) throw new AssertionError("a Success", describeFailure(result));
  if (expected.length === 0) return;
  const [wanted, actual] = [expected[0], result.value].map(describer());
  if (wanted !== actual) throw new AssertionError(`the value ${wanted}`, actual!);
}

/**
 * Throws unless the result is a Failure, and narrows it to one. With `codeOrText`, one of its issues must have that
 * code, or a message that holds the text or matches the pattern.
 *
 * @example
 * ```ts
 * import { parsers } from "@tamis/tamis";
 * import { assertFailure } from "@tamis/tamis/testing";
 *
 * assertFailure(parsers.parseInt("4x"), "INVALID_FORMAT");
 * assertFailure(parsers.parseInt("4x"), "an integer");
 * ```
 */
export function assertFailure(
  result: Maybe<unknown>,
  codeOrText?: string | RegExp,
): asserts result is Failure {
  demandMaybe(result);
  if (result.ok) throw new AssertionError("a Failure", `the value ${describer()(result.value)}`);
  if (codeOrText === undefined || result.issues.some((issue) => matches(issue, codeOrText))) return;
  throw new AssertionError(`a Failure with ${quote(codeOrText)}`, describeFailure(result));
}

function matches({ code, message }: Issue, sought: string | RegExp): boolean {
  if (typeof sought !== "string") return message.search(sought) !== -1;
  return code === sought || (!Object.hasOwn(ErrorCode, sought) && message.includes(sought));
}

function describeFailure({ issues, error }: Failure): string {
  return `a Failure (${issues.map((issue) => issue.code).join(", ")}): ${error}`;
}

function demandMaybe(result: Maybe<unknown>): void {
  demand(typeof result?.ok === "boolean", "a Maybe (await a promise, and call value() on a chain)", result);
}
