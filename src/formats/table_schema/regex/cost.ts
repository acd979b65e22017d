import type { Node, Repeat } from "./syntax.ts";

/** Upper bounds for plain backtracking: in how many ways a node can match, and the steps to try them all. */
interface Cost {
  readonly ways: number;
  readonly steps: number;
}

const ONE_STEP: Cost = { ways: 1, steps: 1 };

/** The most that a backtracking engine can spend on a text of this length, whatever the text. */
export function worstCase(node: Node, length: number): Cost {
  switch (node.kind) {
    case "character":
    case "boundary":
      return ONE_STEP;
    case "backreference":
      return { ways: 1, steps: length + 1 };
    case "group":
      return worstCase(node.body, length);
    case "lookaround":
      return { ways: 1, steps: worstCase(node.body, length).steps };
    case "sequence":
      return node.items.map((item) => worstCase(item, length)).reduce(followedBy, ONE_STEP);
    case "choice":
      return node.items.map((item) => worstCase(item, length))
        .reduce((a, b) => ({ ways: a.ways + b.ways, steps: a.steps + b.steps }));
    case "repeat":
      return repeated(node, length);
  }
}

function followedBy(first: Cost, second: Cost): Cost {
  return { ways: first.ways * second.ways, steps: first.steps + first.ways * second.steps };
}

function repeated({ body, least, most }: Repeat, length: number): Cost {
  const { ways, steps } = worstCase(body, length);
  // Past the least count, each round must take a character.
  const optional = Math.min(most - least, length);
  const paths = ways === 1 ? 1 : ways ** (least + optional);
  return { ways: paths * (optional + 1), steps: paths * (least + optional + 1) * steps };
}
