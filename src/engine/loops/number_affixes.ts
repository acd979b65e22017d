// Narrows each cell of a number column to its digits, as `bareNumber` does to a string.
import { isDigit } from "../../core/text.ts";
import type { Affixes, NegativeStyle } from "../../parsers/numbers/signs.ts";
import { PARTS, spaceAt, spaceBefore, TAKEN, type Vector } from "../../reader/batch/vector.ts";

/** The place in a vector's `parts` that is 1 if a mark of a negative number has been dropped, and else 0. */
export const NEGATED_PART = 0;

const MINUS = 0x2d;

/** What stands before and after the number, and whether that makes it negative. */
type Sign = readonly [before: string, after: string, isNegative: boolean];

const SIGNS: Partial<Record<NegativeStyle, readonly Sign[]>> = {
  "unicode-minus": [["\u2212", "", true]],
  "trailing-minus": [["", "-", true], ["", "+", false]],
  "parentheses": [["(", ")", true]],
  "CR": [["", "CR", true], ["", "DR", false]],
  "DR": [["", "DR", true], ["", "CR", false]],
};

interface ByteSign {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  readonly isNegative: boolean;
}

/** Undefined if the notation has neither a unit nor such a sign. */
export function affixLoop({ unit = "", negative = "minus" }: Affixes): ((vector: Vector) => void) | undefined {
  const encoder = new TextEncoder();
  const signs = (SIGNS[negative] ?? []).map(([before, after, isNegative]): ByteSign => (
    { before: encoder.encode(before), after: encoder.encode(after), isNegative }
  ));
  const unitBytes = encoder.encode(unit);
  return unit === "" && signs.length === 0 ? undefined : (vector) => dropAffixes(vector, signs, unitBytes);
}

function dropAffixes(vector: Vector, signs: readonly ByteSign[], unit: Uint8Array): void {
  const { length, starts, ends, states, parts, block: { bytes } } = vector;
  for (let row = 0; row < length; row++) {
    if (states[row] !== TAKEN) continue;
    let start = starts[row]!;
    let end = ends[row]!;
    let isSigned = false;
    let isNegative = false;
    for (let index = 0; index < signs.length && !isSigned; index++) {
      const { before, after } = signs[index]!;
      isSigned = end - start > before.length + after.length && standsAt(before, bytes, start) &&
        standsAt(after, bytes, end - after.length);
      if (!isSigned) continue;
      isNegative = signs[index]!.isNegative;
      start += before.length;
      end = beforeSpace(bytes, start, end - after.length);
    }
    if (unit.length > 0 && end - start > unit.length) {
      if (!isSigned && bytes[start] === MINUS && standsAt(unit, bytes, start + 1)) {
        isSigned = isNegative = true;
        start++;
      }
      if (standsAt(unit, bytes, start)) start = afterSpace(bytes, start + unit.length, end);
      else if (standsAt(unit, bytes, end - unit.length)) end = beforeSpace(bytes, start, end - unit.length);
    }
    starts[row] = start;
    ends[row] = end;
    parts[PARTS * row + NEGATED_PART] = isNegative ? 1 : 0;
    if (start >= end || isSigned && !isDigit(bytes[start]!)) vector.leave(row);
  }
}

function afterSpace(bytes: Uint8Array, start: number, end: number): number {
  while (start < end && spaceAt(bytes, start) > 0) start += spaceAt(bytes, start);
  return start;
}

function beforeSpace(bytes: Uint8Array, start: number, end: number): number {
  while (end > start && spaceBefore(bytes, end) > 0) end -= spaceBefore(bytes, end);
  return end;
}

export function standsAt(word: Uint8Array, bytes: Uint8Array, at: number): boolean {
  for (let index = 0; index < word.length; index++) if (bytes[at + index] !== word[index]) return false;
  return true;
}
