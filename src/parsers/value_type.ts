import { toMaybe } from "../core/definition.ts";
import { expected, Fault } from "../core/fault.ts";
import type { Context, Message } from "../core/issue.ts";
import { isObjectLike } from "../core/kinds.ts";
import type { Maybe } from "../core/maybe.ts";
import { demandKnownOptions, optionMeantBy } from "../core/options.ts";
import { countOf } from "../core/quote.ts";
import { trimmedEnd, trimmedStart } from "../core/text.ts";
import type { Form } from "./form.ts";
import type { JsonForm } from "./json_schema.ts";
import type { NumberMarks } from "./numbers/numeral.ts";
import type { NegativeStyle } from "./numbers/signs.ts";

/** How input becomes a `T`. A parser function, its builder and a row's column all use the same one. */
export interface ValueType<T = unknown> {
  /** With `params`, what an exporter needs to state the type elsewhere. */
  readonly name: string;
  /** The options that the user declared. */
  readonly params: Context;
  /** Reads trimmed text that is not blank. It takes offsets so that a row need not be cut into strings. */
  readonly read: (text: string, start: number, end: number) => T | Fault;
  /** Judges as `read` does without building the value, for types where that is much cheaper. */
  readonly verify?: (text: string, start: number, end: number) => Fault | undefined;
  /** Lets a loop read the usual cells of a column. */
  readonly form?: Form | undefined;
  /** Absent where JSON Schema cannot say what it takes. */
  readonly json?: JsonForm | undefined;
  /** Takes input that is not text. Never throws. */
  readonly admit: (input: unknown) => T | Fault;
  /** Text that `read` takes back, where the canonical text will not do. */
  spell?(value: T): string;
  /** The type that reads canonical text, as bounds and defaults are written, where this one does not. */
  readonly canonical?: () => ValueType<T>;
  /** The type with those of a file's options that it has not declared itself. */
  readonly withFileOptions?: ((options: FileOptions) => ValueType<T>) | undefined;
  /** The type with detected number marks. Absent once the user has declared any. */
  readonly withMarks?: (marks: NumberMarks) => ValueType<T>;
  /** The type with detected formats. Absent once the user has declared any. */
  readonly withFormats?: (formats: readonly string[]) => ValueType<T>;
}

/** The options of types that can be set for a whole file. */
export interface FileOptions {
  readonly negative?: NegativeStyle | undefined;
  readonly twoDigitYearStart?: number | undefined;
}

/** What every parser function takes. */
export interface ParserOptions {
  /** Replaces the message of a failure. */
  message?: Message | undefined;
}

const BLANK = /* @__PURE__ */ expected("EMPTY_STRING", "a value", { got: () => "blank text" });

/** The body of a parser function, whose own options have the `known` names. */
export function parseAs<T>(
  type: ValueType<T>,
  input: unknown,
  options?: ParserOptions,
  known: readonly string[] = [],
): Maybe<T> {
  if (isObjectLike(options)) refuseMisspelt(options, ["message", ...known]);
  const outcome = typeof input === "string" ? readTrimmed(type, input) : type.admit(input);
  return toMaybe(
    options?.message !== undefined && Fault.is(outcome) ? outcome.withMessage(options.message) : outcome,
    input,
  );
}

/** One object of options may serve several parsers, so only a name that was meant for this one is a mistake. */
function refuseMisspelt(options: object, known: readonly string[]): void {
  for (const name of Object.keys(options)) {
    if (!known.includes(name) && optionMeantBy(name, known) !== undefined) demandKnownOptions({ [name]: true }, known);
  }
}

function readTrimmed<T>(type: ValueType<T>, text: string): T | Fault {
  const start = trimmedStart(text, 0, text.length);
  const end = trimmedEnd(text, start, text.length);
  if (start === end) return BLANK;
  const outcome = type.read(text, start, end);
  return end - start < text.length && Fault.is(outcome) ? outcome.about(text.slice(start, end)) : outcome;
}

/** The fault of text past a type's length limit. */
export function tooLong(maxLength: number): Fault {
  return expected("INPUT_TOO_LONG", `at most ${countOf(maxLength, "character")}`, {
    context: { maxLength },
    got: (text) => countOf(String(text).length, "character"),
    undecided: true,
  });
}
