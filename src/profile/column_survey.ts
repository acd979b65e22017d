import { kindOf } from "../core/kinds.ts";
import { cut } from "../core/quote.ts";
import { JsonNumber } from "../parsers/numbers/json_number.ts";
import { isPlaceholder } from "../reader/detect/placeholders.ts";
import type { ReadOptions } from "../reader/options.ts";
import { asText } from "../reader/tokenize/raw_record.ts";
import { type Allowance, copyOf, DistinctTexts, excerptOf, Extremes } from "./accumulators.ts";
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

/** What one pass learns of a column. Each type stays in the running until a value rules it out. */
export class ColumnSurvey {
  readonly header: string;
  /** How many values there are, other than nulls and placeholders. */
  count = 0;
  /** How often each came. Whether they are null depends on the type, which is known only at the end. */
  readonly placeholders = new Map<string, number>();
  /** `"string"`, `"number"`, `"boolean"`, `"Object"` and so on. */
  readonly kinds = new Set<string>();
  readonly distinct: DistinctTexts;
  readonly examples: string[] = [];
  readonly texts = new Extremes<string>();
  numbers: NumberSurvey | undefined;
  dates: DateSurvey | undefined;
  booleanWords: Set<string> | undefined = new Set();
  stray: Stray | undefined;
  readonly #nullValues: readonly string[];

  constructor(header: string, options: ReadOptions, allowance: Allowance) {
    this.header = copyOf(header);
    this.#nullValues = options.nullValues?.map((text) => text.trim()) ?? [];
    this.numbers = new NumberSurvey(options.negative);
    this.distinct = new DistinctTexts(allowance);
    this.dates = new DateSurvey(namesDate(header), options.twoDigitYearStart);
  }

  /** Takes trimmed text, or any other value. */
  add(cell: unknown, line: number): void {
    if (cell === "" || cell === null || cell === undefined) return;
    if (typeof cell === "string") this.#addText(cell, line);
    else this.#addValue(cell);
  }

  #addText(text: string, line: number): void {
    if (this.#nullValues.includes(text)) return;
    if (isPlaceholder(text)) {
      const count = this.placeholders.get(text);
      return void this.placeholders.set(count === undefined ? copyOf(text) : text, (count ?? 0) + 1);
    }
    const after = this.count++;
    if (this.distinct.add(text)) return;
    this.#noteExample("string", text);
    this.texts.add(cut(text), copyOf);
    if (this.booleanWords && isBooleanWord(text)) this.booleanWords.add(copyOf(text.toLowerCase()));
    else this.booleanWords = undefined;

    const among = this.numbers ? "number" : this.dates && "date";
    if (this.numbers?.addText(text, line) === false) this.numbers = undefined;
    if (this.dates?.add(text) === false) this.dates = undefined;
    if (among && !this.numbers && !this.dates) this.stray = { text: excerptOf(text), line, after, among };
  }

  #addValue(value: unknown): void {
    const kind = typeof value === "bigint" || JsonNumber.is(value) ? "number" : kindOf(value);
    const text = JsonNumber.is(value) ? String(value) : asText(value);
    if (kind === "number" && this.#nullValues.includes(text)) return;
    this.count++;
    // Trimmed text never begins with a space, so 42 and "42" stay apart.
    if (this.distinct.add(` ${text}`) && this.kinds.has(kind)) return;
    this.#noteExample(kind, text);
    this.dates = undefined;
    if (kind === "boolean") this.booleanWords?.add(text);
    else this.booleanWords = undefined;
    if (kind !== "number" || this.numbers?.addValue(value) === false) this.numbers = undefined;
  }

  #noteExample(kind: string, text: string): void {
    const { examples } = this;
    this.kinds.add(kind);
    if (examples.length < MOST_EXAMPLES && !examples.includes(cut(text))) examples.push(excerptOf(text));
  }
}
