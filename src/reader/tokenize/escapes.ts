// Unquoted cells in a file that has an escape character.
import type { Syntax } from "./splitter.ts";

/** How many characters the escape at `at` makes plain text. None if it is only text itself. */
function escapedLength(text: string, at: number, { delimiter, quote, escape }: Syntax): number {
  const next = text[at + 1];
  if (text.startsWith(delimiter, at + 1)) return delimiter.length;
  if (next === "\r" && text[at + 2] === "\n") return 2;
  return next === escape || next === quote || next === "\n" || next === "\r" ? 1 : 0;
}

/** The first delimiter that is not escaped, or else `lineEnd`. It is past `lineEnd` if the line end is escaped. */
export function escapedCellEnd(text: string, at: number, lineEnd: number, syntax: Syntax): number {
  while (at < lineEnd && !text.startsWith(syntax.delimiter, at)) {
    at += text[at] === syntax.escape ? 1 + escapedLength(text, at, syntax) : 1;
  }
  return at;
}

export function unescapedCell(cell: string, syntax: Syntax): string {
  const escape = syntax.escape!;
  let value = "";
  let start = 0;
  for (let at = cell.indexOf(escape); at >= 0;) {
    const length = escapedLength(cell, at, syntax);
    if (length > 0) {
      value += cell.slice(start, at);
      start = at + 1;
    }
    at = cell.indexOf(escape, at + 1 + length);
  }
  return value + cell.slice(start);
}
