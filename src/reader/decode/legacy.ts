// Node decodes the older encodings by ICU's tables, where Deno, Bun and browsers follow the Encoding Standard.
import { textDecoder } from "../text_decoder.ts";

/** What ICU gives for bytes that the standard reads otherwise or not at all: C1 controls and private use. */
const UNASSIGNED = /[\x80-\x9f\ue000-\uf8ff\ufffd]/;

/** Characters that the standard never gives for the encoding. */
const UNREADABLE: Record<string, RegExp | undefined> = {
  "big5": UNASSIGNED,
  "euc-jp": UNASSIGNED,
  "euc-kr": UNASSIGNED,
  "windows-874": /[\ue000-\uf8ff\ufffd]/,
  "windows-1253": /[ª\ufffd]/,
};

/** Bytes on which the tables differ, and the standard's character. */
const DISPUTED: Record<string, readonly (readonly [bytes: readonly number[], character: string])[] | undefined> = {
  "big5": [[[0xf9, 0xfe], "\uffed"]],
  "koi8-u": [[[0xae], "ў"], [[0xbe], "Ў"]],
  "ibm866": [[[0x1a], "\x1a"], [[0x1c], "\x1c"], [[0x7f], "\x7f"]],
  "shift_jis": [[[0x1a], "\x1a"], [[0x1c], "\x1c"], [[0x7f], "\x7f"]],
};

/** What ICU gives for those. */
// deno-lint-ignore no-control-regex
const MAY_BE_MISREAD = /[\x1a\x1c\x7f╝╬▓]/g;

/** Decodes chunk by chunk. It gives the standard's characters, up to the first bytes for which it has none. */
export function legacyDecoder(
  encoding: string,
): (bytes: Uint8Array, isLast: boolean) => { text: string; broken: boolean } {
  // The standard has one decoder for both.
  const decoder = textDecoder(encoding === "gbk" ? "gb18030" : encoding);
  const corrections = new Map(
    DISPUTED[encoding]?.map(([bytes, character]) => [decoder.decode(Uint8Array.from(bytes)), character] as const)
      .filter(([given, character]) => given !== character),
  );
  return (bytes, isLast) => {
    const given = decoder.decode(bytes, { stream: !isLast });
    const text = corrections.size === 0
      ? given
      : given.replace(MAY_BE_MISREAD, (sign) => corrections.get(sign) ?? sign);
    const brokenAt = text.search(UNREADABLE[encoding] ?? /\ufffd/);
    return brokenAt < 0 ? { text, broken: false } : { text: text.slice(0, brokenAt), broken: true };
  };
}

/** Whether this runtime lacks the later additions to the encoding: Hong Kong's characters, or the rarer Hangul. */
export function lacksExtensions(encoding: string): boolean {
  if (encoding !== "big5" && encoding !== "euc-kr") return false;
  return legacyDecoder(encoding)(Uint8Array.of(0x8c, 0x63), true).broken;
}
