import type { Accepts, Check, Definition } from "../../core/definition.ts";
import { codePointCount } from "../../core/text.ts";
import { EXACT_DIGITS } from "../../parsers/numbers/numeral.ts";
import { ESCAPED, TAKEN, type Vector } from "../../reader/batch/vector.ts";
import { POWERS_OF_TEN } from "./numbers.ts";
import { patternLoop } from "./pattern.ts";
import { leaveEscaped, TEXT_LOOP } from "./text.ts";
import type { CheckLoop, TypeLoop } from "./type_loop.ts";
import { WordTable } from "./word_table.ts";

/** The loop of a step on a column of this type. Undefined if the step has to run row by row. */
export function checkLoop(step: Definition, type: TypeLoop, valueAt: (row: number) => unknown): CheckLoop | undefined {
  if (step.kind !== "check" || step.accepts === undefined) return undefined;
  const { accepts, test } = step;
  return loopOnPrimitives(accepts, test, type) ?? ((vector) => checkValues(vector, valueAt, test));
}

function loopOnPrimitives(accepts: Accepts, test: Check["test"], type: TypeLoop): CheckLoop | undefined {
  switch (accepts.kind) {
    case "range": {
      const low = accepts.low === undefined ? -Infinity : type.numberOf?.(accepts.low);
      const high = accepts.high === undefined ? Infinity : type.numberOf?.(accepts.high);
      if (low === undefined || high === undefined) return undefined;
      return (vector) => checkRange(vector, low, high, accepts.exclusive ?? false);
    }
    case "scale":
      return (vector) => checkScale(vector, POWERS_OF_TEN[Math.min(accepts.most, EXACT_DIGITS)]!);
    case "length":
      return type === TEXT_LOOP ? (vector) => checkLength(vector, accepts.least, accepts.most) : undefined;
    case "set": {
      if (type !== TEXT_LOOP) return undefined;
      const words = accepts.values.filter((value) => typeof value === "string");
      const table = new WordTable(words);
      return Object.assign((vector: Vector) => checkWords(vector, table), { words });
    }
    case "pattern":
      return type === TEXT_LOOP ? patternLoop(accepts.regex, test) : undefined;
    default:
      return undefined;
  }
}

function checkRange(vector: Vector, low: number, high: number, exclusive: boolean): void {
  const { length, states, numbers } = vector;
  for (let row = 0; row < length; row++) {
    const value = numbers[row]!;
    if (value > low && value < high) continue;
    if (states[row] === TAKEN && (exclusive || (value !== low && value !== high))) vector.leave(row);
  }
}

function checkScale(vector: Vector, power: number): void {
  const { length, states, numbers } = vector;
  for (let row = 0; row < length; row++) {
    const value = numbers[row]!;
    if (states[row] === TAKEN && Math.round(value * power) / power !== value) vector.leave(row);
  }
}

function checkLength(vector: Vector, least: number, most: number): void {
  const { length, starts, ends, states, block } = vector;
  for (let row = 0; row < length; row++) {
    const state = states[row]!;
    if (state > ESCAPED) continue;
    // A code point takes from one to four bytes, so most text passes uncounted.
    const bytes = ends[row]! - starts[row]!;
    if (bytes <= most && (block.isAscii && state === TAKEN ? bytes : bytes + 3 >> 2) >= least) continue;
    const count = codePointCount(vector.text(row));
    if (count < least || count > most) vector.leave(row);
  }
}

function checkWords(vector: Vector, words: WordTable): void {
  const { length, starts, ends, states, numbers, block: { view } } = vector;
  leaveEscaped(vector);
  for (let row = 0; row < length; row++) {
    if (states[row] !== TAKEN) continue;
    const index = words.indexOf(view, starts[row]!, ends[row]!);
    if (index < 0) vector.leave(row);
    else numbers[row] = index;
  }
}

function checkValues(vector: Vector, valueAt: (row: number) => unknown, test: Check["test"]): void {
  const { length, states } = vector;
  for (let row = 0; row < length; row++) {
    if (states[row]! <= ESCAPED && test(valueAt(row)) !== undefined) vector.leave(row);
  }
}
