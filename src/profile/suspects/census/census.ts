// The first pass: what is kept of a file's cells, in bounded memory, to learn its habits from.
import type { Cells } from "../../batch/cells.ts";
import { namesKey } from "../../words.ts";
import { addToRows, hashCells } from "./cell_hash.ts";
import { Dictionary, FileRoom } from "./dictionary.ts";
import { Repeats } from "./repeats.ts";
import { RowSample } from "./row_sample.ts";

export const MOST_BATCH_ROWS = 1024;
/** Of the columns that are named like keys, so many are watched for repeats, beside the first column. */
const MOST_NAMED_KEYS = 3;
/** From so many rows on, a column that is nearly unique finds the repeated rows too. */
const ROWS_TO_TRUST_KEY = 2 ** 16;

export interface ColumnCensus {
  readonly header: string;
  readonly dictionary: Dictionary;
  /** Of a column that may be a key. */
  repeats: Repeats | undefined;
}

export class Census {
  /** Those that have any value. */
  rows = 0;
  readonly columns: ColumnCensus[] = [];
  readonly sample = new RowSample();
  /** Undefined once a key has taken over. */
  rowRepeats: Repeats | undefined = new Repeats();
  readonly #room = new FileRoom();
  readonly #hashes = new Int32Array(2 * MOST_BATCH_ROWS);
  readonly #rowHashes = new Int32Array(2 * MOST_BATCH_ROWS);
  /** By slot. */
  readonly #codes: Uint16Array[] = [];
  #namedKeys = 0;

  addColumn(header: string): void {
    const mayBeKey = this.columns.length === 0 || namesKey(header) && this.#namedKeys++ < MOST_NAMED_KEYS;
    this.columns.push({
      header,
      dictionary: new Dictionary(this.#room),
      repeats: mayBeKey ? new Repeats() : undefined,
    });
  }

  take(bySlot: ReadonlyMap<number, Cells>): void {
    const [hashes, rowHashes] = [this.#hashes, this.#rowHashes.fill(0)];
    let length = 0;
    for (const [slot, cells] of bySlot) {
      const { dictionary, repeats } = this.columns[slot]!;
      length = cells.vector.length;
      hashCells(cells, hashes);
      dictionary.count(hashes, length, cells.cellAt, this.#codes[slot] ??= new Uint16Array(MOST_BATCH_ROWS));
      repeats?.add(hashes, length, cells.vector);
      if (this.rowRepeats !== undefined) addToRows(hashes, length, slot, rowHashes);
      // Only whether a row is blank still matters.
      else for (let at = 1; at < 2 * length; at += 2) rowHashes[at]! |= hashes[at]!;
    }
    for (let row = 0; row < length; row++) if (rowHashes[2 * row + 1] !== 0) this.rows++;
    this.sample.extend(rowHashes, length);
    for (const slot of bySlot.keys()) this.sample.set(slot, this.#codes[slot]!);
    this.rowRepeats?.add(rowHashes, length);
    if (this.rowRepeats !== undefined && this.rows > ROWS_TO_TRUST_KEY && this.#hasKey()) this.rowRepeats = undefined;
  }

  #hasKey(): boolean {
    return this.columns.some(({ repeats }) => repeats?.total === this.rows && repeats.repeats <= 0.001 * this.rows);
  }
}
