import { BLOCK_LENGTH } from "../../reader/batch/block.ts";
import { NO_BYTE, RECORD_END } from "../../reader/batch/separators.ts";
import { fastestFinder } from "../../reader/batch/simd.ts";
import { LF } from "../../reader/tokenize/text_window.ts";

let places: Int32Array | undefined;
let events: Int32Array | undefined;

/**
 * The separators of the whole records at the start of a block, as far as those follow RFC 4180. They are good until the
 * next call.
 */
export function recordSeparators(
  block: Uint8Array,
  delimiter: number,
  quote: number,
): { places: Int32Array; count: number } {
  places ??= new Int32Array(BLOCK_LENGTH);
  events ??= new Int32Array(BLOCK_LENGTH);
  let last = fastestFinder()(block, delimiter, quote, places, events) - 1;
  while (last >= 0 && (events[last]! & 3) !== RECORD_END) last--;
  return { places, count: last < 0 ? 0 : (events[last]! >> 2) + 1 };
}

/** The offset after so many lines that end in LF or CRLF. Undefined if there are fewer, or if a CR ends one alone. */
export function afterLines(bytes: Uint8Array, lines: number): number | undefined {
  let at = 0;
  for (let left = lines; left > 0;) {
    const { places, count } = recordSeparators(bytes.subarray(at, at + BLOCK_LENGTH), LF, NO_BYTE);
    if (count === 0) return undefined;
    at += places[Math.min(count, left) - 1]! + 1;
    left -= count;
  }
  return at;
}
