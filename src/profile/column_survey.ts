import { kindOf } from "../core/kinds.ts";
import { cut, QUOTE_LIMIT } from "../core/quote.ts";
import { JsonNumber } from "../parsers/numbers/json_number.ts";
import { NULL, TAKEN, UNREAD } from "../reader/batch/vector.ts";
import type { ReadOptions } from "../reader/options.ts";
import { TypedCell } from "../reader/source/typed_cell.ts";
import { copyOf, excerptOf } from "./accumulators.ts";
import { CellKind, cellKindOf, type Cells, Mark, SEEN, textOf } from "./batch/cells.ts";
import { ColumnCounts, type FileCounts } from "./batch/counts.ts";
import type { LayoutRanges } from "./batch/layout_ranges.ts";
import type { Screen } from "./batch/screen.ts";
import { TextExtremes } from "./batch/text_extremes.ts";
import { DateSurvey } from "./dates.ts";
import { NumberSurvey } from "./numbers.ts";
import { isBooleanWord, namesDate } from "./words.ts";

export const MOST_EXAMPLES = 5;

/** The first value that broke a run of numbers or dates. */
interface Stray {
  readonly text: string;
  readonly line: number;
  /** How many values came before it, and what they were. */
  readonly after: number;
  readonly among: "number" | "date";
}

const ZERO = 0x30;
/** So many numbers are kept as written, which is enough to show a column of versions. */
const MOST_VERSIONS = 250;
/** The batches of the widest files have fewer rows, and their columns get no table of ranges. */
const LEAST_FOR_RANGES = 16;

/**
 * What one pass learns of a column. Each type stays in the running until a value rules it out. `#observe` defines what
 * a cell shows, and gets only those that the counts, the ranges and the screens cannot tell from earlier ones.
 */
export class ColumnSurvey {
  readonly header: string;
  readonly counts: ColumnCounts;
  /** `"string"`, `"number"`, `"boolean"`, `"Object"` and so on. */
  readonly kinds = new Set<string>();
  readonly examples: string[] = [];
  readonly texts = new TextExtremes();
  /** Distinct numbers as they are written: the first ones, and then those that end in a zero which another may lack. */
  readonly numerals: string[] = [];
  numbers: NumberSurvey | undefined;
  dates: DateSurvey | undefined;
  booleanWords: Set<string> | undefined = new Set();
  stray: Stray | undefined;
  readonly #cellKinds = new Set<number>();
  #lastScreens: { kind: number; screens: Screen[] | undefined } | undefined;
  /** How many values came before the cells at hand. */
  #earlier = 0;

  constructor(header: string, options: ReadOptions, file: FileCounts) {
    this.header = copyOf(header);
    this.counts = new ColumnCounts(file);
    this.numbers = new NumberSurvey(options.negative);
    this.dates = new DateSurvey(namesDate(header), options.twoDigitYearStart);
  }

  /** The first step for some cells. False if all are null or have come before. */
  count(cells: Cells): boolean {
    this.#earlier = this.counts.values;
    return this.counts.count(cells) > 0;
  }

  /** The second step, for some of their rows. */
  keep(cells: Cells, from: number, to: number): void {
    const { states } = cells.vector;
    for (let row = from; row < to && !this.counts.capped; row++) {
      if (states[row] === NULL || states[row] === SEEN) continue;
      if (this.counts.keep(cells, row) && this.numbers !== undefined) this.#keepNumeral(cells, row);
    }
  }

