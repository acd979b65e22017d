// The text of values, whatever their column.
import { canonicalText, kindOf } from "../core/kinds.ts";
import { structuredText } from "../core/structured.ts";

/** Undefined for a collection or a plain object. */
export function scalarText(value: unknown): string | undefined {
  const kind = kindOf(value);
  if (typeof value !== "object" || /^(?:Decimal$|Date$|URL$|Temporal\.)/.test(kind)) return canonicalText(value);
  if (kind === "Uint8Array") return btoa(Array.from(value as Uint8Array, (byte) => String.fromCharCode(byte)).join(""));
  return structuredText(value);
}

/** What has no text of its own is written as JSON. */
export function valueText(value: unknown): string {
  return scalarText(value) ?? jsonText(value);
}

/** The same as `jsonText`, but with each bigint beyond 2^53 as a number, which is how a JSON file gives one. */
export function jsonWithBigints(value: unknown): string {
  let hasAny = false;
  const plain = jsonText(value, (digits) => {
    hasAny = true;
    return digits;
  });
  if (!hasAny) return plain;
  // Any mark that the text lacks, so that no string can pass for a marked number.
  const taken = new Set(plain.match(/#\d+#/g));
  let number = 0;
  while (taken.has(`#${number}#`)) number++;
  const mark = `#${number}#`;
  const marked = jsonText(value, (digits) => mark + digits);
  return marked.replace(/"(#\d+#)(-?\d+)"/g, (text, found, digits) => found === mark ? digits : text);
}

/** JSON in which whatever JSON would round, drop or refuse stands as text. */
export function jsonText(value: unknown, largeBigint = (digits: string): string => digits): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, afterToJson): unknown {
    const member = this[key];
    if (member === null || member === undefined) return null;
    if (typeof member === "boolean" || Number.isFinite(member)) return member;
    if (typeof member === "bigint" && !Number.isSafeInteger(Number(member))) return largeBigint(String(member));
    if (member instanceof Set) return [...member];
    return member instanceof Map ? Object.fromEntries(member) : scalarText(member) ?? afterToJson;
  });
}
