// Finds where text stops being JSON (RFC 8259). It runs only when the message of a failure is read.
import { quote } from "../core/quote.ts";
import { codePointCount } from "../core/text.ts";

const SPACE = /[ \t\n\r]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Says what is wrong with text that `JSON.parse` has refused, and whose nesting is within the limit. */
export function syntaxHint(text: string): string {
  const at = firstFaultIn(text);
  if (at >= text.length) return "the text ends too soon";
  const character = String.fromCodePoint(text.codePointAt(at)!);
  return `unexpected ${quote(character)} at character ${codePointCount(text.slice(0, at)) + 1}`;
}

function firstFaultIn(text: string): number {
  let at = 0;

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  }

  function mark(character: string): boolean {
    return skip(SPACE) && text[at] === character && ++at > 0;
  }

  function restOfString(): boolean {
    while (text[at] !== '"') {
      if (at >= text.length || text.charCodeAt(at) < 0x20) return false;
      if (text[at] !== "\\") at++;
      else if (!skip(ESCAPE)) return false;
    }
    return mark('"');
  }

  function restOfList(item: () => boolean, closing: string): boolean {
    if (mark(closing)) return true;
    do if (!item()) return false; while (mark(","));
    return mark(closing);
  }

  function member(): boolean {
    return mark('"') && restOfString() && mark(":") && value();
  }

  function value(): boolean {
    if (mark("[")) return restOfList(value, "]");
    if (mark("{")) return restOfList(member, "}");
    return mark('"') ? restOfString() : skip(SCALAR);
  }

  if (value()) skip(SPACE);
  return at;
}
