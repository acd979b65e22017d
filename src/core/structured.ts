// Structured results are plain objects whose methods are not enumerable, so that they compare, clone and turn into JSON
// as their fields alone.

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
