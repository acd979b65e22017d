import { fieldOf } from "../builders/builder_state.ts";
import { givesText } from "../builders/field.ts";
import { REQUIRED } from "../core/fault.ts";
import type { Issue } from "../core/issue.ts";
import type { StepLike } from "../core/maybe.ts";
import { ValidationError } from "../core/validation_error.ts";
import { parserOf } from "./parser_of.ts";

/** The Option or the Argument, which commander passes as `this`. Only an Option has `flags`. */
interface Target {
  readonly variadic?: boolean;
  readonly optional?: boolean;
  readonly flags?: string;
}

/**
 * Makes a parser for an option or an argument of commander, which reports a failure as its own usage error. One that is
 * variadic, as in `<n...>`, gives an array of all its values.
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
  const parse = parserOf(step);
  const field = fieldOf(step);
  const isText = field?.type.name === "string" && field.steps.every((step) => step.kind === "check" || givesText(step));
  // Before the first value, the previous one is the default, which must not grow.
  const lists = new WeakSet<T[]>();

  return function (this: Target | undefined, text: string, previous?: T[]): T {
    const result = parse(text);
    if (!result.ok) throw usageError(result.issues);
    if (this?.variadic) {
      const list = lists.has(previous!) ? previous! : [];
      lists.add(list);
      list.push(result.value);
      return list as T;
    }
    // An option cannot be null: commander would put "" in its place, or `true` where the value may be left out.
    const isLost = this?.flags !== undefined && (result.value === null || result.value === undefined);
    if (isLost && (this.optional || !isText)) throw usageError(REQUIRED.issues(text));
    return result.value;
  };
}

function usageError(issues: readonly Issue[]): Error {
  return Object.assign(new ValidationError(issues), { code: "commander.invalidArgument", exitCode: 1 });
}
