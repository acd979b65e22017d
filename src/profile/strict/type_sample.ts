// Lets a plain profile name the columns that a strict one would type, at next to no cost.
import { cut } from "../../core/quote.ts";
import { NULL } from "../../reader/batch/vector.ts";
import { copyOf } from "../accumulators.ts";
import type { Cells } from "../batch/cells.ts";
import type { Observer } from "../file_survey.ts";
import type { ColumnProfile } from "../results.ts";
import type { Described } from "../summary.ts";
import { ruledText } from "../suspects/census/cell_hash.ts";
import { isBooleanWord } from "../words.ts";
import { readingOf } from "./strict_profile.ts";
import { strictColumn } from "./strict_column.ts";
import { areFew, type Tally, tallyOf } from "./tally.ts";

const MOST_SAMPLED = 512;
const MOST_IN_FILE = 2 ** 17;
const LEAST_SAMPLED = 16;
/** No longer text is a number or a date. */
const LONGEST_SAMPLED = 65;

/** An even sample of a column's cells, by Li's Algorithm L. It is seeded, so that a file always gives the same. */
class Reservoir {
  readonly cells: { readonly text: string; readonly isLiteral: boolean }[] = [];
  readonly #size: number;
  #skip = 0;
  #weight = 1;
  #seed = 1;

  constructor(size: number) {
    this.#size = size;
  }

  take({ vector: { states, length }, cellAt }: Cells): void {
    let skip = this.#skip;
    for (let row = 0; row < length; row++) {
      if (states[row] === NULL) continue;
      skip = skip > 0 ? skip - 1 : this.#keep(cellAt(row));
    }
    this.#skip = skip;
  }

  /** Gives how many cells to pass over before the next. */
  #keep(cell: unknown): number {
    const [cells, size] = [this.cells, this.#size];
    const kept = { text: copyOf(cut(ruledText(cell), LONGEST_SAMPLED)), isLiteral: typeof cell !== "string" };
    cells[cells.length < size ? cells.length : Math.floor(this.#random() * size)] = kept;
    if (cells.length < size) return 0;
    this.#weight *= this.#random() ** (1 / size);
    return Math.floor(Math.log(this.#random()) / Math.log1p(-this.#weight));
  }

  #random(): number {
    this.#seed = this.#seed * 48_271 % 0x7fffffff;
    return this.#seed / 0x7fffffff;
  }
}

const mayBeTyped = (text: string): boolean => /^(?:\D{0,4}|[a-z]+,? (?:[a-z]+ )?)\d/i.test(text) || isBooleanWord(text);

export class TypeSample implements Observer {
  readonly #reservoirs: Reservoir[] = [];
  #room = MOST_IN_FILE;

  addColumn(): void {
    const size = this.#room > 0 ? MOST_SAMPLED : LEAST_SAMPLED;
    this.#room -= size;
    this.#reservoirs.push(new Reservoir(size));
  }

  take(bySlot: ReadonlyMap<number, Cells>): void {
    for (const [slot, cells] of bySlot) this.#reservoirs[slot]!.take(cells);
  }

  /** The columns, each with its `strictType` if it has one. */
  marked(plain: Described): ColumnProfile[] {
    const nullValues = plain.options.nullValues?.map((text) => text.trim()) ?? [];
    const cellsOf = (at: number): Reservoir["cells"] =>
      this.#reservoirs[plain.slots[at]!]!.cells.filter(({ text }) => text !== "" && !nullValues.includes(text));
    const tallyAt = (at: number): Tally => {
      const values = cellsOf(at).map((cell) => ({ ...cell, count: 1, seen: 1, isSpread: false }));
      return tallyOf(plain.columns[at]!.name, values, values.length, 0, 1);
    };
    // Columns with these options show how the file marks its numbers.
    const telling = plain.columns.flatMap(({ type, options }, at) =>
      type === "float" || options.decimal || options.thousands ? at : []
    );

    function strictTypeOf({ type, options }: ColumnProfile, at: number): ColumnProfile["strictType"] {
      if (type === "object" || type === "array") return options.column === undefined ? type : undefined;
      const texts = type === "string" || type === "mixed" ? cellsOf(at).map(({ text }) => text) : [];
      if (texts.length === 0) return undefined;
      const areAll = (mark: string): boolean => areFew(texts.filter((text) => text !== mark).length, texts.length);
      if (type === "mixed" && (areAll("{…}") || areAll("[…]"))) return areAll("{…}") ? "object" : "array";
      if (type === "string" && texts.filter(mayBeTyped).length <= texts.length / 2) return undefined;
      const tally = tallyAt(at);
      const hasMarks = tally.habits.type.kind === "number" && texts.some((text) => /[.,]/.test(text));
      const strict = strictColumn(
        tally,
        readingOf(plain, [tally, ...hasMarks ? telling.slice(0, 8).map(tallyAt) : []]),
      );
      return strict.type === type ? undefined : strict.type;
    }
    return plain.columns.map((column, at) => {
      const strictType = strictTypeOf(column, at);
      return strictType === undefined ? column : { ...column, strictType };
    });
  }
}
