import type { Automaton } from "./automaton.ts";
import { countLineFeeds, lineStart } from "./line_feeds.ts";
import { trace } from "./trace.ts";

/** The run that a sieve works for. */
export interface SieveClient {
  /** Reads the bytes in the usual way. Tells whether they end with a record, so that what follows may be skipped. */
  read(bytes: Uint8Array): boolean;
  /** Counts valid records without reading them. */
  skip(rows: number, lines: number): void;
}

/** Has the client skip the records that the automaton knows, and read all else. Gives how many bytes it skipped. */
export function sift(automaton: Automaton, bytes: Uint8Array, client: SieveClient): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let unread = 0;
  let skipped = 0;
  let sureStart = 0;
  let innerBreaks: number[] = [];
  for (const { at, isInner } of trace(automaton, bytes, words)) {
    if (isInner) {
      innerBreaks.push(at);
      continue;
    }
    let sureEnd = lineStart(bytes, at);
    while (innerBreaks.at(-1) === sureEnd - 1) sureEnd = lineStart(bytes, innerBreaks.pop()!);
    if (sureStart < sureEnd) {
      // Only the client knows whether the automaton began at a record, and not within a quoted cell.
      const maySkip = client.read(bytes.subarray(unread, sureStart));
      unread = maySkip ? sureEnd : sureStart;
      if (maySkip) {
        const lines = countLineFeeds(words, sureStart, sureEnd);
        client.skip(lines - innerBreaks.length, lines);
        skipped += sureEnd - sureStart;
      }
    }
    sureStart = at + 1;
    innerBreaks = [];
  }
  client.read(bytes.subarray(unread));
  return skipped;
}
