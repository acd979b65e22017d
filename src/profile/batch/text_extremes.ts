import { cut } from "../../core/quote.ts";
import { ESCAPED, type Vector } from "../../reader/batch/vector.ts";
import { copyOf, Extremes } from "../accumulators.ts";
import { type Cells, textOf } from "./cells.ts";

/** A text with its bytes, and room to read a word at the last one. */
class Bound {
  readonly view: DataView;
  readonly length: number;

  constructor(text: string) {
    const bytes = new TextEncoder().encode(`${text}\0\0\0`);
    this.view = new DataView(bytes.buffer);
    this.length = bytes.length - 3;
  }
}

/** The least and the greatest text of a column, cut as examples are. */
export class TextExtremes extends Extremes<string> {
  #bounds: { least: Bound; most: Bound } | undefined;

  addText(text: string): void {
    const { min, max } = this;
    this.add(cut(text), copyOf);
    if (this.min !== min || this.max !== max) this.#bounds = undefined;
  }

  /** Makes a string only of a cell that may move a bound. */
  addCells({ vector, cellAt }: Cells): void {
    const { min, max } = this;
    for (const row of extremeRows(vector)) if (!this.#isWithin(vector, row)) this.addText(textOf(cellAt(row)));
    // Not while they move, as they do with every batch of a sorted column.
    if (min !== undefined && this.min === min && this.max === max) {
      this.#bounds ??= { least: new Bound(min), most: new Bound(max!) };
    }
  }

  #isWithin({ starts, ends, states, block: { view } }: Vector, row: number): boolean {
    if (this.#bounds === undefined || states[row] === ESCAPED) return false;
    const { least, most } = this.#bounds;
    return !precedes(view, starts[row]!, ends[row]!, least.view, 0, least.length) &&
      !precedes(most.view, 0, most.length, view, starts[row]!, ends[row]!);
  }
}

/** The rows of the least and the greatest text that has bytes, if any has. Doubled quotes do not change their order. */
function extremeRows({ length, starts, ends, states, block: { view } }: Vector): number[] {
  let least = -1;
  let most = -1;
  let leastHead = 0;
  let mostHead = 0;
  for (let row = 0; row < length; row++) {
    if (states[row]! > ESCAPED) continue;
    const start = starts[row]!;
    const end = ends[row]!;
    // The first four bytes settle most cells, if they are ASCII.
    const word = view.getInt32(start) & -1 << 32 - 8 * Math.min(end - start, 4);
    const head = word >>> 1;
    const isAscii = (word & 0x80808080) === 0;
    if (least < 0 || (head >= mostHead || !isAscii) && precedes(view, starts[most]!, ends[most]!, view, start, end)) {
      most = row;
      mostHead = head;
    }
    if (
      least < 0 || (head <= leastHead || !isAscii) && precedes(view, start, end, view, starts[least]!, ends[least]!)
    ) {
      least = row;
      leastHead = head;
    }
  }
  return least < 0 ? [] : [least, most];
}

/** Strings compare in UTF-16, where U+E000 to U+FFFF come after the characters that take four bytes. */
const rank = (byte: number): number => (byte | 1) === 0xef ? byte + 0x10 : byte;

function precedes(
  view: DataView,
  start: number,
  end: number,
  otherView: DataView,
  otherStart: number,
  otherEnd: number,
): boolean {
  const shared = Math.min(end - start, otherEnd - otherStart);
  for (let at = 0; at < shared; at += 4) {
    const word = view.getInt32(start + at);
    const other = otherView.getInt32(otherStart + at);
    if (word === other) continue;
    const index = Math.clz32(word ^ other) >> 3;
    if (at + index >= shared) break;
    return rank(word >>> 24 - 8 * index & 0xff) < rank(other >>> 24 - 8 * index & 0xff);
  }
  return end - start < otherEnd - otherStart;
}
