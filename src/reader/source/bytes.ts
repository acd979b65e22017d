import { kindOf } from "../../core/kinds.ts";

/** The value as a Uint8Array, if it is bytes of any kind. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (!kindOf(value).endsWith("ArrayBuffer")) return undefined;
  try {
    // Unlike Uint8Array, DataView refuses an object that only carries the tag.
    return asBytes(new DataView(value as ArrayBuffer));
  } catch {
    return undefined;
  }
}

/** Copies only if there is more than one part. */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0]!;
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
