import { textDecoder } from "../text_decoder.ts";
import { legacyDecoder } from "./legacy.ts";

/** Text, and whether an undecodable byte follows it. */
export interface Decoded {
  readonly text: string;
  readonly broken: boolean;
}

/** Decodes one encoding, chunk by chunk. */
export interface Codec {
  /** How many of the bytes to decode now. The rest wait for the next chunk. */
  usableLength(bytes: Uint8Array): number;
  decode(bytes: Uint8Array, isLast: boolean): Decoded;
}

export function codecFor(encoding: string): Codec {
  if (encoding === "utf-8") return unicodeCodec(encoding, wholeUtf8Lines);
  if (encoding.startsWith("utf-16")) {
    return unicodeCodec(encoding, (bytes) => wholeUtf16(bytes, encoding === "utf-16le"));
  }
  if (encoding === "windows-1252") {
    return {
      usableLength: (bytes) => bytes.length,
      decode: (bytes) => ({ text: decodeWindows1252(bytes), broken: false }),
    };
  }
  return { usableLength: (bytes) => bytes.length, decode: legacyDecoder(encoding) };
}

/** Whole characters only, so that the decoder keeps no state and takes its fast path. */
function unicodeCodec(encoding: string, usableLength: Codec["usableLength"]): Codec {
  // Deno decodes several times faster when it need not throw.
  const decoder = textDecoder(encoding, { fatal: false, ignoreBOM: true });
  return {
    usableLength,
    decode(bytes): Decoded {
      const text = decoder.decode(bytes);
      return text.includes("\ufffd") ? decodeStrictly(encoding, bytes) : { text, broken: false };
    },
  };
}

/** Tells a bad byte from a replacement character that the file really holds. */
function decodeStrictly(encoding: string, bytes: Uint8Array): Decoded {
  function attempt(length: number, stream: boolean): string | undefined {
    try {
      return textDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes.subarray(0, length), { stream });
    } catch {
      return undefined;
    }
  }
  const whole = attempt(bytes.length, false);
  if (whole !== undefined) return { text: whole, broken: false };
  // The error does not say where, so search for the longest start that decodes.
  let good = 0;
  for (let bad = bytes.length + 1; bad - good > 1;) {
    const middle = (good + bad) >>> 1;
    if (attempt(middle, true) === undefined) bad = middle;
    else good = middle;
  }
  return { text: attempt(good, true)!, broken: true };
}

/** Text that ends with its line needs no joining to the next chunk. */
function wholeUtf8Lines(bytes: Uint8Array): number {
  return bytes.lastIndexOf(0x0a) + 1 || wholeUtf8(bytes);
}

export function wholeUtf8(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function wholeUtf16(bytes: Uint8Array, littleEndian: boolean): number {
  const even = bytes.length & ~1;
  const endsInHighSurrogate = even > 0 && (bytes[even - (littleEndian ? 1 : 2)]! & 0xfc) === 0xd8;
  return endsInHighSurrogate ? even - 2 : even;
}

const BYTES_80_TO_9F = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeWindows1252(bytes: Uint8Array): string {
  // Node 20 decodes this as Latin-1.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true })
    .replace(/[\x80-\x9f]/g, (control) => BYTES_80_TO_9F[control.charCodeAt(0) - 0x80]!);
}
