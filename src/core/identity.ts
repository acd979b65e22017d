import { canonicalText, kindOf } from "./kinds.ts";
import { structuredText } from "./structured.ts";

/** Text with its accents composed, so that both spellings of `é` are equal. */
export function composed(text: string): string {
  for (let at = 0; at < text.length; at++) {
    // No character below the combining marks changes.
    if (text.charCodeAt(at) >= 0x300) return text.normalize();
  }
  return text;
}

/**
 * Something that `Set` and `Map` find equal for equal values: text however its accents are spelled, numbers of any
 * type, datetimes at one instant, parsed emails and the like. Other objects stand for themselves. Never throws.
 */
export function identityOf(value: unknown): unknown {
  if (typeof value === "string") return value.charCodeAt(0) === 0 ? `\0${composed(value)}` : composed(value);
  if (typeof value === "number") {
    return Math.abs(value) > Number.MAX_SAFE_INTEGER && Number.isFinite(value)
      ? tagged("number", BigInt(value))
      : value;
  }
  const kind = kindOf(value);
  const structure = kind === "Object" ? structuredText(value) : undefined;
  if (structure !== undefined) return tagged("structured", structure);
  try {
    if (kind === "bigint" || kind === "Decimal") {
      const text = canonicalText(value);
      const number = Number(text);
      const fits = Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === String(value);
      return fits ? number : tagged("number", text);
    }
    if (kind === "Temporal.ZonedDateTime" || kind === "Temporal.Instant") {
      return tagged("instant", (value as Temporal.Instant).epochNanoseconds);
    }
    if (kind === "Date" || kind.startsWith("Temporal.")) return tagged(kind, canonicalText(value));
  } catch {
    // An invalid Date, or an object that only pretends to be of its kind.
  }
  return value;
}

/** Text that begins with a NUL gets a second one above, so it never equals one of these. */
function tagged(kind: string, text: string | bigint): string {
  return `\0${kind} ${text}`;
}