  #keepNumeral(cells: Cells, row: number): void {
    const { states, ends, block } = cells.vector;
    const isEarly = this.counts.distinct <= MOST_VERSIONS;
    if (states[row] === TAKEN && (cells.kind !== CellKind.string || !isEarly && block.bytes[ends[row]! - 1] !== ZERO)) {
      return;
    }
    const cell = cells.cellAt(row);
    if (typeof cell === "string" && (isEarly || cell.endsWith("0") && /[.,]/.test(cell))) {
      this.numerals.push(excerptOf(cell));
    }
  }

  /** The last step. */
  take(cells: Cells, lineOf: (row: number) => number): void {
    if (this.#rangesFor(cells)?.drop(cells) === false) return;
    if (cells.kind === CellKind.string || cells.kind === CellKind.typed) this.texts.addCells(cells);
    cells.marks.fill(0, 0, cells.vector.length);
    let isDone = false;
    while (!isDone) isDone = this.#observeMarked(cells, lineOf);
  }

  /** Undefined unless numbers are the only type in the running. */
  #rangesFor({ kind, vector }: Cells): LayoutRanges | undefined {
    if (vector.length < LEAST_FOR_RANGES || this.dates !== undefined || this.#screens(kind) === undefined) return;
    return this.numbers?.ranges(kind);
  }

  /** The screens of the types in the running. Undefined while any cell may show something new. */
  #screens(kind: number): Screen[] | undefined {
    if (this.#lastScreens?.kind !== kind) this.#lastScreens = { kind, screens: this.#findScreens(kind) };
    return this.#lastScreens.screens;
  }

  #findScreens(kind: number): Screen[] | undefined {
    const { examples, booleanWords, numbers, dates } = this;
    const isOpen = examples.length < MOST_EXAMPLES || booleanWords !== undefined || !this.#cellKinds.has(kind);
    return isOpen ? undefined : [...numbers?.screens(kind) ?? [], ...dates?.screens ?? []];
  }

  /** False if it stopped because the screens have changed, so that the cells must be marked again. */
  #observeMarked(cells: Cells, lineOf: (row: number) => number): boolean {
    const { marks, kind, vector: { states, length } } = cells;
    const screens = this.#screens(kind);
    const shapes = screens?.[0]?.shapes;
    if (screens === undefined) marks.fill(Mark.left);
    for (const screen of screens ?? []) screen.mark(cells);
    for (let row = nextMarked(cells, 0); row < length; row = nextMarked(cells, row + 1)) {
      const isForShape = marks[row] === Mark.newShape;
      if (isForShape && shapes!.knows(cells, row)) continue;
      const cell = cells.cellAt(row);
      // Where the file's room is used up, the counts do not know the few values of a column.
      if (this.counts.capped && this.#cellKinds.size === 1 && this.#isExample(cell)) continue;
      this.#observe(cell, lineOf(row), () => this.#earlier + cells.countAbove(row));
      states[row] = SEEN;
      if (isForShape && !this.numbers?.wantsMoreLike(cell)) shapes!.learn(cells, row);
      const now = this.#screens(kind);
      if (now?.length === screens?.length && (now ?? []).every((screen, index) => screen === screens![index])) continue;
      // A screen marks its extremes only once.
      for (let other = 0; other < length; other++) if (marks[other] !== Mark.extreme) marks[other] = 0;
      return false;
    }
    return true;
  }

  #isExample(cell: unknown): boolean {
    return typeof cell === "string" && this.#cellKinds.has(CellKind.string) && cell.length < QUOTE_LIMIT - 1 &&
      this.examples.includes(cell);
  }

  /** Takes a cell that is no null. Observing one again changes nothing. */
  #observe(cell: unknown, line: number, countAbove: () => number): void {
    this.#lastScreens = undefined;
    this.#cellKinds.add(cellKindOf(cell));
    if (typeof cell !== "string" && !TypedCell.is(cell)) return this.#observeValue(cell);
    const text = String(cell);
    this.#noteExample("string", text);
    this.texts.addText(text);
    if (this.booleanWords && isBooleanWord(text)) this.booleanWords.add(copyOf(text.toLowerCase()));
    else this.booleanWords = undefined;

    const among = this.numbers ? "number" : this.dates && "date";
    if (this.numbers?.addText(text, line, cell !== text) === false) this.numbers = undefined;
    if (this.dates?.add(text) === false) this.dates = undefined;
    if (among && !this.numbers && !this.dates) this.stray = { text: excerptOf(text), line, after: countAbove(), among };
  }

  #observeValue(value: unknown): void {
    const kind = typeof value === "bigint" || JsonNumber.is(value) ? "number" : kindOf(value);
    this.#noteExample(kind, value);
    this.dates = undefined;
    if (kind === "boolean") this.booleanWords?.add(String(value));
    else this.booleanWords = undefined;
    if (kind !== "number" || this.numbers?.addValue(value) === false) this.numbers = undefined;
  }

  #noteExample(kind: string, cell: unknown): void {
    const { examples } = this;
    this.kinds.add(kind);
    if (examples.length < MOST_EXAMPLES && !examples.includes(cut(textOf(cell)))) {
      examples.push(excerptOf(textOf(cell)));
    }
  }
}

/** The next row to observe, or the length. */
function nextMarked({ marks, vector: { states, length } }: Cells, from: number): number {
  for (let row = from; row < length; row++) {
    const state = states[row];
    if (state === UNREAD || marks[row] !== 0 && state !== NULL && state !== SEEN) return row;
  }
  return length;
}
