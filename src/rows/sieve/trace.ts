import { LF } from "../records/text_window.ts";
import { type Automaton, LOST, START, STUCK } from "./automaton.ts";

/** Each move waits for the one before, so a processor makes those of several lanes in the time of one. */
const LANES = 4;
const WORD = 4;

/** The end of a line that ends no sure record. */
export interface Mark {
  readonly at: number;
  /** It is in a quoted cell of a record that may yet be sure. */
  readonly isInner: boolean;
}

/** The marks of the bytes, in order. A lane is lost until its first line ends. The first and last lines have a mark. */
export function trace(automaton: Automaton, bytes: Uint8Array, words: DataView): Mark[] {
  const length = Math.floor(bytes.length / LANES / WORD) * WORD;
  const states = new Int32Array(LANES).fill(LOST);
  const marks = Array.from({ length: LANES }, (): Mark[] => []);
  for (let step = 0; (step = glide(automaton.moves, states, words, step, length)) < length; step += WORD) {
    for (let lane = 0; lane < LANES; lane++) {
      const at = lane * length + step;
      const next = afterWord(automaton.moves, states[lane]!, words.getInt32(at, true));
      states[lane] = next !== STUCK ? next : walkWord(automaton, states[lane]!, bytes, at, marks[lane]!);
    }
  }
  for (let lane = 1; lane < LANES; lane++) {
    const first = marks[lane]![0];
    if (first === undefined) continue;
    // The lane before knows how this line began.
    const rest = bytes.subarray(lane * length, first.at + 1);
    if (rest.reduce((state, byte) => automaton.move(state, byte), states[lane - 1]!) === START) marks[lane]!.shift();
  }
  return marks[0]!.concat(...marks.slice(1), { at: LANES * length, isInner: false });
}

/** Moves all lanes on, up to the word in which one gets stuck. Nearly all the time goes here. */
function glide(moves: Int32Array, states: Int32Array, words: DataView, step: number, length: number): number {
  let a = states[0]!, b = states[1]!, c = states[2]!, d = states[3]!;
  for (; step < length; step += WORD) {
    const nextA = afterWord(moves, a, words.getInt32(step, true));
    const nextB = afterWord(moves, b, words.getInt32(step + length, true));
    const nextC = afterWord(moves, c, words.getInt32(step + 2 * length, true));
    const nextD = afterWord(moves, d, words.getInt32(step + 3 * length, true));
    if (nextA === STUCK || nextB === STUCK || nextC === STUCK || nextD === STUCK) break;
    a = nextA, b = nextB, c = nextC, d = nextD;
  }
  states[0] = a, states[1] = b, states[2] = c, states[3] = d;
  return step;
}

function afterWord(moves: Int32Array, state: number, word: number): number {
  state = moves[state + (word & 0xff) | 0]!;
  state = moves[state + (word >> 8 & 0xff) | 0]!;
  state = moves[state + (word >> 16 & 0xff) | 0]!;
  return moves[state + (word >>> 24) | 0]!;
}

function walkWord(automaton: Automaton, state: number, bytes: Uint8Array, start: number, marks: Mark[]): number {
  for (let at = start; at < start + WORD; at++) {
    state = automaton.move(state, bytes[at]!);
    if (bytes[at] !== LF || state === START) continue;
    marks.push({ at, isInner: state !== LOST });
    if (state === LOST) state = START;
  }
  return state;
}
