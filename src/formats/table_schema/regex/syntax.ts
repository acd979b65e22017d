// The tree of a regular expression that JavaScript has already accepted under the flag `u`.

export type Node =
  /** One character, or a test of the characters on either side, such as `\b`. JavaScript itself runs these. */
  | { readonly kind: "character" | "boundary"; readonly source: string; readonly flags: string }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Node[] }
  | { readonly kind: "group"; readonly body: Node; readonly names: readonly string[] }
  | { readonly kind: "lookaround"; readonly body: Node; readonly behind: boolean; readonly negated: boolean }
  | { readonly kind: "backreference"; readonly name: string; readonly ignoresCase: boolean }
  | Repeat;

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly least: number;
  readonly most: number;
  readonly lazy: boolean;
}

const CLASS = /\[(?:\\[^]|[^\\\]])*\]/uy;
const ESCAPE = /\\(?:ud[89ab]..\\ud[c-f]..|[pu]\{[^}]*\}|u[\da-f]{4}|x[\da-f]{2}|k<[^>]*>|[1-9]\d*|c?[^])/iuy;
const OPENING = /\((?:\?(?:<?[=!]|<[^>]*>|[ims-]*:))?/uy;
const QUANTIFIER = /(?:[*+?]|\{[\d,]*\})\??/uy;
const CHARACTER = /[^]/uy;

export function parseRegex(source: string): Node {
  let at = 0;
  let groups = 0;

  function take(token: RegExp): string | undefined {
    token.lastIndex = at;
    const text = token.exec(source)?.[0];
    at += text?.length ?? 0;
    return text;
  }

  /** Reads up to and past the closing parenthesis. */
  function choice(flags: string): Node {
    const items = [sequence(flags)];
    while (source[at] === "|") {
      at++;
      items.push(sequence(flags));
    }
    at++;
    return items.length === 1 ? items[0]! : { kind: "choice", items };
  }

  function sequence(flags: string): Node {
    const items: Node[] = [];
    while (at < source.length && source[at] !== "|" && source[at] !== ")") {
      const opening = take(OPENING);
      const body = opening ? group(opening, flags) : atom(take(CLASS) ?? take(ESCAPE) ?? take(CHARACTER)!, flags);
      const quantifier = take(QUANTIFIER);
      items.push(quantifier ? repeat(body, quantifier) : body);
    }
    return { kind: "sequence", items };
  }

  function group(opening: string, flags: string): Node {
    if (opening.endsWith(":")) return choice(modified(flags, opening.slice(2, -1)));
    if (opening.endsWith("=") || opening.endsWith("!")) {
      return { kind: "lookaround", behind: opening[2] === "<", negated: opening.endsWith("!"), body: choice(flags) };
    }
    groups++;
    const names = opening === "(" ? [`${groups}`] : [`${groups}`, opening.slice(3, -1)];
    return { kind: "group", names, body: choice(flags) };
  }

  return choice("");
}

function atom(source: string, flags: string): Node {
  if (["^", "$", "\\b", "\\B"].includes(source)) return { kind: "boundary", source, flags };
  if (!/^\\[k1-9]/.test(source)) return { kind: "character", source, flags };
  const name = source[1] === "k" ? source.slice(3, -1) : source.slice(1);
  return { kind: "backreference", name, ignoresCase: flags.includes("i") };
}

const COUNTS: Record<string, string | undefined> = { "*": "0,", "+": "1,", "?": "0,1" };

function repeat(body: Node, quantifier: string): Repeat {
  const [least, most = least] = (COUNTS[quantifier[0]!] ?? quantifier.slice(1, quantifier.indexOf("}"))).split(",");
  const lazy = quantifier.length > 1 && quantifier.endsWith("?");
  return { kind: "repeat", body, least: Number(least), most: most === "" ? Infinity : Number(most), lazy };
}

/** The flags inside a group such as `(?i-m:…)`. */
function modified(flags: string, modifiers: string): string {
  const [added, removed = ""] = modifiers.split("-");
  return [...new Set(flags + added)].filter((flag) => !removed.includes(flag)).join("");
}

/** The node and all those inside it. */
export function nodesIn(node: Node): Node[] {
  return [node, ...("items" in node ? node.items : "body" in node ? [node.body] : []).flatMap(nodesIn)];
}
