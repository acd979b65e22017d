// Names the encodings that undecodable bytes may be in. It is only ever a hint, as short text fits several.
import { textDecoder } from "../text_decoder.ts";
import { isWestern } from "./western.ts";

/** How much of the text, from 0 to 1, is ordinary writing in an encoding. `bytes` has a character for each byte. */
type Score = (text: string, bytes: string) => number;

const SEEN_BYTES = 4096;
const LEAST_SCORE = 0.7;
const MOST_NAMED = 3;

function mean(items: readonly string[] | null, score: (item: string) => number): number {
  return items?.length ? items.reduce((sum, item) => sum + score(item), 0) / items.length : 0;
}

/** These encodings keep their everyday characters in one range of byte pairs. */
const byPairs = (everyday: RegExp): Score => (_, bytes) =>
  mean(bytes.match(/[\x80-\xff][^]?/g), (pair) => Number(everyday.test(pair)));

/** Words in capitals count for less, since some code pages have capitals where others have small letters. */
const byWords = (isWord: (word: string) => boolean): Score => (text) =>
  mean(text.split(/[^A-Za-z¡-\uffff]|[«»„“”–—№]/).filter((word) => /[¡-\uffff]/.test(word)), (word) => {
    if (!isWord(word.toLowerCase())) return 0;
    return word.slice(1) === word.slice(1).toLowerCase() ? 1 : word === word.toUpperCase() ? 0.8 : 0;
  });

const isCyrillic = (word: string): boolean =>
  /^(?![ъыь])[а-яёіїєґў]+$/.test(word) && (word.length === 1 || /[аеиоуыэюяёії]/.test(word));
const isGreek = (word: string): boolean =>
  /^[ά-ρσ-ώ]*[ά-ςτ-ώ]$/.test(word) && (word.length < 4 || word.match(/[ά-ίό-ώ]/g)?.length === 1);
const CENTRAL_ALPHABETS = [
  /^[a-ząćęłńóśźż]+$/,
  /^[a-záäčďéěíĺľňóôřšťúůýž]+$/,
  /^[a-záéíóöőúüű]+$/,
  /^[a-zćčđšž]+$/,
  /^[a-zăâîşţ]+$/,
];
const isCentral = (word: string): boolean =>
  /[a-z]/.test(word) && CENTRAL_ALPHABETS.some((alphabet) => alphabet.test(word));

/** Of two that fit as well, the one that is harder to fit comes first. */
const CANDIDATES: readonly (readonly [string, Score])[] = [
  ["windows-1250", /* @__PURE__ */ byWords(isCentral)],
  ["macintosh", /* @__PURE__ */ byWords((word) => /^[a-zß-öø-ÿœ]{3,}$/.test(word) && isWestern(word))],
  ["shift_jis", /* @__PURE__ */ byPairs(/[\x81-\x83\x88-\x98]./)],
  ["euc-kr", /* @__PURE__ */ byPairs(/[\xa1\xb0-\xc8][\xa1-\xfe]/)],
  ["euc-jp", /* @__PURE__ */ byPairs(/[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/)],
  ["gbk", /* @__PURE__ */ byPairs(/[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/)],
  ["big5", /* @__PURE__ */ byPairs(/[\xa1\xa4-\xc6]./)],
  ["windows-1253", /* @__PURE__ */ byWords(isGreek)],
  ["windows-1251", /* @__PURE__ */ byWords(isCyrillic)],
  ["koi8-r", /* @__PURE__ */ byWords(isCyrillic)],
];

/** The encodings that fit best, if any fits well. `textBefore` is ASCII, and completes the first word. */
export function likelyEncodings(window: Uint8Array, textBefore: string): string[] {
  const bytes = window.subarray(0, SEEN_BYTES);
  const byteText = String.fromCharCode(...bytes);
  const scores = CANDIDATES.map(([encoding, score]) => {
    const text = textDecoder(encoding).decode(bytes, { stream: true });
    return text.includes("\ufffd") ? 0 : score(textBefore + text, byteText);
  });
  const best = Math.max(LEAST_SCORE, ...scores);
  return CANDIDATES.filter((_, index) => scores[index] === best).map(([encoding]) => encoding).slice(0, MOST_NAMED);
}
