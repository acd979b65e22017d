// Structured results are plain objects whose methods are not enumerable, so that they compare, clone and turn into JSON
// as their fields alone.
import { Fault } from "../core/fault.ts";
import { limitedType, refusal } from "./limited_type.ts";
import type { ValueType } from "./value_type.ts";

const TEXT = /* @__PURE__ */ Symbol("text");

function toString(this: { [TEXT]: string }): string {
  return this[TEXT];
}

/** Freezes the fields, and makes `String()` give the canonical text. */
export function structured<const Fields extends object>(fields: Fields, text: string): Readonly<Fields> {
  Object.defineProperty(fields, TEXT, { value: text });
  return Object.freeze(Object.defineProperty(fields, "toString", { value: toString }));
}

/** The canonical text of a structured result, or undefined for any other value. Never throws. */
export function structuredText(value: unknown): string | undefined {
  try {
    const text = (value as { [TEXT]?: unknown } | undefined)?.[TEXT];
    return typeof text === "string" ? text : undefined;
  } catch {
    return undefined;
  }
}

/** A type that checks a value which is not text by reading the text that stands for it. */
export function structuredType<T>(
  name: string,
  maxLength: number,
  read: (text: string) => T | Fault,
  textOf: (input: unknown) => string | undefined = structuredText,
): ValueType<T> {
  const refuse = refusal("text");
  const type = limitedType(name, maxLength, read, (input): T | Fault => {
    const text = textOf(input);
    if (text === undefined) return refuse();
    const outcome = type.read(text, 0, text.length);
    return Fault.is(outcome) ? outcome.about(text) : outcome;
  });
  return type;
}
