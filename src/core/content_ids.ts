import { kindOf } from "./kinds.ts";
import { identityOf } from "./identity.ts";

/**
 * Gives a function that numbers values, equal ones alike. Arrays and objects with fields are equal by their content,
 * and the rest by `identityOf`. The function throws where reading a value does.
 */
export function contentIds(): (value: unknown) => number {
  const byIdentity = new Map<unknown, number>();
  const byContent = new Map<string, number>();

  function idOf(value: unknown): number {
    const identity = identityOf(value);
    const known = byIdentity.get(identity);
    if (known !== undefined) return known;
    // Numbering it before its parts ends a cycle.
    const fresh = byIdentity.size;
    byIdentity.set(identity, fresh);
    const content = contentOf(value);
    if (content === undefined) return fresh;
    const id = byContent.get(content) ?? fresh;
    byContent.set(content, id);
    byIdentity.set(identity, id);
    return id;
  }

  function contentOf(value: unknown): string | undefined {
    const kind = kindOf(value);
    if (kind !== "Array" && kind !== "Object") return undefined;
    const fields = Object.entries(value as object).map(([key, field]) => `${idOf(key)}:${idOf(field)}`);
    const prototype = Object.getPrototypeOf(value) ?? Object.prototype;
    const isOpaque = fields.length === 0 && kind === "Object" && prototype !== Object.prototype;
    return isOpaque ? undefined : `${kind} ${fields.sort().join()}`;
  }

  return idOf;
}

/** A Set alone would keep two equal Decimals, dates or objects. It throws where reading an item does. */
export function distinct(items: readonly unknown[]): Set<unknown> {
  const idOf = contentIds();
  const seen = new Set<number>();
  return new Set(items.filter((item) => typeof item !== "object" || !seen.has(idOf(item)) && seen.add(idOf(item))));
}
