import type { Dictionary } from "../suspects/census/dictionary.ts";
import { type ColumnHabits, learnColumn } from "../suspects/rules/column.ts";
import type { Counted } from "../suspects/rules/values.ts";
import type { Spread } from "./spread.ts";

export interface TalliedValue extends Counted {
  /** It is no text in the file, as JSON's `12` is not. */
  readonly isLiteral: boolean;
  /** It comes in the first half of its column and in the second. */
  readonly isSpread: boolean;
}

/** What is known of the values of a column, or of those at one place inside nested values. */
export interface Tally {
  readonly name: string;
  /** How many cells there are, and how many of them are blank, missing or declared to be null. */
  readonly cells: number;
  readonly blanks: number;
  readonly values: readonly TalliedValue[];
  /** The values are a sample, and their counts are estimates. */
  readonly isSampled: boolean;
  readonly habits: ColumnHabits;
  readonly isKey: boolean;
}

/** `seen` is the part of a count that is no estimate. */
type SeenValue = TalliedValue & { readonly seen: number };

/** Of values that no census has counted. One may be listed several times, and one in `stride` new ones was kept. */
export function tallyOf(
  name: string,
  listed: readonly SeenValue[],
  cells: number,
  blanks: number,
  stride: number,
): Tally {
  const merged = new Map<string, SeenValue>();
  for (const value of listed) {
    const id = `${value.isLiteral} ${value.text}`;
    const { count = 0, seen = 0, isSpread = false } = merged.get(id) ?? {};
    merged.set(id, {
      ...value,
      count: count + value.count,
      seen: seen + value.seen,
      isSpread: isSpread || value.isSpread,
    });
  }
  const values = [...merged.values()];
  const habits = learnColumn({ header: name, rows: cells, blanks, values, unseen: stride, stride }, {
    usual: undefined,
  });
  return { name, cells, blanks, values, isSampled: stride > 1, habits, isKey: false };
}

export function valuesIn({ texts, counts, weights, areLiterals }: Dictionary, spread: Spread): SeenValue[] {
  return texts.map((text, code) => ({
    text,
    count: counts[code]! + weights[code]! - 1,
    seen: counts[code]!,
    isLiteral: areLiterals[code]!,
    isSpread: spread.isInBothHalves(code),
  }));
}

/** A type or a rule needs so many of the values behind it. */
export const LEAST_SHARE = 0.6;

const FEW = 3;
const FEW_SHARE = 0.002;
const MANY_SHARE = 0.01;

/** Whether so few of so many are slips. A file of `rows` rows may have many more values in its arrays. */
export function areFew(count: number, total: number, rows: number = total): boolean {
  return count <= FEW && 10 * count <= total || count <= FEW_SHARE * Math.min(total, rows);
}

/** Whether so many of the same are likelier meant. */
export function areMany(count: number, total: number): boolean {
  return count > FEW && count > MANY_SHARE * total;
}
