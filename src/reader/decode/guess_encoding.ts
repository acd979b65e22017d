import { type Codec, codecFor, type Decoded, decodeWindows1252 } from "./codecs.ts";
import { FOREIGN_SIGN_LENGTH, foreignSignEnd, isWestern } from "./western.ts";

/** How many bytes, from the first one beyond ASCII, decide the encoding. */
export const GUESS_WINDOW = 64 * 1024;
/** How much of the text before them is needed to see their first word whole. */
export const GUESS_CONTEXT = 32;

/** So many valid sequences for each bad byte do not come about by chance. */
const VALID_PER_STRAY = 4;

/** The encoding of bytes that are not all ASCII, or undefined where it cannot be told. */
export function guessEncoding(bytes: Uint8Array, textBefore: string): "utf-8" | "windows-1252" | undefined {
  const { text: validStart, broken } = codecFor("utf-8").decode(bytes, true);
  if (!broken) return "utf-8";
  if (isWestern(textBefore + decodeWindows1252(bytes))) return "windows-1252";
  // UTF-8 with a stray byte. The rows before it are good, unless they are some other encoding that is valid by chance.
  const lenient = new TextDecoder().decode(bytes);
  const stray = lenient.match(/\ufffd/g)?.length ?? 0;
  const valid = lenient.match(/[\x80-\ufffc]/g)?.length ?? 0;
  const onlyAccentedWords = validStart !== "" && valid * VALID_PER_STRAY >= stray &&
    !/[\x80-\uffff]/.test((textBefore + validStart).replace(/(?<=[A-Za-z])[À-ž]|[À-ž](?=[A-Za-z])/g, ""));
  return onlyAccentedWords || valid >= stray * VALID_PER_STRAY ? "utf-8" : undefined;
}

/** Windows-1252 that was only guessed, so it stops where the text cannot be Western. */
export function guessedWesternCodec(): Codec {
  let tail = "";
  return {
    usableLength: (bytes) => bytes.length,
    decode(bytes): Decoded {
      const text = decodeWindows1252(bytes);
      const end = foreignSignEnd(tail + text);
      if (end >= 0) return { text: text.slice(0, end - tail.length - 1), broken: true };
      tail = (tail + text.slice(-FOREIGN_SIGN_LENGTH)).slice(1 - FOREIGN_SIGN_LENGTH);
      return { text, broken: false };
    },
  };
}
