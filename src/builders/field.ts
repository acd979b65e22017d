import { type Check, check, type Conversion, type Definition } from "../core/definition.ts";
import { expected, Fault, REQUIRED } from "../core/fault.ts";
import { applySteps } from "../core/interpreter.ts";
import type { Message } from "../core/issue.ts";
import { canonicalText, kindOf } from "../core/kinds.ts";
import { skipCodePoints, trimmedEnd, trimmedStart } from "../core/text.ts";
import { WrittenNumber } from "../parsers/numbers/written_number.ts";
import type { ValueType } from "../parsers/value_type.ts";

/** Everything that a builder has been told. The functions below define what it means. */
export interface FieldDefinition {
  readonly type: ValueType;
  readonly steps: readonly Definition[];
  /**
   * Set by `warn()`. Each step sees the value once `after` of the steps have passed, in this order. Its Fault is a warning,
   * and its result is not used.
   */
  readonly warnings: readonly { readonly after: number; readonly step: Definition }[];
  /** Replaces the message of the type's own failure. */
  readonly message: Message<never> | undefined;
  /** What null gives: `null`, a default that has been through the steps, or a Fault. */
  readonly whenNull: unknown;
  /** The output is the text, not the parsed value. */
  readonly keepsText: boolean;
  /** False for a constant, whose value is `whenNull`. */
  readonly readsInput: boolean;
  readonly trim: boolean;
  readonly quoted: string | undefined;
  readonly nullValues: readonly string[] | undefined;
  /** Positions as the user gives them: 1-based and inclusive. */
  readonly start: number | undefined;
  readonly end: number | undefined;
  readonly description: string | undefined;
  readonly aliases: readonly string[] | undefined;
  readonly optional: boolean;
  /** Set by `unique()`. */
  readonly unique: { readonly message: string | ((value: never) => string) | undefined } | undefined;
}

/** Whether a conversion is one of ours that always gives text. */
export function givesText({ name }: Definition): boolean {
  return name === "changeCase" || name === "convert";
}

/** Whether a `unique()` stands deeper in its steps than a column can see. */
export function holdsUnique(field: FieldDefinition): boolean {
  return field.steps.some((step) => (step as Conversion).unique);
}

/** Has codes of its own, by which `runSteps` tells it from any other `REQUIRED`. */
const BECAME_NULL = /* @__PURE__ */ new Fault(["REQUIRED"], () => REQUIRED.issues());

/** Stands after a conversion that may give null, and ends the steps if it did. */
export const NOT_NULL: Check = /* @__PURE__ */ check(
  "notNull",
  {},
  (value) => value === null || value === undefined ? BECAME_NULL : undefined,
);

/** The value or Fault that the steps give for a value of the type. */
export function runSteps(field: FieldDefinition, value: unknown): unknown {
  const outcome = applySteps(field.steps, value);
  return Fault.is(outcome) && outcome.codes === BECAME_NULL.codes ? field.whenNull : outcome;
}

/** The value or Fault for a lone input, which `start` and `end` slice. */
export function readLone(field: FieldDefinition, input: unknown): unknown {
  if (!field.readsInput) return field.whenNull;
  if (typeof input !== "string") return readValue(field, input);
  if (field.start === undefined && field.end === undefined) return readText(field, input, 0, input.length);
  const start = skipCodePoints(input, 0, input.length, (field.start ?? 1) - 1);
  return readText(field, input, start, skipCodePoints(input, 0, input.length, field.end ?? Infinity));
}

/** The value or Fault for input of any type. */
export function readValue(field: FieldDefinition, input: unknown): unknown {
  if (typeof input === "string") return readText(field, input, 0, input.length);
  if (input === null || input === undefined) return field.whenNull;
  if (field.nullValues !== undefined && isNumber(input) && field.nullValues.includes(String(input))) {
    return field.whenNull;
  }
  const admitted = field.type.admit(input);
  if (Fault.is(admitted)) return admitted.withMessage(field.message).about(input);
  const outcome = runSteps(field, admitted);
  return field.keepsText && !Fault.is(outcome) ? textOf(input, admitted) : outcome;
}

function isNumber(input: unknown): boolean {
  return typeof input === "number" || typeof input === "bigint" || WrittenNumber.is(input);
}

const NO_TEXT = /* @__PURE__ */ expected("INVALID_TYPE", "a value that can stand as text", {
  context: { type: "string" },
});

/** The text of input that came as a value. FieldParser admits anything, and not everything has one. */
function textOf(input: unknown, admitted: unknown): string | Fault {
  if (WrittenNumber.is(input)) return String(input);
  try {
    if (/^(?:number|bigint|boolean|Decimal|Date|Temporal\.\w+)$/.test(kindOf(admitted))) return canonicalText(admitted);
  } catch {
    // An invalid Date, or an object that only carries a tag.
  }
  return NO_TEXT.about(input);
}

/** The value or Fault for a span of text. */
export function readText(field: FieldDefinition, text: string, start: number, end: number): unknown {
  let first = trimmedStart(text, start, end);
  let last = trimmedEnd(text, first, end);
  if (
    field.quoted !== undefined && last - first >= 2 && text[first] === field.quoted && text[last - 1] === field.quoted
  ) {
    [start, end] = [first + 1, last - 1];
    first = trimmedStart(text, start, end);
    last = trimmedEnd(text, first, end);
  }
  if (first === last) return field.whenNull;
  if (field.nullValues?.includes(text.slice(first, last))) return field.whenNull;
  if (field.trim) {
    start = first;
    end = last;
  }
  const parsed = field.type.read(text, start, end);
  if (Fault.is(parsed)) return parsed.withMessage(field.message).about(text.slice(start, end));
  const outcome = runSteps(field, parsed);
  return field.keepsText && !Fault.is(outcome) ? text.slice(start, end) : outcome;
}
