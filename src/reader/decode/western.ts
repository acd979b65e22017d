// Tells Western text from what Windows-1252 makes of other encodings.

/** Each is at most `FOREIGN_SIGN_LENGTH` characters, and looks at none beyond itself. */
const FOREIGN_SIGNS = [
  // Bytes that Windows-1252 leaves undefined.
  /[\x81\x8d\x8f\x90\x9d]/,
  // UTF-8, except where it could be a word's last letter and its punctuation.
  /(?:[Â-ÅÎ-Ñ]|[à-ï][¡-ª¬-\xad¯-º¼-¿Œ-˜‚„†-•‰-€])[\xa0-¿Œ-™]|[×-Ù][\xa0-¿Œ-™][×-Ù]|ðŸ/,
  // Another alphabet. Only Icelandic has so many such letters in a row.
  /(?!.{0,2}[ðó]þ)[À-ÿ]{4}/,
];
export const FOREIGN_SIGN_LENGTH = 4;

/** Where the first thing ends that no Western text has, or -1. */
export function foreignSignEnd(text: string): number {
  const matches = FOREIGN_SIGNS.map((sign) => sign.exec(text)).filter((match) => match !== null);
  return matches.length === 0 ? -1 : Math.min(...matches.map((match) => match.index + match[0].length));
}

/** A word takes all its accents from one language. */
const ALPHABETS = [
  "àâæçéèêëîïôœùûüÿ",
  "äöüßé",
  "áéíóúüñï",
  "àçéèìíïòóùúü",
  "áâãàçéêíóôõúü",
  "æøåäöéèêôòóü",
  "áðéíóúýþæöø",
  "äöõü",
];

/** Letters and signs in places where Western words all but never have them. */
const ODD_PLACES = [
  // Chinese, Japanese, Korean, Cyrillic and Greek come out as nothing but accents and signs.
  /^(?!þ[áóú]$|çà$|[àáåèéíóôø]$)[À-ÖØ-öø-ÿ][^A-Za-z]{0,9}$/i,
  // The Mac and DOS code pages keep their letters where Windows has signs and capitals.
  /[a-zß-öø-ÿ][À-ÖØ-ÞŒ]|[ƒˆ˜¤¦¨¬¯¸‚‡‰Ÿ]|(?!^Ž[aeiou])Ž(?![AEIOU][A-ZŠŽ])|(?:š|(?<!d)ž)(?![aeiouy])|.Š|^Š.?$/,
  /[a-zß-ÿ](?:–[a-z]{1,2}|—[b-z])$|^(?:[A-Z]?[a-z]–|[B-HJ-Z]—)[a-z]|[a-z]{2}’[ao]$/,
  // Central European letters: ě, ň, ů, ń, ő, č, ć, ř, ś.
  /[ìù][a-zà-ÿšž]|ñ(?![aeiouáéíóú])|è[aeiouáí]|iæ$|[áíé]ø|ø[áíé]|œ(?![uidst])|[aeiouy]œ/i,
];

/** Portuguese has `õe`. Any other `õ` is Hungarian's `ő`, unless it stands in the first syllable of an Estonian word. */
const LONE_O_TILDE = /õ(?!e)/i;
const ESTONIAN = /^[bdghj-npr-tv]{0,2}õ[abd-pr-väöü]+$/i;
const HUNGARIAN_ACCENTS = /[áíóúû]/i;

/** The signs that may stand before, between and after letters. */
const BEFORE_LETTERS = /^[“”‘’„«»‹›¿¡•…–—´×©°µ]{0,3}$/;
const BETWEEN_LETTERS = /^(?:[’´·\xad×]|[”’»]?[–—…][“‘«]?)$/;
const AFTER_LETTERS = /^[“”‘’«»‹›…–—´×©®™°€]{0,3}$/;
/** Abbreviations and units, and signs that stand by a number or alone. */
const SET_FORMS =
  /^(?:[A-Za-z]{1,2}[ºª]|(?:[a-z]?m|ft|in|[a-z])[²³]|[A-Z]{1,3}(?:²O?|³)|[£€](?:[kKmM]|bn)|[¢£¥§±²³¹ºª·¶¼-¾÷][”’°]?)$/;

const LETTERS = /[A-Za-zÀ-ÖØ-öø-ÿŒœŠšŽžŸ]+/;
const BEYOND_ASCII = /[\x80-\uffff]/;
const LONGEST_WORD = 80;

/** At most this share of the words beyond ASCII may be odd. */
const ODD_SHARE = 0.02;

export function isWestern(text: string): boolean {
  if (foreignSignEnd(text) >= 0) return false;
  const words = text.split(/[^A-Za-z¡-\uffff]/).filter((word) => BEYOND_ASCII.test(word));
  const opensQuotes = /(?<![A-Za-z])[“”„][^\s,;|"]/.test(text);
  const mayBeEstonian = !HUNGARIAN_ACCENTS.test(text);
  const isHungarian = (word: string): boolean => LONE_O_TILDE.test(word) && !(mayBeEstonian && ESTONIAN.test(word));
  const odd = words.filter((word) => isOdd(word) || isHungarian(word) || (!opensQuotes && /[A-Za-z][“”]/.test(word)));
  return odd.length <= words.length * ODD_SHARE;
}

function isOdd(word: string): boolean {
  if (SET_FORMS.test(word)) return false;
  if (word.length > LONGEST_WORD) return true;
  const [before = "", ...between] = word.split(LETTERS);
  const after = between.pop();
  if (after === undefined) return !BEFORE_LETTERS.test(word) && !AFTER_LETTERS.test(word);
  if (!BEFORE_LETTERS.test(before) || !AFTER_LETTERS.test(after)) return true;
  if (!between.every((signs) => BETWEEN_LETTERS.test(signs))) return true;
  const bare = word.slice(before.length, word.length - after.length);
  const accents = bare.toLowerCase().match(/[ß-öø-ÿœ]/g) ?? [];
  return ODD_PLACES.some((place) => place.test(bare)) ||
    !ALPHABETS.some((alphabet) => accents.every((letter) => alphabet.includes(letter)));
}
