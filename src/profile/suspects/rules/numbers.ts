// A column in which most values are numbers.
import { namesCode, namesId, namesKey } from "../../words.ts";
import { codeWidthOf, type CountedQuantity, decimalMarkOf, learnMarks, wholeNumberRule, widthRule } from "./digits.ts";
import { editBetween } from "./edits.ts";
import { outlierRule } from "./outliers.ts";
import { BARE, type DecimalMark, type Quantity, quantityOf, valueOf } from "./quantity.ts";
import { firstOf, type Rule, type Support, suspicion } from "./suspicion.ts";
import { typoRule } from "./typos.ts";
import { areOneUnit, mixedUnitRule, unitOf, unitRule } from "./units.ts";
import { type Counted, groupBy, isRare, totalOf } from "./values.ts";

export interface NumberType extends Support {
  readonly kind: "number";
  /** The commonest, such as `"oz"` or `"$"`. */
  readonly unit: string | undefined;
  readonly decimal: DecimalMark;
  readonly thousands: string | undefined;
  /** How many digits each value has, if they are codes and no amounts. */
  readonly width: number | undefined;
  /** They count or measure something, and name nothing. */
  readonly isAmount: boolean;
  readonly rule: Rule;
  /** For a column that has no usual spelling of its unit. It takes in the commonest one too. */
  readonly mixedUnits: Rule | undefined;
}

const LEAST_NUMBERS = 5;
/** In a column of so few different numbers, a frequent word is one more category, as `K` is among school grades. */
const MOST_CATEGORIES = 30;
const STAND_IN =
  /^(?:0|-1|-?9{2,}(?:\.9+)?|-(?:9{2,}[0-8]|8{3,}|7{3,}|6{3,})|-?214748364[78]|4294967295|65535|-?3276[78])$/;

/** Digits with capitals or signs, such as `V12`, `12A` and `3-4`. `O` and `I` are likelier slips for digits. */
const isCode = (text: string): boolean =>
  /\d/.test(text) && /^[\dA-Z ./:_-]+$/.test(text) && /[A-HJ-NP-Z/:_-]|\..*\./.test(text);
const isDate = (text: string): boolean => /^\d{1,4}([-/.])\d\d?\1\d{2,4}\b/.test(text);

/** Whether the values that are no plain numbers show the column to be one of codes, some of which have only digits. */
function holdsCodes(others: readonly Counted[], numbers: readonly CountedQuantity[], total: number): boolean {
  const all = others.filter(({ text }) => isCode(text) && !isDate(text));
  // The letter of a code has its place at one end, while a slip falls anywhere.
  const lettered = all.filter(({ text }) => /^[\d.]*[A-Z][\d.]*$/.test(text));
  const areSlips = lettered.filter(({ text }) => /\d[A-Z][\d.]/.test(text)).length >= 0.2 * lettered.length;
  const codes = areSlips ? all.filter(({ text }) => !/^[\d.]*[A-Z][\d.]*$/.test(text)) : all;
  const areMeasured = totalOf(numbers.filter(({ digits }) => digits.includes("."))) > 0.5 * total;
  const kinds = new Set(codes.map(({ text }) => text.replace(/[\d.]/g, "")));
  return codes.length >= 3 && kinds.size > 1 && !isRare(totalOf(codes), total, areMeasured ? 0.2 : 0.02);
}

/** Whether the text is one of the numbers, with a letter for a digit. */
function isMistyped(text: string, numbers: readonly Counted[]): boolean {
  if (text.length === 1) return /[Ol]/.test(text);
  return numbers.some((number) =>
    number.text.length === text.length && /^\p{L}$/u.test(editBetween(number.text, text)?.is ?? "")
  );
}

/** `unseen` is how many different values the column has for each of these. */
export function learnNumbers(values: readonly Counted[], header: string, unseen: number): NumberType | undefined {
  const total = totalOf(values);
  const quantities: CountedQuantity[] = [];
  const others: Counted[] = [];
  for (const value of values) {
    const quantity = quantityOf(value.text);
    if (quantity === undefined) others.push(value);
    else {
      const { frame, digits, exponent, isNegative } = quantity;
      quantities.push({ text: value.text, count: value.count, frame, digits, exponent, isNegative });
    }
  }
  const frames = groupBy(quantities, ({ frame }) => frame);
  if (frames.length === 0) return undefined;
  const { key: frame, values: numbers, count: matching } = frames[0]!;
  // A lone letter beside bare numbers is likelier part of a label, as in 1931a.
  const unit = frame !== BARE ? frame : frames.find(({ key }) => !/^#[a-z]?$/i.test(key))?.key ?? BARE;
  const alike = totalOf(frames.filter(({ key }) => key === BARE || areOneUnit(key, unit)));
  if (matching < LEAST_NUMBERS || alike <= 0.5 * total || totalOf(quantities) < 0.6 * total) return undefined;
  // One number with words, such as "1 to go", is a label.
  if (frame !== BARE && numbers.length < 3) return undefined;
  const framed = frames.slice(1).flatMap(({ values }) => values);
  if (frame === BARE && holdsCodes([...others, ...framed], numbers, total)) return undefined;

  const areYears = totalOf(numbers.filter(({ digits }) => /^(?:1[89]|20)\d\d$/.test(digits))) > 0.9 * matching;
  const isCategory = ({ text, count }: Counted): boolean =>
    numbers.length <= MOST_CATEGORIES && count > 1 && count >= matching / numbers.length / 4 &&
    !isMistyped(text, numbers) && !(areYears && !/\d/.test(text));
  const categories = new Set(
    [...others, ...framed.filter(({ frame }) => /^[<>≤≥]|\+$|\b(?:or|and) /.test(frame))].filter(isCategory).map((
      { text },
    ) => text),
  );
  const decimal = decimalMarkOf(quantities);
  const marks = learnMarks(quantities, decimal);
  const width = frame === BARE ? codeWidthOf(numbers, header) : undefined;
  const isLabel = width !== undefined || namesCode(header) || namesId(header);
  const units = unitRule(frames);
  const spelling = firstOf<Quantity>(
    (quantity) => units(quantity.frame),
    marks.rule,
    wholeNumberRule(numbers, isLabel || areYears),
    width === undefined ? undefined : widthRule(numbers, width),
  );
  const measured = numbers.filter((number) => spelling(number) === undefined)
    .map((number) => ({ text: number.text, count: number.count, value: valueOf(number, decimal) }));
  const outliers = outlierRule(measured, { isStandIn: (value) => STAND_IN.test(String(value)), unseen });
  const typos = isLabel && unseen === 1 ? typoRule(numbers.filter(({ text }) => text.length >= 4)) : undefined;

  const support = { matching: totalOf(quantities), total };
  const notNumber = suspicion("UNUSUAL_TYPE", "is not a number", support, "values are numbers", { type: "number" });
  const rule: Rule = (text) => {
    if (categories.has(text)) return undefined;
    const quantity = quantityOf(text);
    if (quantity === undefined || frame === BARE && /^#[OoIl]$/.test(quantity.frame)) return notNumber;
    const odd = spelling(quantity);
    if (odd !== undefined || quantity.frame !== frame) return odd;
    const far = outliers(valueOf(quantity, decimal));
    return isLabel && far?.code !== "PLACEHOLDER" ? typos?.(text) : far;
  };
  return {
    kind: "number",
    ...support,
    unit: unitOf(frame) || undefined,
    decimal,
    thousands: marks.thousands,
    width,
    isAmount: !isLabel && !namesKey(header),
    rule,
    mixedUnits: mixedUnitRule(frames),
  };
}
