// From JavaScript's regular expressions, which search, to XML Schema's, which match the whole value.
import { refuse } from "./obstacles.ts";

const ANY_TEXT = "[\\s\\S]*";
const TOKEN =
  /\\(?:u[\da-fA-F]{4}|u\{[\da-fA-F]{1,6}\}|x[\da-fA-F]{2}|[pP]\{[A-Z][a-z]?\}|[^])|\(\?(?::|<\w{1,99}>)?|[^]/gu;

/** XML Schema's own `\d` and `\w` reach beyond ASCII. */
const ASCII: Record<string, string | undefined> = { d: "0-9", w: "A-Za-z0-9_" };

function literal(character: string, inClass: boolean): string {
  if (character === "$" && !inClass) return "[$]";
  return /[\\|.?*+(){}[\]^-]/.test(character) ? `\\${character}` : character;
}

function escapeOf(token: string, inClass: boolean): string {
  const name = token.slice(1);
  const members = ASCII[name.toLowerCase()];
  if (members !== undefined && name in ASCII) return inClass ? members : `[${members}]`;
  if (members !== undefined && !inClass) return `[^${members}]`;
  if (/^(?:[sSnrt]$|[pP]\{)/.test(name)) return token;
  if (/^[ux]./.test(name)) return literal(String.fromCodePoint(parseInt(name.replace(/[ux{}]/g, ""), 16)), inClass);
  return /^[a-z\d]/i.test(name) ? refuse(`XML Schema's patterns have no ${token} there`) : literal(name, inClass);
}

/** Throws for what XML Schema cannot say. */
export function wholeValuePattern(source: string, flags = ""): string {
  const lost = flags.replace(/[dgsu]/g, "");
  if (lost !== "") refuse(`XML Schema's patterns have no flag ${lost}`);
  const branches: string[][] = [[]];
  let depth = 0;
  let inClass = false;
  for (const token of source.match(TOKEN) ?? []) {
    const branch = branches.at(-1)!;
    if (token.startsWith("\\")) branch.push(escapeOf(token, inClass));
    else if (inClass) {
      if (token === "]" && /^\[\^?$/.test(branch.slice(-2).join("").replace(/^[^[]/, ""))) {
        refuse("XML Schema's patterns have no empty class");
      }
      inClass = token !== "]";
      branch.push(token === "[" ? "\\[" : token);
    } else if (token === "(?") refuse("XML Schema's patterns cannot look ahead or behind");
    else if (token === "|" && depth === 0) branches.push([]);
    // A lazy quantifier matches the same texts as a greedy one.
    else if (token !== "?" || !/^[?*+}]$/.test(branch.at(-1) ?? "")) {
      inClass = token === "[";
      depth += Number(token[0] === "(") - Number(token === ")");
      branch.push(
        token === "." && flags.includes("s") ? "[\\s\\S]" : ANCHORS[token] ?? (token[0] === "(" ? "(" : token),
      );
    }
  }
  return branches.map(unanchored).join("|");
}

/** Apart from the same signs inside a class. */
const ANCHORS: Record<string, string | undefined> = { "^": "start anchor", "$": "end anchor" };

function unanchored(branch: string[]): string {
  const opens = branch[0] === ANCHORS["^"];
  const closes = branch.at(-1) === ANCHORS["$"];
  const inner = branch.slice(opens ? 1 : 0, closes ? -1 : undefined);
  if (inner.some((token) => token.endsWith(" anchor"))) refuse("XML Schema's patterns have no ^ or $ inside them");
  return (opens ? "" : ANY_TEXT) + inner.join("") + (closes ? "" : ANY_TEXT);
}
