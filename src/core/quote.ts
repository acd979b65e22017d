/** How much of an input a message or an issue may hold. */
export const QUOTE_LIMIT = 80;

// Controls, line separators, lone surrogates, and invisible characters that hide or reorder text.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u061c\u200b\u200e\u200f\u2028-\u202e\u2060\u2066-\u2069\ufeff]/gu;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** The start of the text, never ending in half a surrogate pair. */
export function cut(text: string, limit: number = QUOTE_LIMIT): string {
  if (text.length <= limit) return text;
  return text.slice(0, text.codePointAt(limit - 1)! > 0xffff ? limit - 1 : limit);
}

/** Text that is safe on a terminal, on one line. */
export function printable(text: string): string {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x20 || code > 0x7e) return text.replace(UNPRINTABLE, escape);
  }
  return text;
}

function escape(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function shorten(text: string): string {
  return text.length > QUOTE_LIMIT ? `${printable(cut(text))}…` : printable(text);
}

/** Shows any value in a message: short, printable, and without ever throwing. */
export function quote(value: unknown): string {
  if (typeof value === "string") return `"${shorten(value)}"`;
  if (typeof value === "number") return `${value}`;
  if (typeof value === "function") return "a function";
  if (typeof value === "symbol") return "a symbol";
  try {
    if (Array.isArray(value)) return "an array";
    // A Date's own text depends on the machine's time zone.
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? "an invalid Date" : value.toISOString();
    if (ArrayBuffer.isView(value)) return "bytes";
    const text = String(value);
    return text.startsWith("[object ") ? "an object" : shorten(text);
  } catch {
    return "an object";
  }
}

/** `"a", "b" or "c"`, with a long list cut short. */
export function quoteList(values: readonly unknown[], conjunction: "and" | "or", limit = 10): string {
  const shown = values.slice(0, limit).map(quote);
  if (values.length > limit) shown.push(`${values.length - limit} more`);
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** `1 line`, `12,000 lines`, the same in every locale. */
export function countOf(count: number, noun: string): string {
  let digits = String(count);
  for (let at = digits.length - 3; at > 0; at -= 3) digits = `${digits.slice(0, at)},${digits.slice(at)}`;
  return `${digits} ${noun}${count === 1 ? "" : "s"}`;
}
