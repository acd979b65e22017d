// A survey learns nothing from most cells. A screen runs the loop of a candidate type, and marks those that it may learn
// from: a cell that the loop leaves, a new least or greatest value, and one of a new shape.
import { ROUNDED_PART } from "../../engine/loops/long_numbers.ts";
import { NANOSECOND_PART } from "../../engine/loops/temporal.ts";
import type { TypeLoop } from "../../engine/loops/type_loop.ts";
import { NULL, PARTS, TAKEN, type Vector } from "../../reader/batch/vector.ts";
import { type Cells, Mark, SEEN } from "./cells.ts";
import { Shapes } from "./shapes.ts";

/** The batches of a wide file fill little of their vectors, so a loop copies those sooner. */
const LEAST_FOR_WHOLE_COPY = 200;

export interface ScreenOptions {
  readonly byShape?: boolean;
  /** For numbers: whether the survey has to see every one that a double may round, or only the extremes among them. */
  readonly rounded?: "all" | "extremes";
}

export class Screen {
  readonly shapes: Shapes | undefined;
  readonly #loop: TypeLoop;
  readonly #rounded: ScreenOptions["rounded"];
  /** The least and the greatest number so far, each with the nanoseconds that decide between equal ones. */
  readonly #bounds = Float64Array.of(Infinity, 0, -Infinity, 0);
  readonly #roundedBounds = Float64Array.of(Infinity, -Infinity);

  constructor(loop: TypeLoop, { byShape, rounded }: ScreenOptions = {}) {
    this.shapes = byShape ? new Shapes() : undefined;
    this.#loop = loop;
    this.#rounded = rounded;
  }

  mark(cells: Cells): void {
    const { vector, copy, marks } = cells;
    copyCells(vector, copy);
    this.#loop.read(copy);
    this.shapes?.mark(cells);
    if (this.#rounded !== undefined) this.#markRounded(copy, marks);
    markByValue(copy, marks, this.#bounds);
  }

  /** Doubles that are equal may stand for different numbers here, so all that reach a bound are marked. */
  #markRounded({ length, states, numbers, parts }: Vector, marks: Uint8Array): void {
    const bounds = this.#roundedBounds;
    let count = 0;
    for (let row = 0; row < length; row++) {
      if (parts[PARTS * row + ROUNDED_PART] === 0 || states[row] !== TAKEN) continue;
      count++;
      if (numbers[row]! < bounds[0]!) bounds[0] = numbers[row]!;
      if (numbers[row]! > bounds[1]!) bounds[1] = numbers[row]!;
    }
    const marksAll = this.#rounded === "all";
    for (let row = 0; row < length && count > 0; row++) {
      if (parts[PARTS * row + ROUNDED_PART] === 0 || states[row] !== TAKEN) continue;
      states[row] = SEEN;
      if (numbers[row] === bounds[0] || numbers[row] === bounds[1]) marks[row] = Mark.extreme;
      else if (marksAll && marks[row]! < Mark.left) marks[row] = Mark.left;
    }
  }
}

function copyCells({ length, starts, ends, states }: Vector, into: Vector): void {
  const { starts: toStarts, ends: toEnds, states: toStates, parts } = into;
  into.length = length;
  if (length >= LEAST_FOR_WHOLE_COPY) {
    toStarts.set(starts);
    toEnds.set(ends);
    toStates.set(states);
    parts.fill(0, 0, PARTS * length);
    return;
  }
  for (let row = 0; row < length; row++) {
    toStarts[row] = starts[row]!;
    toEnds[row] = ends[row]!;
    toStates[row] = states[row]!;
    parts[PARTS * row + NANOSECOND_PART] = parts[PARTS * row + ROUNDED_PART] = 0;
  }
}

function markByValue({ length, states, numbers, parts }: Vector, marks: Uint8Array, bounds: Float64Array): void {
  let least = bounds[0]!;
  let leastPart = bounds[1]!;
  let leastRow = -1;
  let most = bounds[2]!;
  let mostPart = bounds[3]!;
  let mostRow = -1;
  for (let row = 0; row < length; row++) {
    const state = states[row];
    if (state !== TAKEN) {
      if (state !== NULL && state !== SEEN && marks[row]! < Mark.left) marks[row] = Mark.left;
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
  if (leastRow >= 0 || mostRow >= 0) bounds.set([least, leastPart, most, mostPart]);
  if (leastRow >= 0) marks[leastRow] = Mark.extreme;
  if (mostRow >= 0) marks[mostRow] = Mark.extreme;
}
