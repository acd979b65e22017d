// Work on `text` from `start` up to `end`, without making a substring.

/** A table has no branch to mispredict in text that mixes scripts. */
const SPACES = /* @__PURE__ */ tableOf(
  "\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a" +
    "\u2028\u2029\u202f\u205f\u3000\ufeff",
);

function tableOf(characters: string): Uint8Array {
  const table = new Uint8Array(2 ** 16);
  for (const character of characters) table[character.charCodeAt(0)] = 1;
  return table;
}

/** The white space of `String.prototype.trim`. */
export function isSpace(code: number): boolean {
  return SPACES[code] === 1;
}

export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

export function trimmedStart(text: string, start: number, end: number): number {
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  return start;
}

export function trimmedEnd(text: string, start: number, end: number): number {
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return end;
}

/** A lower-case word as it is, in capitals, and with one capital. */
export function usualCases(word: string): string[] {
  return [word, word.toUpperCase(), word.charAt(0).toUpperCase() + word.slice(1)];
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** The offset `count` code points after `start`, or `end` if there are fewer. */
export function skipCodePoints(text: string, start: number, end: number, count: number): number {
  for (; count > 0 && start < end; count--) start += text.codePointAt(start)! > 0xffff ? 2 : 1;
  return start;
}

export function codePointCount(text: string): number {
  if (!/[\ud800-\udbff]/.test(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}
