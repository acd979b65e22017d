// Counts a column's values, nulls and different values, and marks those that have come before as seen.
import { hasOwnBytes, WordTable } from "../../engine/loops/word_table.ts";
import { Block } from "../../reader/batch/block.ts";
import { NULL, PARTS, TAKEN } from "../../reader/batch/vector.ts";
import { PLACEHOLDERS } from "../../reader/detect/placeholders.ts";
import { CellKind, cellKindOf, type Cells, SEEN, textOf } from "./cells.ts";
import { hashBytes, HashSet } from "./hash_set.ts";

const MOST_DISTINCT_IN_COLUMN = 10_000;
const MOST_DISTINCT_IN_FILE = 500_000;

export const viewOf = ({ bytes }: Block): DataView => new DataView(bytes.buffer);

/** What the columns of one file share. */
export class FileCounts {
  /** The room for distinct values. */
  left = MOST_DISTINCT_IN_FILE;
  /** The declared null values, and then the placeholders. */
  readonly words: readonly string[];
  readonly declared: number;
  readonly table: WordTable;
  readonly longestWord: number;
  readonly #block = new Block();
  #view = viewOf(this.#block);

  constructor(nullValues: readonly string[] = []) {
    const declared = new Set(nullValues.map((text) => text.trim()));
    this.words = [...new Set([...declared, ...PLACEHOLDERS])];
    this.declared = declared.size;
    this.table = new WordTable(this.words);
    this.longestWord = this.words.reduce((most, word) => Math.max(most, new TextEncoder().encode(word).length), 0);
  }

  hashText(text: string, kind: number, into: Int32Array, to: number): void {
    const block = this.#block;
    block.load(text, 0, text.length);
    if (this.#view.buffer !== block.bytes.buffer) this.#view = viewOf(block);
    hashBytes(this.#view, 0, block.length, kind, into, to);
  }
}

export class ColumnCounts {
  /** How many values there are, other than nulls and placeholders. */
  values = 0;
  /** The column's room for distinct values, or the file's, is used up. */
  capped = false;
  /** How often each came. Whether they are null depends on the type, which is known only at the end. */
  readonly placeholders = new Map<string, number>();
  readonly #file: FileCounts;
  readonly #distinct = new HashSet();
  /** Some null value can be told only as a string. */
  readonly #needsStrings: boolean;

  constructor(file: FileCounts) {
    this.#file = file;
    this.#needsStrings = !file.words.slice(0, file.declared).every(hasOwnBytes);
  }

  get distinct(): number {
    return this.#distinct.size;
  }

  has(text: string): boolean {
    const hash = new Int32Array(2);
    this.#file.hashText(text, CellKind.string, hash, 0);
    return this.#distinct.has(hash[0]!, hash[1]!);
  }

  /** Counts the cells, and gives how many are neither `NULL` nor `SEEN`. Until it is capped, it hashes those. */
  sift(cells: Cells): number {
    const { length, starts, ends, states, parts, block } = cells.vector;
    const { bytes } = block;
    const { table, longestWord } = this.#file;
    const { kind } = cells;
    const [view, distinct, capped, needsStrings] = [viewOf(block), this.#distinct, this.capped, this.#needsStrings];
    let values = 0;
    let seen = 0;
    for (let row = 0; row < length; row++) {
      const state = states[row];
      if (state === NULL) continue;
      const start = starts[row]!;
      const end = ends[row]!;
      if (state !== TAKEN || needsStrings) {
        if (!this.#siftLeft(cells, row)) continue;
      } else {
        const word = end - start > longestWord ? -1 : table.indexOf(bytes, start, end);
        if (word >= 0 && this.#countNull(word, kind)) {
          states[row] = NULL;
          continue;
        }
        if (!capped) hashBytes(view, start, end, kind, parts, PARTS * row);
      }
      values++;
      if (capped || !distinct.has(parts[PARTS * row]!, parts[PARTS * row + 1]!)) continue;
      states[row] = SEEN;
      seen++;
    }
    this.values += values;
    return values - seen;
  }

  /** Counts a cell that `sift` has hashed as one more distinct value. False if it is none, or if there is no room. */
  keep({ vector: { states, parts } }: Cells, row: number): boolean {
    if (this.capped || states[row] === NULL || states[row] === SEEN) return false;
    const [low, high] = [parts[PARTS * row]!, parts[PARTS * row + 1]!];
    if (this.#distinct.has(low, high)) {
      states[row] = SEEN;
      return false;
    }
    this.capped = this.#distinct.size === MOST_DISTINCT_IN_COLUMN || this.#file.left === 0;
    if (this.capped) return false;
    this.#distinct.add(low, high);
    this.#file.left--;
    return true;
  }

  /** False if the cell is null. */
  #siftLeft({ cellAt, vector }: Cells, row: number): boolean {
    const file = this.#file;
    const cell = cellAt(row);
    const kind = typeof cell === "number" ? CellKind.number : cellKindOf(cell);
    const text = textOf(cell);
    const word = text.length > file.longestWord ? -1 : file.words.indexOf(text);
    const isNull = cell === "" || word >= 0 && this.#countNull(word, kind);
    if (isNull) vector.states[row] = NULL;
    else if (!this.capped) file.hashText(text, kind, vector.parts, PARTS * row);
    return !isNull;
  }

  /** False if the word is a value in a cell of this kind. */
  #countNull(index: number, kind: number): boolean {
    const isText = kind === CellKind.string || kind === CellKind.typed;
    if (index < this.#file.declared) return isText || kind === CellKind.number;
    const word = this.#file.words[index]!;
    if (isText) this.placeholders.set(word, (this.placeholders.get(word) ?? 0) + 1);
    return isText;
  }
}
