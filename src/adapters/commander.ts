import { built, type StepLike } from "../core/maybe.ts";
import { ValidationError } from "../core/validation_error.ts";

/**
 * Makes a parser for an option or an argument of commander, which reports a failure as its own usage error.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { IntegerParser } from "@tamis/tamis";
 * import { forCommander } from "@tamis/tamis/adapters";
 *
 * const port = forCommander(IntegerParser().notNull().range(1, 65535));
 * assert.equal(port("8080"), 8080);
 * assert.throws(() => port("0"), { code: "commander.invalidArgument" });
 * ```
 */
export function forCommander<T>(step: StepLike<string, T>): (text: string) => T {
  const parse = built(step);
  // Commander also passes the previous value, which a parser would take for its options.
  return (text) => {
    const result = parse(text);
    if (result.ok) return result.value;
    throw Object.assign(new ValidationError(result.issues), { code: "commander.invalidArgument", exitCode: 1 });
  };
}
