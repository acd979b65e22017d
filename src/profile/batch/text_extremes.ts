import { ESCAPED, type Vector } from "../../reader/batch/vector.ts";

/** The rows of the least and the greatest text that has bytes, if any has. Doubled quotes do not change their order. */
export function extremeRows({ length, starts, ends, states, block: { view } }: Vector): number[] {
  let least = -1;
  let most = -1;
  let leastHead = 0;
  let mostHead = 0;
  for (let row = 0; row < length; row++) {
    if (states[row]! > ESCAPED) continue;
    const start = starts[row]!;
    const end = ends[row]!;
    // The first four bytes settle most cells, if they are ASCII.
    const word = view.getInt32(start) & -1 << 32 - 8 * Math.min(end - start, 4);
    const head = word >>> 1;
    const isAscii = (word & 0x80808080) === 0;
    if (least < 0 || (head >= mostHead || !isAscii) && precedes(view, starts[most]!, ends[most]!, start, end)) {
      most = row;
      mostHead = head;
    }
    if (least < 0 || (head <= leastHead || !isAscii) && precedes(view, start, end, starts[least]!, ends[least]!)) {
      least = row;
      leastHead = head;
    }
  }
  return least < 0 ? [] : [least, most];
}

/** Strings compare in UTF-16, where U+E000 to U+FFFF come after the characters that take four bytes. */
const rank = (byte: number): number => (byte | 1) === 0xef ? byte + 0x10 : byte;

function precedes(view: DataView, start: number, end: number, otherStart: number, otherEnd: number): boolean {
  const shared = Math.min(end - start, otherEnd - otherStart);
  for (let at = 0; at < shared; at += 4) {
    const word = view.getInt32(start + at);
    const other = view.getInt32(otherStart + at);
    if (word === other) continue;
    const index = Math.clz32(word ^ other) >> 3;
    if (at + index >= shared) break;
    return rank(word >>> 24 - 8 * index & 0xff) < rank(other >>> 24 - 8 * index & 0xff);
  }
  return end - start < otherEnd - otherStart;
}
