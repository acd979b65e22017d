import { canonicalText, kindOf } from "../core/kinds.ts";

/**
 * Makes a function that writes values out whole, so that two are equal exactly when their texts are. Runners cannot be
 * trusted with this: some see no difference between two Temporal values, whose state is private.
 */
export function describer(): (value: unknown) => string {
  const numbers = new Map<unknown, number>();

  /** What cannot be looked into is equal only to itself. */
  function opaque(value: unknown): string {
    if (!numbers.has(value)) numbers.set(value, numbers.size + 1);
    return `${kindOf(value)} #${numbers.get(value)}`;
  }

  function describe(value: unknown, ancestors: readonly object[]): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function" || typeof value === "symbol") return opaque(value);
    if (typeof value !== "object" || value === null) return canonicalText(value);
    if (ancestors.includes(value)) return `cycle to level ${ancestors.indexOf(value)}`;

    const inner = (item: unknown): string => describe(item, [...ancestors, value]);
    const pair = ([key, item]: readonly unknown[]): string => `${inner(key)}: ${inner(item)}`;
    const kind = kindOf(value);
    if (Array.isArray(value)) return `[${Array.from(value, inner).join(", ")}]`;
    if (value instanceof Set) return `Set {${Array.from(value, inner).sort().join(", ")}}`;
    if (value instanceof Map) return `Map {${Array.from(value, pair).sort().join(", ")}}`;
    if (value instanceof Date) return `Date(${value.toJSON()})`;
    const entries = Object.entries(value);
    if (kind === "Object" && (entries.length > 0 || isPlain(value))) return `{${entries.map(pair).sort().join(", ")}}`;
    const text = String(value);
    return text.startsWith("[object ") ? opaque(value) : `${kind}(${text})`;
  }

  return (value) => describe(value, []);
}

function isPlain(value: object): boolean {
  return [Object.prototype, null].includes(Object.getPrototypeOf(value));
}
