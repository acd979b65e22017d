// Whether a column is meant to be unique. Names and measurements may be nearly so by chance, and then a repeat is none's fault.
import { namesKey } from "../../words.ts";
import type { ColumnHabits } from "./column.ts";
import type { Counted } from "./values.ts";

const LEAST_VALUES = 10;

/** Whether they count on by one, with few gaps. */
function isSequence(values: readonly Counted[]): boolean {
  const numbers = values.slice(0, 2000).map(({ text }) => Number(/\d{1,15}$/.exec(text)?.[0]));
  return numbers.filter((number, at) => number === numbers[at - 1]! + 1).length >= 0.7 * numbers.length;
}

export interface KeyCandidate {
  readonly header: string;
  readonly habits: ColumnHabits;
  /** In the order in which they first came. */
  readonly values: readonly Counted[];
  /** How many cells have a value, and how many of those repeat one. */
  readonly total: number;
  readonly repeats: number;
  readonly rows: number;
  /** No column before it is a key. A later one may refer to another table, and so repeat. */
  readonly isFirst: boolean;
}

export function isKey({ header, habits: { type }, values, total, repeats, rows, isFirst }: KeyCandidate): boolean {
  if (total < LEAST_VALUES || total < 0.5 * rows) return false;
  const isFew = (share: number): boolean => repeats <= share * total;
  if (type.kind !== "number" && type.kind !== "text") {
    return isFirst && total >= 50 && isFew(repeats > 1 ? 0.002 : 1) && type.kind === "date";
  }
  if (type.kind === "number" && values.slice(0, 100).filter(({ text }) => /\D/.test(text)).length > 40) return false;
  const isCounted = isSequence(values);
  const isNamed = namesKey(header);
  // Ranks have ties, and after each a gap.
  if (/rank|place|position|seed/i.test(header) && !isNamed) return false;
  if (isFirst && (isCounted || /^(?:id|key|uuid)$/i.test(header))) return isFew(isNamed ? 0.12 : 0.05) || repeats === 1;
  if (!isNamed && (type.kind !== "text" || type.shape === undefined)) return false;
  return isFirst ? isFew(0.03) || repeats === 1 && total >= 20 : isFew(0.002) || repeats === 1 && total >= 50;
}
