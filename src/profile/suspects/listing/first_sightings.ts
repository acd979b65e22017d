import { AS_RECORD } from "../../cell_sink.ts";
import { ABSENT, type HashIndex } from "../census/hash_index.ts";

/** Where each hash first came, of those that the first pass met more than once. */
export class FirstSightings {
  readonly #repeated: HashIndex;
  readonly #lines: Float64Array;
  readonly #rowHashes: Int32Array;

  constructor(repeated: HashIndex) {
    this.#repeated = repeated;
    this.#lines = new Float64Array(repeated.size);
    this.#rowHashes = new Int32Array(repeated.size);
  }

  mark(hashes: Int32Array, length: number, marks: Uint8Array): void {
    for (let row = 0; row < length; row++) {
      const high = hashes[2 * row + 1]!;
      if (high !== 0 && this.#repeated.indexOf(hashes[2 * row]!, high) !== ABSENT) marks[row] = AS_RECORD;
    }
  }

  /** Gives the first line with this hash, unless this is it, and whether that whole row was the same. */
  meet(hash: Int32Array, line: number, rowHash: Int32Array): { firstLine: number; isSameRow: boolean } | undefined {
    const index = hash[1] === 0 ? ABSENT : this.#repeated.indexOf(hash[0]!, hash[1]!);
    if (index === ABSENT) return undefined;
    const firstLine = this.#lines[index]!;
    if (firstLine !== 0) return { firstLine, isSameRow: this.#rowHashes[index] === rowHash[0] };
    this.#lines[index] = line;
    this.#rowHashes[index] = rowHash[0]!;
  }
}
