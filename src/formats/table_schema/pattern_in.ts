// From XML Schema's regular expressions to JavaScript's.
import { quote } from "../../core/quote.ts";
import { refuse } from "./obstacles.ts";

type Classes = Readonly<Record<string, string | undefined>>;

/** What these escapes mean in XML Schema, as the inside of a class. */
const CLASSES: Classes = {
  "\\d": "\\p{Nd}",
  "\\D": "\\P{Nd}",
  "\\w": "\\p{L}\\p{M}\\p{N}\\p{S}",
  "\\W": "\\p{P}\\p{Z}\\p{C}",
  "\\s": "\\t\\n\\r\\x20",
  "\\S": "\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x21-\\u{10ffff}",
};

/** The same in Python, and so in frictionless-py. */
export const PYTHON_CLASSES: Classes = {
  ...CLASSES,
  "\\w": "\\p{L}\\p{N}_",
  "\\s": "\\s",
};

/** The matcher walks a pattern's groups by recursion. */
const MAX_NESTING = 200;

/** JavaScript refuses an escape of a sign that needs none. */
function literalOf(token: string): string {
  return /^\\[^a-z\d]/i.test(token) ? `\\u{${token.codePointAt(1)!.toString(16)}}` : token;
}

/** Takes the tokens of a class from the stack, after its `[`. */
function classFrom(stack: string[], classes: Classes, depth: number): string {
  demandDepth(depth);
  let members = "";
  for (let token = stack.pop(); token !== undefined; token = stack.pop()) {
    if (token === "]") return `[${members}]`;
    if (token === "-" && stack.at(-1) === "[") {
      stack.pop();
      const subtracted = classFrom(stack, classes, depth + 1);
      if (stack.pop() !== "]") throw new SyntaxError("a subtracted class must come last in its class");
      return `(?:(?!${subtracted})[${members}])`;
    }
    // A hyphen beside an escape such as \w is no range.
    const isHyphen = token === "-" &&
      (classes[stack.at(-1) ?? ""] !== undefined || /\\[pP]\{\w+\}$/.test(members.slice(-8)));
    members += isHyphen ? "\\-" : classes[token] ?? literalOf(token);
  }
  throw new SyntaxError("a [ is never closed");
}

function demandDepth(depth: number): void {
  if (depth < 0) throw new SyntaxError("a ) closes nothing");
  if (depth > MAX_NESTING) throw new SyntaxError(`it nests more than ${MAX_NESTING} deep`);
}

/** A regular expression that the whole value must match. `^` and `$` are anchors, as in the specification's example. */
export function wholeValueRegex(pattern: string, classes = CLASSES): RegExp {
  const tokens = pattern.match(/\\?[^]/gu) ?? [];
  const stack = [...tokens].reverse();
  let source = "";
  let depth = 0;
  try {
    for (let token = stack.pop(); token !== undefined; token = stack.pop()) {
      depth += Number(token === "(") - Number(token === ")");
      demandDepth(depth);
      if (token === "\\") throw new SyntaxError("it ends in a backslash");
      if (token === "[") source += classFrom(stack, classes, depth);
      else source += token === "." ? "[^\\n\\r]" : classes[token] ? `[${classes[token]}]` : literalOf(token);
    }
    if (depth > 0) throw new SyntaxError("a ( is never closed");
    return new RegExp(`^(?:${source})$`, "u");
  } catch (error) {
    return refuse(`Expected a regular expression, got ${quote(pattern)}: ${faultIn(tokens, error as Error)}`);
  }
}

function faultIn(tokens: readonly string[], { message }: Error): string {
  const nameEscape = tokens.find((token) => /^\\[ic]$/i.test(token));
  if (nameEscape !== undefined) return `Tamis has no ${nameEscape}, so list the characters of an XML name in a class`;
  const hasBlock = tokens.some((token, at) => /^\\p$/i.test(token) && tokens.slice(at + 1, at + 4).join("") === "{Is");
  if (hasBlock) return "Tamis has no Unicode blocks, so give a range, or a script such as \\p{Script=Greek}";
  // The runtime's message opens with the translated pattern, which the author never wrote.
  const reason = message.split(": ").at(-1)!;
  return reason[0]!.toLowerCase() + reason.slice(1);
}
