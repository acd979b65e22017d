// A code page takes any bytes, so UTF-8 that is read as one gives `MÃ¼ller` and no fault.
import { quote } from "../../core/quote.ts";
import { isAscii } from "../../core/text.ts";
import type { Notes } from "../notes.ts";
import { type Codec, codecFor } from "./codecs.ts";

/** How many bytes are looked at, from the first one beyond ASCII. */
const SEEN_BYTES = 1024;

/** The codec of a declared code page, which notes it if the bytes are UTF-8. */
export function declaredCodePage(encoding: string, notes: Notes): Codec {
  const codec = codecFor(encoding);
  const seen: number[] = [];
  notes.add("ENCODING", () => {
    const text = new TextDecoder().decode(Uint8Array.from(seen), { stream: true });
    if (text === "" || text.includes("\ufffd")) return undefined;
    const [first] = text;
    return `Read as ${encoding}, as encoding says, but the file looks like UTF-8 with ${quote(first)} in it: ` +
      'set encoding: "utf-8" if accents look wrong';
  });
  return {
    usableLength: codec.usableLength,
    decode(bytes, isLast): ReturnType<Codec["decode"]> {
      const decoded = codec.decode(bytes, isLast);
      if (seen.length === SEEN_BYTES) return decoded;
      if (seen.length === 0 && decoded.text.length === bytes.length && isAscii(decoded.text)) return decoded;
      const start = seen.length > 0 ? 0 : bytes.findIndex((byte) => byte >= 0x80);
      if (start >= 0) seen.push(...bytes.subarray(start, start + SEEN_BYTES - seen.length));
      return decoded;
    },
  };
}
