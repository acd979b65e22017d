// Lets a plain profile name the columns that a strict one would type, at next to no cost.
import type { Cells } from "../batch/cells.ts";
import type { Observer } from "../file_survey.ts";
import type { ColumnProfile } from "../results.ts";
import type { Described } from "../summary.ts";
import { isDateLike } from "../suspects/rules/date_reading.ts";
import { quantityOf } from "../suspects/rules/quantity.ts";
import { evenSample } from "../suspects/rules/values.ts";
import { isBooleanWord } from "../words.ts";
import { Reservoir, type SampledCell } from "./reservoir.ts";
import { readingOf } from "./strict_profile.ts";
import { strictColumn } from "./strict_column.ts";
import { areFew, type Tally, tallyOf } from "./tally.ts";

const MOST_SAMPLED = 512;
const SAMPLED_IN_FILE = 2 ** 14;
const LEAST_SAMPLED = 16;
/** So many of a sample are looked at first, since learning a column's habits takes long. */
const FIRST_LOOK = 64;

const beginsAsTyped = (text: string): boolean =>
  /^(?:\D{0,4}|[a-z]+,? (?:[a-z]+ )?)\d/i.test(text) || isBooleanWord(text);
const looksTyped = (text: string): boolean => quantityOf(text) !== undefined || isDateLike(text) || isBooleanWord(text);

function mayBeTyped(texts: readonly string[]): boolean {
  const some = evenSample(texts, FIRST_LOOK);
  return some.filter(looksTyped).length > some.length / 4 && texts.filter(beginsAsTyped).length > texts.length / 2;
}

export class TypeSample implements Observer {
  /** By slot. Each is made with its first cells, when the width of the file is known. */
  readonly #reservoirs: (Reservoir | undefined)[] = [];

  addColumn(): void {
    this.#reservoirs.push(undefined);
  }

  take(bySlot: ReadonlyMap<number, Cells>): void {
    const size = Math.max(Math.min(Math.floor(SAMPLED_IN_FILE / this.#reservoirs.length), MOST_SAMPLED), LEAST_SAMPLED);
    for (const [slot, cells] of bySlot) (this.#reservoirs[slot] ??= new Reservoir(size)).take(cells);
  }

  /** The columns, each with its `strictType` if it has one. */
  marked(plain: Described): ColumnProfile[] {
    const nullValues = plain.options.nullValues?.map((text) => text.trim()) ?? [];
    const cellsOf = (at: number): SampledCell[] =>
      (this.#reservoirs[plain.slots[at]!]?.cells ?? []).filter(({ text }) => text !== "" && !nullValues.includes(text));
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
      if (type === "string" && !mayBeTyped(texts)) return undefined;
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
