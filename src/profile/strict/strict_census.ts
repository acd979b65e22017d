import { UNREAD } from "../../reader/batch/vector.ts";
import { TypedCell } from "../../reader/source/typed_cell.ts";
import { isRecord } from "../../schema/objects.ts";
import type { Cells } from "../batch/cells.ts";
import type { Observer } from "../file_survey.ts";
import { hashCells } from "../suspects/census/cell_hash.ts";
import { Census, MOST_BATCH_ROWS } from "../suspects/census/census.ts";
import { NestedRoom, NestedSurvey } from "./nested_survey.ts";
import { MOST_FOLLOWED, Spread } from "./spread.ts";

/** The census that finds suspect cells, and what a schema needs to know beside it. */
export class StrictCensus implements Observer {
  readonly census = new Census();
  /** By slot. A nested survey gets only the column's objects and arrays. */
  readonly columns: { readonly spread: Spread; readonly nested: NestedSurvey }[] = [];
  readonly #room = new NestedRoom();
  readonly #hashes = new Int32Array(2 * MOST_BATCH_ROWS);
  readonly #codes = new Uint16Array(MOST_BATCH_ROWS);

  addColumn(header: string): void {
    this.census.addColumn(header);
    this.columns.push({ spread: new Spread(), nested: new NestedSurvey(this.#room) });
  }

  take(bySlot: ReadonlyMap<number, Cells>): void {
    this.census.take(bySlot);
    for (const [slot, cells] of bySlot) {
      const { spread, nested } = this.columns[slot]!;
      const { dictionary } = this.census.columns[slot]!;
      const { length, states } = cells.vector;
      for (let row = 0; row < length; row++) {
        const cell = states[row] === UNREAD ? cells.cellAt(row) : undefined;
        if (Array.isArray(cell) || isRecord(cell) && !TypedCell.is(cell)) nested.add(cell);
      }
      if (dictionary.texts.length > MOST_FOLLOWED) continue;
      hashCells(cells, this.#hashes);
      dictionary.encode(this.#hashes, length, this.#codes);
      for (let row = 0; row < length; row++) spread.add(this.#codes[row]!);
    }
  }
}
