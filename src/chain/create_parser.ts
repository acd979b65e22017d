import { attemptTransform, conversion, toStep } from "../core/definition.ts";
import { expected, Fault } from "../core/fault.ts";
import { isNoValue } from "../core/kinds.ts";
import type { Step, Unwrapped } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { type Messages, userFault } from "../core/user_fault.ts";

const UNPARSED = /* @__PURE__ */ expected("CUSTOM_ERROR", "a value that can be parsed");

/**
 * Makes a step of a conversion. It fails on `null`, `undefined`, `NaN`, an invalid Date or a throw, with one
 * `CUSTOM_ERROR` for each message. `0`, `""` and `false` are values.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { createParser } from "@tamis/tamis";
 *
 * const hex = createParser((text: string) => /^[\da-f]+$/.test(text) ? parseInt(text, 16) : null, "Expected hex");
 * assert.equal(hex("0").unwrap(), 0);
 * assert.equal(hex("x").issues?.[0]?.message, "Expected hex");
 * ```
 */
export function createParser<Input, Output>(
  convert: (input: Input) => Output,
  message?: Messages<Input>,
): Step<Input, NonNullable<Unwrapped<Output>>> {
  demand(typeof convert === "function", "a function", convert);
  const refusal = userFault(message, UNPARSED);
  return toStep(conversion("custom", {}, (input) => {
    const outcome = attemptTransform(convert, input);
    if (Fault.is(outcome)) return message === undefined ? outcome : refusal(input);
    return isNoValue(outcome) ? refusal(input) : outcome;
  }));
}
