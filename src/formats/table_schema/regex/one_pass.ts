// A pattern is one-pass if the next character settles every choice in it, as in `\d+(,\d+)*`. Backtracking then finds
// each other branch failing at once, and so stays linear.
import type { Node } from "./syntax.ts";

/** A set of characters: one bit for each of ASCII, and one for all others. */
type Characters = bigint;

const BEYOND_ASCII = 1n << 128n;

export function isOnePass(root: Node): boolean {
  const firsts = new Map<Node, Characters>();

  /** The characters with which a match of the node can begin. */
  function first(node: Node): Characters {
    if (!firsts.has(node)) firsts.set(node, node.kind === "character" ? charactersOf(node) : firstInside(node));
    return firsts.get(node)!;
  }

  function firstInside(node: Node): Characters {
    if ("body" in node) return first(node.body);
    if (node.kind === "choice") return node.items.reduce((all, item) => all | first(item), 0n);
    return node.kind === "sequence" ? node.items.reduceRight((after, item) => before(item, after), 0n) : 0n;
  }

  const before = (node: Node, after: Characters): Characters => first(node) | (mayBeEmpty(node) ? after : 0n);

  /** `after` is what can follow the node. */
  function settles(node: Node, after: Characters): boolean {
    switch (node.kind) {
      case "character":
      case "boundary":
        return true;
      case "lookaround":
      case "backreference":
        return false;
      case "group":
        return settles(node.body, after);
      case "sequence":
        return node.items.toReversed().every((item) => {
          const following = after;
          after = before(item, after);
          return settles(item, following);
        });
      case "choice":
        return areDistinctWords(node.items) ||
          node.items.filter(mayBeEmpty).length <= 1 && areDisjoint(node.items.map((item) => before(item, after))) &&
            node.items.every((item) => settles(item, after));
      case "repeat":
        return !mayBeEmpty(node.body) && (node.least === node.most || areDisjoint([first(node), after])) &&
          settles(node.body, node.most > 1 ? first(node) | after : after);
    }
  }

  return settles(root, 0n);
}

function mayBeEmpty(node: Node): boolean {
  if (node.kind === "sequence") return node.items.every(mayBeEmpty);
  if (node.kind === "choice") return node.items.some(mayBeEmpty);
  if (node.kind === "repeat") return node.least === 0 || mayBeEmpty(node.body);
  return node.kind === "group" ? mayBeEmpty(node.body) : node.kind !== "character";
}

function areDisjoint(sets: readonly Characters[]): boolean {
  return sets.reduce((a, b) => a | b) === sets.reduce((a, b) => a + b);
}

function charactersOf({ source, flags }: { source: string; flags: string }): Characters {
  const regex = new RegExp(source, `u${flags}`);
  const isAscii = flags === "" && !source.startsWith("[^") && /^(?:[ -[\]-~]|\\u\{[2-7][\da-f]\})*$/.test(source);
  let set = isAscii ? 0n : BEYOND_ASCII;
  for (let code = 0; code < 128; code++) if (regex.test(String.fromCharCode(code))) set |= 1n << BigInt(code);
  return set;
}

/** Plain words, none of which begins another. At most one of them can match, whatever letters they share. */
function areDistinctWords(items: readonly Node[]): boolean {
  const letterOf = (node: Node): string | undefined =>
    node.kind === "character" && node.flags === "" && !/^[[\\]/.test(node.source) ? node.source : undefined;
  const letters = items.map((item) => item.kind === "sequence" ? item.items.map(letterOf) : [undefined]);
  if (letters.some((word) => word.includes(undefined))) return false;
  return letters.map((word) => word.join("")).sort().every((word, at, words) => !words[at + 1]?.startsWith(word));
}
