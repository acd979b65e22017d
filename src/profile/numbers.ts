import type { Decimal } from "decimal.js";
import { Fault } from "../core/fault.ts";
import { cut, QUOTE_LIMIT } from "../core/quote.ts";
import { numberLoop } from "../engine/loops/numbers.ts";
import { decimalTypeFor, exactDecimal } from "../parsers/numbers/decimal.ts";
import {
  EXACT_DIGITS,
  hasTwoReadings,
  MAX_NUMBER_LENGTH,
  type NumberMarks,
  type Numeral,
  plainText,
  splitNumeral,
} from "../parsers/numbers/numeral.ts";
import type { NegativeStyle } from "../parsers/numbers/signs.ts";
import { isIndianNumeral } from "../reader/detect/number_marks.ts";
import { compare } from "../validators/order.ts";
import { excerptOf, Extremes } from "./accumulators.ts";
import { AffixSurvey } from "./affixes.ts";
import { CellKind } from "./batch/cells.ts";
import { LayoutRanges } from "./batch/layout_ranges.ts";
import { Screen } from "./batch/screen.ts";
import { CodeSigns } from "./codes.ts";

const MOST_EVIDENCE = 8;
/** `950` and `1.200` in one column suggest that the point groups digits. */
const GROUPED_FORM = /^[+-]?[1-9]\d{0,2}\.\d\d0$/;
const TELLING_FORMS = [/^[+-]?[1-9]\d{0,2}$/, GROUPED_FORM];
/** Programs print a float with up to 17 digits, or a few more. Longer numbers are meant exactly. */
const MOST_PRINTED_DIGITS = 21;

/** A column's numbers, as they read with one decimal mark. */
export class NumberReading {
  readonly decimal: "." | ",";
  thousands: string | undefined;
  grouping: "indian" | undefined;
  readonly extremes = new Extremes<number | Decimal>();
  #isWhole = true;
  #outgrowsFloat = false;

  constructor(decimal: "." | ",") {
    this.decimal = decimal;
  }

  get type(): "integer" | "bigint" | "float" | "decimal" {
    if (this.#isWhole) return this.#outgrowsFloat ? "bigint" : "integer";
    return this.#outgrowsFloat ? "decimal" : "float";
  }

  /** Takes the first group mark that it meets for the column's. The earlier numbers read the same with it. */
  split(text: string): Numeral | undefined {
    const numeral = splitNumeral(text, this);
    if (numeral !== undefined) return numeral;
    const { decimal } = this;
    if (decimal === "." && (this.thousands ?? ",") === "," && isIndianNumeral(text)) {
      [this.thousands, this.grouping] = [",", "indian"];
    }
    this.thousands ??= [decimal === "." ? "," : ".", " ", "'"]
      .find((thousands) => splitNumeral(text, { decimal, thousands }));
    return splitNumeral(text, this);
  }

  /** Gives false if no number type takes it. */
  add(numeral: Numeral): boolean {
    const { whole, fraction, exponent } = numeral;
    const plain = plainText(numeral);
    const isWhole = fraction === undefined && exponent === undefined;
    let value: number | Decimal = Number(plain);
    this.#isWhole &&= isWhole;
    if (exponent !== undefined || whole.length + (fraction?.length ?? 0) > EXACT_DIGITS) {
      const exact = decimalTypeFor(undefined).read(plain, 0, plain.length);
      if (Fault.is(exact)) return false;
      if (isWhole ? !Number.isSafeInteger(value) : !printsAs(value, exact)) {
        this.#outgrowsFloat = true;
        value = exact;
      }
    }
    this.extremes.add(value);
    return true;
  }
}

/** Whether the float gives the digits back. It does for `0.10000000000000001`, which is how C prints 0.1. */
function printsAs(value: number, exact: Decimal): boolean {
  const equals = (printed: number | string): boolean => compare(exact, exactDecimal(printed)) === 0;
  return equals(value) || exact.sd() <= MOST_PRINTED_DIGITS && equals(value.toPrecision(exact.sd()));
}

/** Follows a column for as long as all its values are numbers. */
export class NumberSurvey {
  readings = [new NumberReading("."), new NumberReading(",")];
  /** Numbers that show which marks the file uses. */
  readonly evidence: string[] = [];
  /** A number such as `1,234`. */
  doubtful: string | undefined;
  /** The line of the first number such as `1.25`. */
  pointShownAt = Infinity;
  readonly affixes: AffixSurvey;
  readonly codes = new CodeSigns();
  readonly #screens = new Map<string, Screen>();
  #ranges: { key: number; ranges: LayoutRanges } | undefined;
  #unseenForms = TELLING_FORMS;

  constructor(negative: NegativeStyle | undefined) {
    this.affixes = new AffixSurvey(negative);
  }

