import type { StepLike } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { parserOf } from "./parser_of.ts";

/** What cliffy tells a custom type. */
export interface CliffyArgument {
  /** The kind of input, such as `"Option"`. */
  readonly label: string;
  /** Its name, such as `"--port"`. */
  readonly name: string;
  /** The text that was given. */
  readonly value: string;
}

/**
 * Makes a custom type for cliffy. Cliffy prints its help and the message only for an instance of its own
 * `ValidationError`, so pass that class too. Without it, `parse` rejects with a plain `Error`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers } from "@tamis/tamis";
 * import { forCliffy } from "@tamis/tamis/adapters";
 *
 * const count = forCliffy(parsers.parseInt);
 * assert.equal(count({ label: "Option", name: "--count", value: "3" }), 3);
 * ```
 */
export function forCliffy<T>(
  step: StepLike<string, T>,
  errorClass: new (message: string) => Error = Error,
): (argument: CliffyArgument) => T {
  demand(typeof errorClass === "function", "cliffy's ValidationError class", errorClass);
  const parse = parserOf(step);
  return ({ label, name, value }) => {
    const result = parse(value);
    if (result.ok) return result.value;
    throw new errorClass(`${label} "${name}": ${result.error}`);
  };
}
