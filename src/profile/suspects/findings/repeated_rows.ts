// Whether two rows that are the same are a fault. In a table of few and coarse columns they are chance.
import type { Census } from "../census/census.ts";
import { UNKNOWN } from "../census/dictionary.ts";
import { MOST_COMPARED } from "../census/row_sample.ts";

const TRIED_ROWS = 20_000;
const LEAST_ROWS = 10;
const MOST_SHARE = 0.1;
/** A key of two columns is sought among the first so many. */
const MOST_PAIRED = 8;

const mixed = (code: number, slot: number): number => {
  const bits = Math.imul(code + 1, 0x9e3779b1) ^ Math.imul(slot + 1, 0x85ebca6b);
  return (Math.imul(bits ^ bits >>> 15, 0x2c1b3c6d) >>> 0) * 4096 + (Math.imul(bits ^ bits >>> 13, 0x27d4eb2f) >>> 20);
};

function repeatsIn(hashes: Float64Array): number {
  return hashes.toSorted().filter((hash, at, sorted) => hash === sorted[at - 1]).length;
}

/** Whether two columns are a key together: only in the rows that are the same do both agree, where chance would bring many. */
function hasKeyPair(terms: readonly Float64Array[], equals: readonly number[], same: number): boolean {
  const pairsOfRows = terms[0]!.length ** 2 / 2;
  return terms.some((first, a) =>
    terms.slice(0, a).some((second, b) =>
      isFarFewer(same, pairsOfRows * equals[a]! * equals[b]!) &&
      repeatsIn(first.map((term, row) => term + second[row]!)) === same
    )
  );
}

const isFarFewer = (found: number, expected: number): boolean => expected >= 3 * Math.max(found, 1) + 10;

/** Where rows are the same by chance, many more differ in just one cell. */
export function areRepeatsSuspect({ rowRepeats, columns, sample, rows }: Census): boolean {
  if (rowRepeats === undefined || rowRepeats.repeats === 0 || rowRepeats.areUsual) return false;
  if (rows < LEAST_ROWS || rowRepeats.repeats > Math.max(1, MOST_SHARE * rows)) return false;
  const length = Math.min(sample.length, TRIED_ROWS);
  const varied = columns.slice(0, MOST_COMPARED).flatMap(({ dictionary }, slot) =>
    dictionary.texts.length > 1 ? [slot] : []
  );
  if (varied.length < 2) return false;
  const terms = varied.map((slot) =>
    Float64Array.from(
      sample.codesOf(slot).subarray(0, length),
      (code, row) => mixed(code === UNKNOWN ? ~row : code, slot),
    )
  );
  const sums = new Float64Array(length);
  for (const column of terms) column.forEach((term, row) => sums[row]! += term);
  const same = repeatsIn(sums);
  const near = terms.map((column) => repeatsIn(sums.map((sum, row) => sum - column[row]!)) - same);
  // How often two cells of a column are equal.
  const equals = varied.map((slot) => {
    const { counts, filled } = columns[slot]!.dictionary;
    return counts.reduce((sum, count) => sum + count * (count - 1), (rows - filled) ** 2) / rows ** 2;
  });
  // A cell of this column differs where the rest is the same, and would have been equal once in so many times.
  const chance = near.map((count, at) =>
    count * Math.max(equals[at]! - rowRepeats.repeats * 2 / rows ** 2, 0) / (1 - equals[at]!)
  );
  const [expected, found] = [Math.max(...chance), Math.max(same, 1)];
  // Far fewer than chance would bring show that some columns are a key together.
  if (isFarFewer(same, expected) || hasKeyPair(terms.slice(0, MOST_PAIRED), equals, same)) return true;
  return expected <= 0.1 * found && Math.max(...near.filter((_, at) => chance[at]! > 0), 0) <= 50 * found;
}
