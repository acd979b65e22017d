// All that a number or an ISO date says about its column, other than its value, lies in its shape: its signs and marks,
// how many digits stand between them, and a few facts about zeros. So the survey needs to see one cell of each shape.
import { PARTS, TAKEN } from "../../reader/batch/vector.ts";
import { type Cells, Mark } from "./cells.ts";
import { BYTE_MASKS, HashSet } from "./hash_set.ts";

/** Where in a cell's `parts` its shape is, after the two halves of its hash. */
const SHAPE_PART = 2;
const MOST_SHAPES = 2000;
const ZERO = 0x30;

const spread = (shape: number): number => Math.imul(shape, 0x85ebca6b) | 1;

export class Shapes {
  readonly #known = new HashSet();

  /** Marks the cells of new shapes, among those that a loop has just taken. */
  mark({ vector, marks, copy: { length, starts, ends, states, numbers, block: { bytes, view } } }: Cells): void {
    const { starts: cellStarts, ends: cellEnds } = vector;
    for (let row = 0; row < length; row++) {
      if (states[row] !== TAKEN) continue;
      const size = Math.abs(numbers[row]!);
      // A spreadsheet shortens only numbers of some sizes, and a double holds only some integers.
      const range = size === 0 ? 0 : size < 1e11 ? 1 : size <= Number.MAX_SAFE_INTEGER ? 2 : size < 1e30 ? 3 : 4;
      const start = starts[row]!;
      const first = bytes[start + (bytes[start]! - ZERO >>> 31)]!;
      let shape = range << 2 | isZero(first) << 1 | isZero(bytes[ends[row]! - 1]!);
      for (let at = cellStarts[row]!, end = cellEnds[row]!; at < end; at += 4) {
        const word = view.getInt32(at, true) & BYTE_MASKS[Math.min(end - at, 4)]!;
        // Digits have the bit 0x10, and marks do not. A byte that has it loses its low four bits.
        shape = Math.imul(shape << 5 ^ shape >>> 27, 0x9e3779b1) + (word & ~Math.imul(word >>> 4 & 0x01010101, 15)) | 0;
      }
      if (this.#known.has(shape, spread(shape)) || marks[row] !== 0) continue;
      vector.parts[PARTS * row + SHAPE_PART] = shape;
      marks[row] = Mark.newShape;
    }
  }

  /** Whether the shape of a cell that is marked for it has been learnt since. */
  knows({ vector }: Cells, row: number): boolean {
    const shape = vector.parts[PARTS * row + SHAPE_PART]!;
    return this.#known.has(shape, spread(shape));
  }

  learn({ vector }: Cells, row: number): void {
    const shape = vector.parts[PARTS * row + SHAPE_PART]!;
    if (this.#known.size < MOST_SHAPES) this.#known.add(shape, spread(shape));
  }
}

/** As 1 or 0, and without a branch, which would often be guessed wrong. */
const isZero = (byte: number): number => (byte ^ ZERO) - 1 >>> 31;
