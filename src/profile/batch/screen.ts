// A survey learns nothing from most cells. A screen runs the loop of a candidate type, and marks those that it may learn
// from: a cell that the loop leaves, and a new least or greatest value.
import { NANOSECOND_PART } from "../../engine/loops/temporal.ts";
import type { TypeLoop } from "../../engine/loops/type_loop.ts";
import { NULL, PARTS, TAKEN, type Vector } from "../../reader/batch/vector.ts";
import { type Cells, SEEN } from "./cells.ts";

/** Why a cell is marked. A later reason takes the place of an earlier one. */
export const NEW_SHAPE = 1;
export const LEFT = 2;
export const EXTREME = 3;

export class Screen {
  readonly #loop: TypeLoop;
  /** The least and the greatest number so far, each with the nanoseconds that decide between equal ones. */
  protected readonly bounds: Float64Array = Float64Array.of(Infinity, 0, -Infinity, 0);

  constructor(loop: TypeLoop) {
    this.#loop = loop;
  }

  mark({ vector, copy, marks }: Cells): void {
    copy.length = vector.length;
    copy.starts.set(vector.starts);
    copy.ends.set(vector.ends);
    copy.states.set(vector.states);
    this.#loop.read(copy);
    markByValue(copy, marks, this.bounds);
  }
}

function markByValue({ length, states, numbers, parts }: Vector, marks: Uint8Array, bounds: Float64Array): void {
  let [least, leastPart, most, mostPart] = [bounds[0]!, bounds[1]!, bounds[2]!, bounds[3]!];
  let [leastRow, mostRow] = [-1, -1];
  for (let row = 0; row < length; row++) {
    const state = states[row];
    if (state !== TAKEN) {
      if (state !== NULL && state !== SEEN && marks[row]! < LEFT) marks[row] = LEFT;
      continue;
    }
    const value = numbers[row]!;
    if (value > least && value < most) continue;
    const part = parts[PARTS * row + NANOSECOND_PART]!;
    if (value < least || value === least && part < leastPart) {
      least = value;
      leastPart = part;
      leastRow = row;
    }
    if (value > most || value === most && part > mostPart) {
      most = value;
      mostPart = part;
      mostRow = row;
    }
  }
  bounds.set([least, leastPart, most, mostPart]);
  if (leastRow >= 0) marks[leastRow] = EXTREME;
  if (mostRow >= 0) marks[mostRow] = EXTREME;
}
