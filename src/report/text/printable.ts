// Controls, line separators, lone surrogates, invisible characters that hide or reorder text, and what XML forbids.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u061c\u200b\u200e\u200f\u2028-\u202e\u2060\u2066-\u2069\ufeff\ufffe\uffff]/gu;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Text that is safe to show, on one line. The escapes are those of the library's messages. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? escape(character));
}

/** A tab's own width depends on where it is shown, and spaces would hide an empty cell. */
export function withTabsShown(source: string): string {
  return printable(source.replaceAll("\t", "→"));
}

/** JSON or TypeScript that is safe to show and means the same. `JSON.stringify` alone lets C1 controls through. */
export function printableCode(code: string): string {
  return code.replace(UNPRINTABLE, (character) => character === "\n" ? character : escape(character));
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** At most `limit` code units and an ellipsis, never with half a surrogate pair. */
export function shortened(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, characterStart(text, limit))}…`;
}

/** The offset, or the one before it if it falls inside a surrogate pair. */
export function characterStart(text: string, offset: number): number {
  return text.codePointAt(offset - 1)! > 0xffff ? offset - 1 : offset;
}
