// How deep in the data a run is. A step that calls itself follows the data as deep as it goes, so this sets the limit.
import { MAX_DEPTH, TOO_DEEP } from "../parsers/json.ts";

interface Level {
  readonly depth: number;
  readonly outer?: Level;
  /** A recursive step, and the input that it is at work on. */
  readonly visit?: readonly [step: object, input: unknown];
}

let current: Level = { depth: 0 };

function at(level: Level, work: () => unknown): unknown {
  const before = current;
  current = level;
  try {
    return work();
  } finally {
    current = before;
  }
}

/** Does the work one level further down, unless that is too deep. */
export function deeper(work: () => unknown): unknown {
  return current.depth >= MAX_DEPTH ? TOO_DEEP : at({ depth: current.depth + 1, outer: current }, work);
}

/** Does a step's work on an input, unless it is at work on it already: an object that holds itself has no end. */
export function visiting(step: object, input: unknown, work: () => unknown): unknown {
  for (let level: Level | undefined = current; level !== undefined; level = level.outer) {
    if (level.visit?.[0] === step && Object.is(level.visit[1], input)) return TOO_DEEP;
  }
  return at({ depth: current.depth, outer: current, visit: [step, input] }, work);
}

/** The function, made to go on at the present level whenever it is called. */
export function resuming(next: (outcome: unknown) => unknown): (outcome: unknown) => unknown {
  const level = current;
  return (outcome) => at(level, () => next(outcome));
}
