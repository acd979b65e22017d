import { LF } from "../records/text_window.ts";

const FOUR_LINE_FEEDS = 0x0a0a0a0a;
const LOW_BITS = 0x7f7f7f7f;
const LOWEST_BITS = 0x01010101;

/** Takes four bytes at a time, with no branch for a line to mispredict. */
export function countLineFeeds(words: DataView, at: number, end: number): number {
  let count = 0;
  for (; at + 4 <= end; at += 4) {
    const zeroed = words.getInt32(at, true) ^ FOUR_LINE_FEEDS;
    // The sum carries into the top bit of each byte that is not zero. The product adds the four bytes up.
    const flags = ~((zeroed & LOW_BITS) + LOW_BITS | zeroed) >> 7 & LOWEST_BITS;
    count += Math.imul(flags, LOWEST_BITS) >> 24;
  }
  for (; at < end; at++) if (words.getUint8(at) === LF) count++;
  return count;
}

/** The start of the line that holds the offset. */
export function lineStart(bytes: Uint8Array, at: number): number {
  while (at > 0 && bytes[at - 1] !== LF) at--;
  return at;
}

/** The offset of the next LF, or the length. */
export function nextLineFeed(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && bytes[at] !== LF) at++;
  return at;
}
