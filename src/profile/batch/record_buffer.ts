// Makes batches of the records that came in none, so that a column is surveyed in one way only.
import { batchCapacity } from "../../reader/batch/batch.ts";
import { Block, BLOCK_LENGTH } from "../../reader/batch/block.ts";
import { TAKEN } from "../../reader/batch/vector.ts";
import { CellKind, cellKindOf, Cells, textOf, trimmed } from "./cells.ts";

/** A longer text is not worth copying into the block. */
const LONGEST_COPIED = 1000;

/** Takes the cells of some rows, by the slots of their columns. */
export type Flush = (cells: ReadonlyMap<number, Cells>, lineOf: (row: number) => number) => void;

export class RecordBuffer {
  readonly #flush: Flush;
  readonly #block = new Block();
  readonly #spare: Cells[] = [];
  /** By slot and row. A column of JSON may have a cell in few rows. */
  #values = new Map<number, unknown[]>();
  #lines: number[] = [];
  #length = 0;

  constructor(flush: Flush) {
    this.#flush = flush;
  }

  /** Starts a row of at most so many cells, which takes so many characters. */
  begin(line: number, cells: number, length: number): void {
    const isFull = this.#lines.length >= batchCapacity(this.#values.size + cells) || this.#length > BLOCK_LENGTH;
    if (isFull) this.flush();
    this.#lines.push(line);
    this.#length += length;
  }

  add(slot: number, cell: unknown): void {
    const value = trimmed(cell);
    if (value === "" || value === null || value === undefined) return;
    if (!this.#values.has(slot)) this.#values.set(slot, []);
    this.#values.get(slot)![this.#lines.length - 1] = value;
    if (typeof value === "string") this.#length += value.length;
  }

  flush(): void {
    const [columns, lines] = [[...this.#values].sort(([a], [b]) => a - b), this.#lines];
    if (lines.length === 0) return;
    this.#values = new Map();
    this.#lines = [];
    this.#length = 0;

    const texts: string[] = [];
    const bySlot = new Map(columns.map(([slot, values], index) => {
      const cells = this.#spare[index] ??= new Cells(this.#block, batchCapacity(index + 1));
      gather(cells, values, lines.length, texts);
      return [slot, cells];
    }));
    const text = texts.join("\0");
    this.#block.load(text, 0, text.length);
    let at = 0;
    for (const cells of bySlot.values()) at = place(cells, at);
    this.#flush(bySlot, (row) => lines[row]!);
  }
}

/** Adds the texts of the cells that are of the first one's kind, and leaves the others. */
function gather(cells: Cells, values: readonly unknown[], length: number, texts: string[]): void {
  const { vector } = cells;
  const kind = cells.kind = cellKindOf(values.find((value) => value !== undefined));
  cells.cellAt = (row) => values[row];
  vector.length = length;
  for (let row = 0; row < length; row++) {
    const value = values[row];
    const text = value !== undefined && kind !== CellKind.other && cellKindOf(value) === kind ? textOf(value) : "";
    if (value === undefined) vector.placeNull(row);
    else if (text === "" || text.length > LONGEST_COPIED || text.includes("\0")) vector.leave(row);
    else {
      vector.states[row] = TAKEN;
      texts.push(text);
    }
  }
}

/** Finds the bytes of those texts, each of which a zero ends. Gives where the next column's begin. */
function place({ vector }: Cells, at: number): number {
  const { length, starts, ends, states, block: { bytes } } = vector;
  for (let row = 0; row < length; row++) {
    if (states[row] !== TAKEN) continue;
    starts[row] = at;
    while (bytes[at] !== 0) at++;
    ends[row] = at++;
  }
  return at;
}
