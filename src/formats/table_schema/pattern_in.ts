// From XML Schema's regular expressions to JavaScript's.
import { quote } from "../../core/quote.ts";
import { refuse } from "./obstacles.ts";

/** What these escapes mean in XML Schema, as the inside of a class. */
const CLASSES: Record<string, string | undefined> = {
  "\\d": "\\p{Nd}",
  "\\D": "\\P{Nd}",
  "\\w": "\\p{L}\\p{M}\\p{N}\\p{S}",
  "\\W": "\\p{P}\\p{Z}\\p{C}",
  "\\s": "\\t\\n\\r\\x20",
  "\\S": "\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x21-\\u{10ffff}",
};

/** JavaScript refuses an escape of a sign that needs none. */
function literalOf(token: string): string {
  return /^\\[^a-z\d]/i.test(token) ? `\\u{${token.codePointAt(1)!.toString(16)}}` : token;
}

/** Takes the tokens of a class from the stack, after its `[`. */
function classFrom(stack: string[]): string {
  let members = "";
  for (let token = stack.pop(); token !== undefined; token = stack.pop()) {
    if (token === "]") return `[${members}]`;
    if (token === "-" && stack.at(-1) === "[") {
      stack.pop();
      const subtracted = classFrom(stack);
      if (stack.pop() !== "]") break;
      return `(?:(?!${subtracted})[${members}])`;
    }
    // A hyphen beside an escape such as \w is no range.
    const isHyphen = token === "-" &&
      (CLASSES[stack.at(-1) ?? ""] !== undefined || /\\[pP]\{\w+\}$/.test(members.slice(-8)));
    members += isHyphen ? "\\-" : CLASSES[token] ?? literalOf(token);
  }
  throw new SyntaxError("Unterminated class");
}

/** A regular expression that the whole value must match. `^` and `$` are anchors, as in the specification's example. */
export function wholeValueRegex(pattern: string): RegExp {
  const stack = [...pattern.match(/\\?[^]/gu) ?? []].reverse();
  let source = "";
  let depth = 0;
  try {
    for (let token = stack.pop(); token !== undefined; token = stack.pop()) {
      depth += Number(token === "(") - Number(token === ")");
      if (depth < 0) throw new SyntaxError("Unmatched )");
      if (token === "[") source += classFrom(stack);
      else source += token === "." ? "[^\\n\\r]" : CLASSES[token] ? `[${CLASSES[token]}]` : literalOf(token);
    }
    return new RegExp(`^(?:${source})$`, "u");
  } catch {
    return refuse(`Expected a regular expression without \\i, \\c or a Unicode block, got ${quote(pattern)}`);
  }
}
