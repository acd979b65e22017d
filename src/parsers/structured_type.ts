import { Fault } from "../core/fault.ts";
import { kindOf } from "../core/kinds.ts";
import { structuredText } from "../core/structured.ts";
import { limitedType, refusal } from "./limited_type.ts";
import type { ValueType } from "./value_type.ts";

const REFUSE = /* @__PURE__ */ refusal("text");

/** How a structured type gets from a value that is not text to text that it can read. */
interface Spellings<T> {
  /** The text of a value's bare fields, which is all that JSON keeps. They may be anything, so it may throw. */
  readonly ofFields: (fields: T) => string;
  /** The text of another kind of value that stands for one, such as a `URL`. */
  readonly ofOther?: (input: unknown) => string | undefined;
}

/** A type that checks a value which is not text by reading the text that stands for it. */
export function structuredType<T extends object>(
  name: string,
  maxLength: number,
  read: (text: string) => T | Fault,
  { ofFields, ofOther }: Spellings<T>,
): ValueType<T> {
  /** Only a faithful copy counts: the value read must have just the fields that were given. */
  function revive(fields: unknown): T | Fault {
    try {
      if (kindOf(fields) !== "Object") return REFUSE();
      const text = ofFields(fields as T);
      const value = type.read(text, 0, text.length);
      return !Fault.is(value) && sorted(value) === sorted(fields as object) ? value : REFUSE();
    } catch {
      return REFUSE();
    }
  }

  const type = limitedType(name, maxLength, read, (input): T | Fault => {
    const text = ofOther?.(input) ?? structuredText(input);
    if (text === undefined) return revive(input);
    const outcome = type.read(text, 0, text.length);
    return Fault.is(outcome) ? outcome.about(text) : outcome;
  });
  return type;
}

/** A database may have put the keys in another order. */
function sorted(fields: object): string {
  return JSON.stringify(Object.entries(fields).sort(([a], [b]) => a < b ? -1 : 1));
}
