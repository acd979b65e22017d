import { LF } from "../records/text_window.ts";

/** Takes 16 bytes at a time, with no branch for a line to mispredict. */
export function countLineFeeds(words: DataView, at: number, end: number): number {
  let count = 0;
  for (; at <= end - 16; at += 16) {
    const others = otherBytes(words.getInt32(at, true)) + otherBytes(words.getInt32(at + 4, true)) +
      otherBytes(words.getInt32(at + 8, true)) + otherBytes(words.getInt32(at + 12, true));
    // The top byte of the product is the sum of all four.
    count += 16 - (Math.imul(others, 0x01010101) >> 24);
  }
  for (; at < end; at++) if (words.getUint8(at) === LF) count++;
  return count;
}

/** 0 in each byte that is an LF, and 1 in the others. */
function otherBytes(word: number): number {
  const zeroed = word ^ 0x0a0a0a0a;
  // The sum carries into the top bit of a byte that has any lower one.
  return ((zeroed & 0x7f7f7f7f) + 0x7f7f7f7f | zeroed) >> 7 & 0x01010101;
}

/** The start of the line that holds the offset. */
export function lineStart(bytes: Uint8Array, at: number): number {
  while (at > 0 && bytes[at - 1] !== LF) at--;
  return at;
}
