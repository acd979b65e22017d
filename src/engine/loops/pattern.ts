// A pattern cannot tell two characters apart if each of its parts matches both or neither. So it gives one verdict for
// all text of one shape, such as three capitals and a digit, and need run only on the first text of each shape.
import type { Check } from "../../core/definition.ts";
import { ESCAPED, TAKEN } from "../../reader/batch/vector.ts";
import type { CheckLoop } from "./type_loop.ts";

/** Past so many prefixes of shapes, the text has too many for this to pay. */
const MOST_STATES = 4096;
const LONGEST_PATTERN = 1000;

/** Signs of the syntax, or else one part that matches a character. Backreferences, for one, are neither. */
const TOKEN =
  /\(\?(?:[:=!]|<[=!])|\((?!\?)|\{\d{1,9}(?:,\d{0,9})?\}|[$)*+?^|]|\\[bB]|(\[(?:[^\\\]]|\\[^]){0,999}\]|\\[dDsSwWfnrtv\W]|[^(\\[\]{}])/gy;

const UNKNOWN = 0;
const PASSES = 1;
const FAILS = 2;

/** By byte, its class, which is 0 beyond ASCII. Undefined for a pattern whose verdict may not follow from classes. */
function classesOf({ source, flags }: RegExp): Uint8Array | undefined {
  if (source.length > LONGEST_PATTERN) return undefined;
  const tokens = [...source.matchAll(TOKEN)];
  if (flags.includes("v") || tokens.map(([token]) => token).join("") !== source) return undefined;
  // Anchors look at the first two.
  const parts = new Set(["\\w", "[\\n\\r]", ...tokens.flatMap(([, part]) => part ?? [])]);
  const signatures = new Array<string>(128).fill("");
  for (const part of parts) {
    const matcher = new RegExp(part, flags.replace(/[^isu]/g, ""));
    for (let byte = 0; byte < 128; byte++) signatures[byte] += matcher.test(String.fromCharCode(byte)) ? "1" : "0";
  }
  const kinds = [...new Set(signatures)];
  return Uint8Array.from({ length: 256 }, (_, byte) => kinds.indexOf(signatures[byte]!) + 1);
}

/** The loop of a pattern check on text, if its pattern suits. */
export function patternLoop(regex: RegExp, test: Check["test"]): CheckLoop | undefined {
  const classes = classesOf(regex);
  if (classes === undefined) return undefined;
  const width = Math.max(...classes) + 1;
  /** A trie of the shapes so far: at `state * width + class`, the next state. State 0 is for text that has none. */
  const moves = new Uint16Array(MOST_STATES * width);
  const verdicts = new Uint8Array(MOST_STATES);
  let stateCount = 2;

  function learn(bytes: Uint8Array, start: number, end: number): number {
    let state = 1;
    for (let at = start; at < end && state !== 0; at++) {
      const move = state * width + classes![bytes[at]!]!;
      if (moves[move] === 0 && bytes[at]! < 0x80 && stateCount < MOST_STATES) moves[move] = stateCount++;
      state = moves[move]!;
    }
    return state;
  }

  return (vector) => {
    const { length, starts, ends, states, block: { bytes } } = vector;
    for (let row = 0; row < length; row++) {
      if (states[row]! > ESCAPED) continue;
      const end = ends[row]!;
      let state = states[row] === TAKEN ? 1 : 0;
      for (let at = starts[row]!; at < end && state !== 0; at++) {
        state = moves[Math.imul(state, width) + classes[bytes[at]!]! | 0]!;
      }
      let verdict = verdicts[state];
      if (verdict === UNKNOWN) {
        verdict = test(vector.text(row)) === undefined ? PASSES : FAILS;
        if (states[row] === TAKEN && stateCount < MOST_STATES) verdicts[learn(bytes, starts[row]!, end)] = verdict;
        verdicts[0] = UNKNOWN;
      }
      if (verdict === FAILS) vector.leave(row);
    }
  };
}