  /** The screens for cells of this kind. Only a number such as `1,234` tells the second reading from the first. */
  screens(kind: number): Screen[] {
    const { unit, negative } = this.affixes;
    const isText = kind === CellKind.string;
    return this.readings.slice(0, isText && this.doubtful !== undefined ? 2 : 1).map((reading, index) => {
      const { decimal, thousands, type } = reading;
      const rounded = type === "bigint" || type === "decimal" ? "extremes" : "all";
      const key = [kind, index, decimal, thousands, unit, negative, rounded].join("|");
      if (!this.#screens.has(key)) {
        const notation = isText ? { decimal, thousands, unit, negative } : { unit };
        const loop = numberLoop({ kind: "float", notation }, true, true)!;
        this.#screens.set(key, new Screen(loop, { byShape: index === 0, rounded }));
      }
      return this.#screens.get(key)!;
    });
  }

  /** The ranges of the cells of this kind. They start afresh when more layouts may have one. */
  ranges(kind: number): LayoutRanges {
    const key = kind + 8 * this.#unseenForms.length + 32 * Number(this.evidence.length < MOST_EVIDENCE);
    if (this.#ranges?.key !== key) this.#ranges = { key, ranges: new LayoutRanges((cell) => this.#followsOrder(cell)) };
    return this.#ranges.ranges;
  }

  /** Whether, of the cells that differ from this one only in their digits, the least and the greatest show all. */
  #followsOrder(cell: unknown): boolean {
    const text = String(cell);
    // A float may round many digits, and the last one tells `1.200` from `1.234`.
    const mayTell = typeof cell === "string" && this.#unseenForms.includes(GROUPED_FORM) &&
      /(?<!\d)\d{1,3}\.\d{3}(?!\d)/.test(text);
    return !mayTell && !this.wantsMoreLike(cell) && !/e[+-]?\d/i.test(text) &&
      text.replace(/\D/g, "").length <= EXACT_DIGITS;
  }

  /** Whether another number of this one's shape could still be evidence. */
  wantsMoreLike(cell: unknown): boolean {
    return typeof cell === "string" && this.evidence.length < MOST_EVIDENCE && /[.,]/.test(cell);
  }

  /** Gives false once the column is not numbers. The text of a typed cell is plain, whatever the file's marks. */
  addText(cell: string, line: number, isTyped: boolean): boolean {
    const text = cell.length > MAX_NUMBER_LENGTH ? undefined : this.affixes.strip(cell);
    if (text === undefined) return false;
    if (isTyped) {
      const numeral = splitNumeral(text, {});
      if (numeral !== undefined) this.codes.add(text, numeral);
      return this.#addNumeral(numeral);
    }
    let isNews = false;
    this.readings = this.readings.filter((reading) => {
      const { thousands, grouping } = reading;
      const numeral = reading.split(text);
      isNews ||= numeral === undefined || thousands !== reading.thousands || grouping !== reading.grouping;
      if (numeral !== undefined) this.codes.add(text, numeral);
      return numeral !== undefined && reading.add(numeral);
    });
    if (this.readings.length === 0) return false;
    if (hasTwoReadings(text)) this.doubtful ??= excerptOf(text);
    else if (line < this.pointShownAt && text.length <= QUOTE_LIMIT && text.includes(".")) this.pointShownAt = line;
    if (this.#unseenForms.some((form) => form.test(text))) {
      this.#unseenForms = this.#unseenForms.filter((form) => !form.test(text));
      isNews = true;
    }
    if (isNews || this.wantsMoreLike(text) && !this.evidence.includes(cut(text))) this.evidence.push(excerptOf(text));
    return true;
  }

  /** Takes a value that came as a number, and so has no marks to doubt. */
  addValue(value: unknown): boolean {
    // A large float is no exact integer, though it prints as one.
    const isLarge = typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
    return this.#addNumeral(splitNumeral(isLarge ? value.toExponential() : String(value), {}));
  }

  #addNumeral(numeral: Numeral | undefined): boolean {
    this.readings = this.readings.filter((reading) => numeral !== undefined && reading.add(numeral));
    return this.readings.length > 0;
  }

  /** The reading that the column and the file's marks speak for, if they speak for one. */
  choose(marks: NumberMarks | undefined): NumberReading | undefined {
    const [first, second] = this.readings;
    if (second === undefined) return first?.decimal === "." || marks?.decimal === "," ? first : undefined;
    if (this.doubtful === undefined) return first;
    const reading = marks?.decimal === "," ? second : first!;
    // These currencies have no thousandths, and are written with a decimal point.
    if (reading.thousands === "," && /^[$£¥₹]$/.test(this.affixes.unit ?? "")) return reading;
    const isShown = reading.thousands === undefined ? !marks?.isPointAmbiguous : reading.thousands === marks?.thousands;
    return isShown ? reading : undefined;
  }
}
