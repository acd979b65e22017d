import { type Codec, codecFor, type Decoded, decodeWindows1252 } from "./codecs.ts";

/** How many bytes, from the first one beyond ASCII, decide the encoding. */
export const GUESS_WINDOW = 64 * 1024;

// What Windows-1252 makes of other encodings: undefined bytes, UTF-8 sequences, and whole words of accented letters.
const SURELY_FOREIGN = /[\x81\x8d\x8f\x90\x9d]|[ÂÃ][\xa0-\xbf]|â€|[À-ÖØ-öø-ÿ]{4}/;

// Signs that Western text all but never has, or never in that place.
const ODD = [
  /[ƒˆ˜¤¦¨¬¯¸]/,
  /[a-z][À-ÖØ-ÞŠŒŽŸ]/,
  /\p{L}[¡-©«±²³µ¶¹»-¿÷€‚„†‡‰‹›]\p{L}/u,
  /[A-Za-z][‚„‡‰¡¢¥¿¼¾]/,
  /(?<![A-Za-z])[À-ÿ][¡-ÿ€‚-›Œ-ž]{1,2}(?![A-Za-z¡-ÿ])/,
  /(?<![A-Za-z¡-ÿ])[‚‰‹ŒŽŠ†‡•–—˜™š›œžŸ¡-¿]{1,2}[À-ÿ](?![A-Za-z])/,
];

/** At most this share of the words beyond ASCII may be odd. */
const ODD_SHARE = 0.05;
/** So many valid sequences for each bad byte do not come about by chance. */
const VALID_PER_STRAY = 4;

/** The encoding of bytes that are not all ASCII, or undefined where it cannot be told. */
export function guessEncoding(bytes: Uint8Array, textBefore: string): "utf-8" | "windows-1252" | undefined {
  const { text: validStart, broken } = codecFor("utf-8").decode(bytes, true);
  if (!broken) return "utf-8";
  const lenient = new TextDecoder().decode(bytes);
  const stray = lenient.match(/\ufffd/g)?.length ?? 0;
  const valid = lenient.match(/[\x80-\ufffc]/g)?.length ?? 0;
  if (valid === 0 || valid * VALID_PER_STRAY < stray) {
    return isWestern(textBefore + decodeWindows1252(bytes)) ? "windows-1252" : undefined;
  }
  // UTF-8 with a stray byte. The rows before it are good, unless they are some other encoding that is valid by chance.
  const onlyAccentedWords = validStart !== "" &&
    !/[\x80-\uffff]/.test((textBefore + validStart).replace(/(?<=[A-Za-z])[À-ž]|[À-ž](?=[A-Za-z])/g, ""));
  return onlyAccentedWords || valid >= stray * VALID_PER_STRAY ? "utf-8" : undefined;
}

function isWestern(text: string): boolean {
  if (SURELY_FOREIGN.test(text)) return false;
  const words = text.split(/[^A-Za-z\x80-\uffff]/).filter((word) => /[\x80-\uffff]/.test(word));
  return words.filter((word) => ODD.some((sign) => sign.test(word))).length <= words.length * ODD_SHARE;
}

/** Windows-1252 that was only guessed, so it stops where the text cannot be Western. */
export function guessedWesternCodec(): Codec {
  let tail = "";
  return {
    usableLength: (bytes) => bytes.length,
    decode(bytes): Decoded {
      const text = decodeWindows1252(bytes);
      const foreignAt = (tail + text).search(SURELY_FOREIGN);
      if (foreignAt >= 0) return { text: text.slice(0, Math.max(0, foreignAt - tail.length)), broken: true };
      tail = (tail + text.slice(-3)).slice(-3);
      return { text, broken: false };
    },
  };
}
