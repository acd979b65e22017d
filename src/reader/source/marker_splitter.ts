import { concatBytes } from "./bytes.ts";

/** Cuts a stream of bytes at markers, wherever its chunks end. */
export class MarkerSplitter {
  /** The stream ended before the last marker that was asked for. */
  hasEnded = false;
  readonly #chunks: AsyncIterator<Uint8Array>;
  #held: Uint8Array;

  /** `opening` counts as the start of the stream. */
  constructor(chunks: AsyncIterator<Uint8Array>, opening: Uint8Array) {
    this.#chunks = chunks;
    this.#held = opening;
  }

  /** Yields the bytes before the next marker, or else all the rest, and moves past the marker. */
  async *upTo(marker: Uint8Array): AsyncGenerator<Uint8Array, void, undefined> {
    while (!this.hasEnded) {
      const held = this.#held;
      const start = startOf(marker, held);
      const isWhole = start + marker.length <= held.length;
      this.#held = held.subarray(isWhole ? start + marker.length : start);
      if (start > 0) yield held.subarray(0, start);
      if (isWhole) return;
      const { done, value } = await this.#chunks.next();
      if (done) this.hasEnded = true;
      else this.#held = this.#held.length === 0 ? value : concatBytes([this.#held, value]);
    }
    if (this.#held.length > 0) yield this.#held;
  }
}

/** Where the marker starts, or as much of it as there is room for. Failing that, the length. */
function startOf(marker: Uint8Array, bytes: Uint8Array): number {
  for (let at = bytes.indexOf(marker[0]!); at >= 0; at = bytes.indexOf(marker[0]!, at + 1)) {
    const length = Math.min(marker.length, bytes.length - at);
    let matched = 1;
    while (matched < length && bytes[at + matched] === marker[matched]) matched++;
    if (matched === length) return at;
  }
  return bytes.length;
}
