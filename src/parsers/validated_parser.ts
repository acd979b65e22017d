import { attempt, conversion, definitionOf, demandPlain, fromMaybe, toStep } from "../core/definition.ts";
import { expected, Fault } from "../core/fault.ts";
import { applyStep } from "../core/interpreter.ts";
import { isNoValue } from "../core/kinds.ts";
import { built, MaybeMethods, type Step, type StepLike } from "../core/maybe.ts";
import { type Parser, standardProps } from "../core/standard.ts";
import { refusal } from "./limited_type.ts";
import { parseAs, type ParserOptions } from "./value_type.ts";

const NO_VALUE = /* @__PURE__ */ expected("INVALID_FORMAT", "text that converts to a value", {
  context: { type: "custom" },
});
const REFUSE_NON_TEXT = /* @__PURE__ */ refusal("text");

const isMaybe = (result: unknown): boolean => result instanceof MaybeMethods;

/** Runs a step or a plain function, which only its result tells apart. */
function converted(convert: (input: never) => unknown, input: unknown): unknown {
  // A builder has its own rules for white space.
  const given = typeof input === "string" && !("~standard" in convert) ? input.trim() : input;
  const result = attempt(convert, given);
  if (attempt(isMaybe, result) === true) return fromMaybe(result);
  // A plain result counts only for text that is not blank, since `Number` makes 0 of both null and "".
  const read = (): unknown => isNoValue(result) ? NO_VALUE : result;
  return fromMaybe(parseAs({ name: "custom", params: {}, read, admit: REFUSE_NON_TEXT }, input));
}

/**
 * Joins a parser and a validator into one parser. The validator only judges: the value is the parser's.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { failure, parsers, success, validatedParser } from "@tamis/tamis";
 *
 * const even = validatedParser(parsers.parseInt, (n) => n % 2 === 0 ? success(n) : failure("Expected an even number"));
 * assert.equal(even("42").unwrap(), 42);
 * assert.equal(even("7").ok, false);
 * ```
 */
export function validatedParser<T>(
  convert: StepLike<string, T>,
  validator: StepLike<T, unknown>,
  options?: ParserOptions,
): Parser<T>;
/** Joins a plain function of trimmed text and a validator. A throw, `null`, `undefined`, `NaN` or an invalid Date is a failure. */
export function validatedParser<T>(
  convert: (text: string) => T | null | undefined,
  validator: StepLike<T, unknown>,
  options?: ParserOptions,
): Parser<T>;
/** Joins a conversion and a check. */
export function validatedParser(
  convert: StepLike<string, unknown> | ((text: string) => unknown),
  validator: StepLike<never, unknown>,
  { message }: ParserOptions = {},
): Parser<unknown> {
  const read = built<(text: string) => unknown>(convert);
  const check = definitionOf(validator);
  for (const part of [definitionOf(read as Step<string, unknown>), check]) demandPlain(part, "a validatedParser");
  const parse = toStep(conversion("custom", {}, (input) => {
    const value = converted(read, input);
    const outcome = Fault.is(value) ? value : applyStep(check, value);
    return Fault.is(outcome) ? outcome.withMessage(message) : value;
  }));
  return Object.assign(parse, { "~standard": standardProps(parse) });
}
