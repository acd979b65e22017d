// Counts a column's values, nulls and different values, and marks those that have come before as seen.
import { hasOwnBytes, WordTable } from "../../engine/loops/word_table.ts";
import { Block } from "../../reader/batch/block.ts";
import { ESCAPED, NULL, PARTS, TAKEN, UNREAD, type Vector } from "../../reader/batch/vector.ts";
import { PLACEHOLDERS } from "../../reader/detect/placeholders.ts";
import { CellKind, cellKindOf, type Cells, SEEN, textOf } from "./cells.ts";
import { hashBytes, HashSet } from "./hash_set.ts";

const MOST_DISTINCT_IN_COLUMN = 10_000;
const MOST_DISTINCT_IN_FILE = 500_000;

/** What the columns of one file share. */
export class FileCounts {
  /** The room for distinct values. */
  left = MOST_DISTINCT_IN_FILE;
  /** So many of `words` are the declared null values. The others are the placeholders. */
  readonly declared: number;
  readonly words: readonly string[];
  readonly indexes: ReadonlyMap<string, number>;
  readonly table: WordTable;
  /** By first byte: a bit for the length of each word that begins with it. */
  readonly wordLengths = new Int32Array(256);
  readonly #lacksBytes: boolean;
  readonly #block = new Block();

  constructor(nullValues: readonly string[] = []) {
    const declared = new Set(nullValues.map((text) => text.trim()));
    this.declared = declared.size;
    this.words = [...new Set([...declared, ...PLACEHOLDERS])];
    this.indexes = new Map(this.words.map((word, index) => [word, index]));
    this.#lacksBytes = !this.words.every(hasOwnBytes);
    this.table = new WordTable(this.words);
    for (const word of this.words.map((word) => new TextEncoder().encode(word))) {
      this.wordLengths[word[0] ?? 0]! |= 1 << Math.min(word.length, 31);
    }
  }

  /** Whether some null value cannot be told by a cell's bytes, in which this quote may be doubled. */
  needsStrings(quote: string | undefined): boolean {
    return this.#lacksBytes || quote !== undefined && this.words.some((word) => word.includes(quote));
  }

  hashText(text: string, kind: number, into: Int32Array, to: number): void {
    this.#block.load(text, 0, text.length);
    hashBytes(this.#block.view, 0, this.#block.length, kind, into, to);
  }

  hashEscaped({ starts, ends, quote, block: { bytes } }: Vector, row: number, into: Int32Array, to: number): void {
    const [end, quoteByte] = [ends[row]!, quote!.charCodeAt(0)];
    if (this.#block.bytes.length < end - starts[row]! + 4) this.#block.load("", 0, end - starts[row]!);
    const plain = this.#block.bytes;
    let length = 0;
    for (let at = starts[row]!; at < end; at++) {
      const byte = plain[length++] = bytes[at]!;
      if (byte === quoteByte) at++;
    }
    hashBytes(this.#block.view, 0, length, CellKind.string, into, to);
  }
}

/** Hashes the cells that have bytes, and gives the number of those that have come before. */
function markSeen(vector: Vector, kind: number, known: HashSet, file: FileCounts): number {
  const { length, starts, ends, states, parts, block: { view } } = vector;
  for (let row = 0; row < length; row++) {
    if (states[row] === TAKEN) hashBytes(view, starts[row]!, ends[row]!, kind, parts, PARTS * row);
    else if (states[row] === ESCAPED) file.hashEscaped(vector, row, parts, PARTS * row);
  }
  // In a loop of its own, so that the processor can wait for several slots at once.
  let seen = 0;
  for (let row = 0; row < length; row++) {
    if (states[row]! > ESCAPED || !known.has(parts[PARTS * row]!, parts[PARTS * row + 1]!)) continue;
    states[row] = SEEN;
    seen++;
  }
  return seen;
}

export class ColumnCounts {
  /** How many values there are, other than nulls and placeholders. */
  values = 0;
  /** The column's room for distinct values, or the file's, is used up. */
  capped = false;
  /** The placeholders in the order in which they came, and how often each word has, by its index. */
  readonly #placeholders: number[] = [];
  readonly #times: number[] = [];
  readonly #file: FileCounts;
  readonly #distinct = new HashSet();

  constructor(file: FileCounts) {
    this.#file = file;
  }

  get distinct(): number {
    return this.#distinct.size;
  }

  /** How often each came. Whether they are null depends on the type, which is known only at the end. */
  get placeholders(): Map<string, number> {
    return new Map(this.#placeholders.map((index) => [this.#file.words[index]!, this.#times[index]!]));
  }

  has(text: string): boolean {
    const hash = new Int32Array(2);
    this.#file.hashText(text, CellKind.string, hash, 0);
    return this.#distinct.has(hash[0]!, hash[1]!);
  }

  /** Counts the cells, and gives how many are neither `NULL` nor `SEEN`. Until it is capped, it hashes those. */
  count(cells: Cells): number {
    const { vector, kind } = cells;
    const { length, starts, ends, states, block: { bytes, view } } = vector;
    const { table, wordLengths } = this.#file;
    const needsStrings = this.#file.needsStrings(vector.quote);
    const seen = this.capped || needsStrings ? 0 : markSeen(vector, kind, this.#distinct, this.#file);
    let fresh = 0;
    for (let row = 0; row < length; row++) {
      const state = states[row];
      if (state === NULL || state === SEEN) continue;
      const start = starts[row]!;
      const end = ends[row]!;
      if (state === UNREAD || needsStrings) {
        if (this.#countLeft(cells, row)) fresh++;
      } else {
        const mayBeWord = state === TAKEN && (wordLengths[bytes[start]!]! >> Math.min(end - start, 31) & 1) === 1;
        const word = mayBeWord ? table.indexOf(view, start, end) : -1;
        if (word >= 0 && this.#countNull(word, kind)) states[row] = NULL;
        else fresh++;
      }
    }
    this.values += seen + fresh;
    return fresh;
  }

  /** Counts a cell that `count` has hashed as one more distinct value. False if it is none, or if there is no room. */
  keep({ vector: { states, parts } }: Cells, row: number): boolean {
    const low = parts[PARTS * row]!;
    const high = parts[PARTS * row + 1]!;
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
  #countLeft({ cellAt, vector }: Cells, row: number): boolean {
    const file = this.#file;
    const cell = cellAt(row);
    const kind = typeof cell === "number" ? CellKind.number : cellKindOf(cell);
    const text = textOf(cell);
    const word = file.indexes.get(text) ?? -1;
    const isNull = cell === "" || word >= 0 && this.#countNull(word, kind);
    if (isNull) vector.states[row] = NULL;
    else if (!this.capped) file.hashText(text, kind, vector.parts, PARTS * row);
    return !isNull;
  }

  /** False if the word is a value in a cell of this kind. */
  #countNull(index: number, kind: number): boolean {
    const isText = kind === CellKind.string || kind === CellKind.typed;
    if (index < this.#file.declared) return isText || kind === CellKind.number;
    if (!isText) return false;
    const times = this.#times[index] ?? 0;
    if (times === 0) this.#placeholders.push(index);
    this.#times[index] = times + 1;
    return true;
  }
}
