import { type Automaton, STUCK, WORD } from "./automaton.ts";
import { Lane } from "./lane.ts";
import { type Marks, UNKNOWN_LINE } from "./marks.ts";

/** Each move waits for the one before, so a processor makes those of several lanes in the time of one. */
const LANES = 6;

/** Gives a function that finds the marks of a block. Its first and last lines have one. They last until the next call. */
export function tracer(automaton: Automaton): (bytes: Uint8Array) => Marks {
  const lanes = Array.from({ length: LANES }, () => new Lane(automaton));
  const whole = lanes[0]!;
  const states = new Int32Array(LANES);
  return (bytes) => {
    const length = Math.floor(bytes.length / LANES / WORD) * WORD;
    lanes.forEach((lane, index) => lane.begin(bytes, index * length));
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let step = 0; (step = glide(automaton.moves, lanes, words, step, length, states)) < length; step += WORD) {
      for (let index = 0; index < LANES; index++) {
        if (states[index] === STUCK) lanes[index]!.walkWord(step);
        else lanes[index]!.reach(states[index]!);
      }
    }
    for (const lane of lanes.slice(1)) whole.join(lane);
    whole.marks.add(LANES * length, UNKNOWN_LINE, whole.records);
    return whole.marks;
  };
}

/**
 * Moves all lanes on, up to the word in which one gets stuck. It gives that step, and leaves in `states` where the word
 * leads each lane. Nearly all the time goes here, so it is written out, and calls nothing that an engine cannot inline.
 * Lanes `A` to `F` are in states `a` to `f` and read the words `u` to `z`, in turns by the byte.
 */
function glide(
  m: Int32Array,
  lanes: Lane[],
  words: DataView,
  step: number,
  length: number,
  states: Int32Array,
): number {
  const A = lanes[0]!, B = lanes[1]!, C = lanes[2]!, D = lanes[3]!, E = lanes[4]!, F = lanes[5]!;
  let a = A.state, b = B.state, c = C.state, d = D.state, e = E.state, f = F.state;
  for (; step < length; step += WORD) {
    const u = words.getInt32(step, true), v = words.getInt32(step + length | 0, true);
    const w = words.getInt32(step + 2 * length | 0, true), x = words.getInt32(step + 3 * length | 0, true);
    const y = words.getInt32(step + 4 * length | 0, true), z = words.getInt32(step + 5 * length | 0, true);
    a = go(m, a, u), b = go(m, b, v), c = go(m, c, w), d = go(m, d, x), e = go(m, e, y), f = go(m, f, z);
    a = go(m, a, u >> 8), b = go(m, b, v >> 8), c = go(m, c, w >> 8);
    d = go(m, d, x >> 8), e = go(m, e, y >> 8), f = go(m, f, z >> 8);
    a = go(m, a, u >> 16), b = go(m, b, v >> 16), c = go(m, c, w >> 16);
    d = go(m, d, x >> 16), e = go(m, e, y >> 16), f = go(m, f, z >> 16);
    a = go(m, a, u >>> 24), b = go(m, b, v >>> 24), c = go(m, c, w >>> 24);
    d = go(m, d, x >>> 24), e = go(m, e, y >>> 24), f = go(m, f, z >>> 24);
    if (a === STUCK || b === STUCK || c === STUCK || d === STUCK || e === STUCK || f === STUCK) break;
    A.reach(a), B.reach(b), C.reach(c), D.reach(d), E.reach(e), F.reach(f);
  }
  states[0] = a, states[1] = b, states[2] = c, states[3] = d, states[4] = e, states[5] = f;
  return step;
}

/** Moves on the lowest byte of the word. */
const go = (moves: Int32Array, state: number, word: number): number => moves[state + (word & 0xff) | 0]!;
