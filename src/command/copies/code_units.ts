// Marks are found in text, where searching is fast, and what lies between them is copied from the bytes.
import { Buffer } from "node:buffer";

const DOUBLE_BYTE = /[\x81-\xfe][^]/g;

/** Characters of several bytes, some of which may look like a quote, a backslash or a bracket. */
const LOOKALIKES: Record<string, RegExp | undefined> = {
  "shift_jis": /[\x81-\x9f\xe0-\xfc][^]/g,
  "gbk": DOUBLE_BYTE,
  "gb18030": DOUBLE_BYTE,
  "big5": DOUBLE_BYTE,
  // deno-lint-ignore no-control-regex
  "iso-2022-jp": /\x1b(?:\$[@B]|\(I)[^\x1b]*/g,
};

export const unitLength = (encoding: string): number => encoding.startsWith("utf-16") ? 2 : 1;

/** One character for each code unit of the encoding. Only those that are ASCII stand for themselves. */
export function codeUnits(bytes: Uint8Array, encoding: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length - bytes.length % unitLength(encoding));
  if (encoding === "utf-16le") return buffer.toString("utf16le");
  if (encoding === "utf-16be") return Buffer.from(buffer).swap16().toString("utf16le");
  const units = buffer.toString("latin1");
  const lookalikes = LOOKALIKES[encoding];
  return lookalikes === undefined ? units : units.replace(lookalikes, (match) => "\xff".repeat(match.length));
}

export function asciiBytes(text: string, encoding: string): Uint8Array {
  const bytes = Buffer.from(text, unitLength(encoding) === 2 ? "utf16le" : "latin1");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** How many code units the byte-order mark takes, if there is one. */
export function markLength(units: string): number {
  return /^(?:\ufeff|\xef\xbb\xbf)?/.exec(units)![0].length;
}
