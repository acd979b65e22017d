import type { BooleanForm } from "../../parsers/form.ts";
import { ESCAPED, TAKEN, type Vector } from "../../reader/batch/vector.ts";
import type { TypeLoop } from "./type_loop.ts";
import { WordTable } from "./word_table.ts";

/** Any cell is text, so there is nothing to read. */
export const TEXT_LOOP: TypeLoop = {
  read(): void {},
  values: (vector) => (row) => vector.text(row),
  addToKey: ({ block, starts, ends, states }, row, key) =>
    states[row] === TAKEN && key.addAscii(block.bytes, starts[row]!, ends[row]!),
};

export function booleanLoop({ words }: BooleanForm): TypeLoop {
  const table = new WordTable(words.map(([word]) => word));
  const meanings = Uint8Array.from(words, ([, meaning]) => Number(meaning));
  const means = (word: string, meaning: boolean): boolean =>
    words.some((pair) => pair[0] === word && pair[1] === meaning);
  return {
    read: (vector) => readBooleans(vector, table, meanings),
    values: ({ numbers }) => (row) => numbers[row] === 1,
    literal: means("true", true) && means("false", false) ? "boolean" : undefined,
  };
}

function readBooleans(vector: Vector, table: WordTable, meanings: Uint8Array): void {
  const { length, starts, ends, states, numbers, block: { view } } = vector;
  for (let row = 0; row < length; row++) {
    if (states[row] !== TAKEN) continue;
    const index = table.indexOf(view, starts[row]!, ends[row]!);
    if (index < 0) vector.leave(row);
    else numbers[row] = meanings[index]!;
  }
}

/** Makes null of the cells that are among the words. */
export function readNulls(vector: Vector, words: WordTable): void {
  const { length, starts, ends, states, block: { view } } = vector;
  for (let row = 0; row < length; row++) {
    if (states[row] === TAKEN && words.indexOf(view, starts[row]!, ends[row]!) >= 0) vector.placeNull(row);
  }
}

/** For loops that compare or parse bytes, in which doubled quotes would mislead. */
export function leaveEscaped(vector: Vector): void {
  if (vector.quote === undefined) return;
  for (let row = 0; row < vector.length; row++) if (vector.states[row] === ESCAPED) vector.leave(row);
}
