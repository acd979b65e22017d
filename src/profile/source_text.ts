// Lays out code as `deno fmt` does by default.
import { isObjectLike } from "../core/kinds.ts";
import { printable } from "../core/quote.ts";

const LINE_WIDTH = 80;

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;

/** Whether the line fits when it is indented so many levels. */
export function fits(line: string, depth: number): boolean {
  if (line.length > 4 * LINE_WIDTH) return false;
  return 2 * depth + [...line.replace(/\p{Mn}/gu, "").replace(WIDE, "  ")].length <= LINE_WIDTH;
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** Plain data on one line. No text can leave its quotes, or hide from the reader. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (value instanceof RegExp) return printable(String(value));
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (isObjectLike(value)) {
    return `{ ${Object.entries(value).map(([name, member]) => `${key(name)}: ${literal(member)}`).join(", ")} }`;
  }
  const text = String(value);
  const mark = text.split('"').length > text.split("'").length ? "'" : '"';
  return mark + printable(text.replaceAll("\\", "\\\\").replaceAll(mark, `\\${mark}`)) + mark;
}

export function key(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name);
}

/** The members of an object, one to a line, for an object that opens at this depth. */
export function memberLines(object: object, depth: number): string[] {
  return indented(
    Object.entries(object).flatMap(([name, value]) => {
      const line = `${key(name)}: ${literal(value)},`;
      if (fits(line, depth + 1)) return line;
      if (!Array.isArray(value)) return [`${key(name)}:`, `  ${literal(value)},`];
      return [`${key(name)}: [`, ...indented(value.map((item) => `${literal(item)},`)), "],"];
    }),
  );
}

/** A quoted value is one word, so that it stays on one line. */
function wordsOf(text: string): string[] {
  const words: string[] = [];
  let isInQuotes = false;
  for (const part of text.split(/\s/)) {
    if (isInQuotes) words[words.length - 1] += ` ${part}`;
    else if (part !== "") words.push(part);
    if (part.split('"').length % 2 === 0) isInQuotes = !isInQuotes;
  }
  return words;
}

/** Line comments, wrapped. They never begin with text from the file, which could pass for a directive. */
export function commentLines(text: string, depth: number): string[] {
  const lines: string[] = [];
  for (const word of wordsOf(printable(text))) {
    const longer = `${lines.at(-1)} ${word}`;
    const mayBeDirective = /^[@#/<]|-ignore|-disable/.test(word);
    if (lines.length > 0 && (fits(longer, depth) || mayBeDirective)) lines[lines.length - 1] = longer;
    else lines.push(`// ${word}`);
  }
  return lines;
}
