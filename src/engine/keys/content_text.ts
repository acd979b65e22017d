import { identityOf } from "../../core/identity.ts";
import { kindOf } from "../../core/kinds.ts";
import { MAX_DEPTH } from "../../parsers/json.ts";
import { asText } from "../../reader/tokenize/raw_record.ts";

/**
 * Text that two values share only if they are equal: an array by its items, and an object, Set or Map by its members in
 * any order. Never throws.
 */
export function contentText(value: unknown): string {
  try {
    return textOf(value, []);
  } catch {
    // A caller's own object may have a getter that throws.
    return kindOf(value);
  }
}

/** `within` holds the collections around the value, which ends a cycle. */
function textOf(value: unknown, within: readonly unknown[]): string {
  const identity = identityOf(value);
  if (typeof identity === "string") return JSON.stringify(identity);
  if (typeof identity !== "object" || identity === null) return Object.is(identity, -0) ? "0" : String(identity);
  if (within.includes(value) || within.length > MAX_DEPTH) return `^${within.indexOf(value)}`;
  const kind = kindOf(value);
  const inner = [...within, value];
  const members = Symbol.iterator in identity ? [...identity as Iterable<unknown>] : Object.entries(identity);
  // An object with private state, such as a URL, shows it only in its text.
  if (members.length === 0) return `${kind}(${JSON.stringify(asText(value))})`;
  const texts = members.map((member) => textOf(member, inner));
  const isOrdered = Symbol.iterator in identity && kind !== "Set" && kind !== "Map";
  return `${kind}[${isOrdered ? texts : texts.sort()}]`;
}
