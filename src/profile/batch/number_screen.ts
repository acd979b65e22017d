// All that a number says about its column, other than its value, lies in its shape: its signs and marks, how many digits
// stand between them, and a few facts about zeros. So the survey needs to see one number of each shape.
import { EXACT_DIGITS } from "../../parsers/numbers/numeral.ts";
import { PARTS, TAKEN } from "../../reader/batch/vector.ts";
import type { Cells } from "./cells.ts";
import { viewOf } from "./counts.ts";
import { BYTE_MASKS, HashSet } from "./hash_set.ts";
import { LEFT, NEW_SHAPE, Screen } from "./screen.ts";

/** Where in a cell's `parts` its shape is, after the two halves of its hash. */
const SHAPE_PART = 2;
const MOST_SHAPES = 2000;
const ZERO = 0x30;

const spread = (shape: number): number => Math.imul(shape, 0x85ebca6b) | 1;

export class NumberScreen extends Screen {
  readonly #shapes = new HashSet();

  override mark(cells: Cells): void {
    super.mark(cells);
    const { vector, marks, copy: { length, starts, ends, states, numbers, block } } = cells;
    const [view, bytes, shapes] = [viewOf(block), block.bytes, this.#shapes];
    let known = 0;
    for (let row = 0; row < length; row++) {
      if (states[row] !== TAKEN) continue;
      const start = starts[row]!;
      const end = ends[row]!;
      const size = Math.abs(numbers[row]!);
      // A spreadsheet shortens only numbers of some sizes, and a double holds only some integers.
      const range = size === 0 ? 0 : size < 1e11 ? 1 : size <= Number.MAX_SAFE_INTEGER ? 2 : size < 1e30 ? 3 : 4;
      const first = bytes[start]! < ZERO ? start + 1 : start;
      const hasUnit = end - start !== vector.ends[row]! - vector.starts[row]!;
      let shape = range << 3 | (hasUnit ? 4 : 0) | (bytes[first] === ZERO ? 2 : 0) | (bytes[end - 1] === ZERO ? 1 : 0);
      for (let at = start; at < end; at += 4) {
        const word = view.getInt32(at, true) & BYTE_MASKS[Math.min(end - at, 4)]!;
        // Of the bytes in a number, only digits have the bit 0x10. They lose their low four bits.
        shape = Math.imul(shape << 5 ^ shape >>> 27, 0x9e3779b1) + (word & ~Math.imul(word >>> 4 & 0x01010101, 15)) | 0;
      }
      if (end - first > EXACT_DIGITS && marks[row]! < LEFT) marks[row] = LEFT;
      if (shape === known) continue;
      if (shapes.has(shape, spread(shape))) known = shape;
      else if (marks[row] === 0) {
        vector.parts[PARTS * row + SHAPE_PART] = shape;
        marks[row] = NEW_SHAPE;
      }
    }
  }

  /** Whether the shape of a cell that is marked for it has been learnt since. */
  knows({ vector }: Cells, row: number): boolean {
    const shape = vector.parts[PARTS * row + SHAPE_PART]!;
    return this.#shapes.has(shape, spread(shape));
  }

  learn({ vector }: Cells, row: number): void {
    const shape = vector.parts[PARTS * row + SHAPE_PART]!;
    if (this.#shapes.size < MOST_SHAPES) this.#shapes.add(shape, spread(shape));
  }
}
