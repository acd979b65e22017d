import { type Node, nodesIn, type Repeat } from "./syntax.ts";

/** One state of a pattern's automaton. Registers hold the counts of repeats, and the ends of captured text. */
export type Instruction =
  | { readonly op: "match" }
  | { readonly op: "character"; readonly regex: RegExp; readonly direction: 1 | -1; readonly next: Instruction }
  | { readonly op: "boundary"; readonly regex: RegExp; readonly next: Instruction }
  | { readonly op: "split"; readonly id: number; readonly first: Instruction; readonly second: Instruction }
  | { readonly op: "look"; readonly body: Instruction; readonly negated: boolean; readonly next: Instruction }
  | { readonly op: "save"; readonly register: number; readonly next: Instruction }
  | { readonly op: "clear"; readonly registers: readonly number[]; readonly next: Instruction }
  | Recall
  | Loop;

/** A backreference. Each group has a register for its start, and the next one for its end. */
export interface Recall {
  readonly op: "recall";
  readonly groups: readonly number[];
  readonly ignoresCase: boolean;
  readonly direction: 1 | -1;
  readonly next: Instruction;
}

/** A repeat. Its `body` ends in a `round`, which leads back to it. */
export interface Loop {
  readonly op: "loop" | "round";
  readonly id: number;
  readonly repeat: Repeat;
  /** The register of its count. */
  readonly counter: number;
  body: Instruction;
  readonly next: Instruction;
}

const MATCH: Instruction = { op: "match" };

export function compile(root: Node): Instruction {
  const nodes = nodesIn(root);
  const recalled = new Set(nodes.flatMap((node) => node.kind === "backreference" ? [node.name] : []));
  // Only the groups that are recalled are captured, since each capture multiplies the states.
  const groups = nodes.filter((node) => node.kind === "group").filter(({ names }) =>
    names.some((n) => recalled.has(n))
  );
  const registerOf = new Map<Node, number>(groups.map((group, index) => [group, 2 * index]));
  let ids = 0;

  /** `depth` counts the repeats around the node. Those side by side share a counter. */
  function emit(node: Node, next: Instruction, direction: 1 | -1, depth: number): Instruction {
    const inner = (item: Node, then: Instruction): Instruction => emit(item, then, direction, depth);
    switch (node.kind) {
      case "character":
      case "boundary":
        return { op: node.kind, regex: new RegExp(node.source, `uy${node.flags}`), direction, next } as Instruction;
      case "sequence":
        return (direction > 0 ? [...node.items].reverse() : node.items).reduce((then, item) => inner(item, then), next);
      case "choice":
        return node.items.map((item) => inner(item, next))
          .reduceRight((second, first) => ({ op: "split", id: ids++, first, second }));
      case "lookaround":
        return { op: "look", body: emit(node.body, MATCH, node.behind ? -1 : 1, depth), negated: node.negated, next };
      case "backreference": {
        const named = groups.filter(({ names }) => names.includes(node.name)).map((group) => registerOf.get(group)!);
        return { op: "recall", groups: named, ignoresCase: node.ignoresCase, direction, next };
      }
      case "group": {
        const register = registerOf.get(node);
        if (register === undefined) return inner(node.body, next);
        const [first, last] = direction > 0 ? [register, register + 1] : [register + 1, register];
        return { op: "save", register: first, next: inner(node.body, { op: "save", register: last, next }) };
      }
      case "repeat": {
        const counter = 2 * groups.length + depth;
        const loop: Loop = { op: "loop", id: ids++, repeat: node, counter, body: MATCH, next };
        const body = emit(node.body, { ...loop, op: "round", next: loop }, direction, depth + 1);
        // Each round forgets what the one before it captured.
        const inside = groups.length === 0 ? [] : nodesIn(node.body).flatMap((item) => registerOf.get(item) ?? []);
        loop.body = inside.length === 0
          ? body
          : { op: "clear", registers: inside.flatMap((r) => [r, r + 1]), next: body };
        return loop;
      }
    }
  }

  return emit(root, MATCH, 1, 0);
}
