import { type FixedLine, OPEN_END } from "../layout/fixed_cells.ts";
import { CR, SPACE } from "../tokenize/text_window.ts";
import type { BatchInput } from "./text_batch.ts";
import { DelimitedBatch } from "./delimited.ts";
import type { Vector } from "./vector.ts";

/** The first byte of U+0300. From there on, a character may combine with the one before, or take two code units. */
const FIRST_COMBINING = 0xcc;

/** Fixed-width lines, which are found as delimited records of one cell. */
export class FixedWidthBatch extends DelimitedBatch {
  readonly #line: FixedLine;
  /** The offsets at which cells begin and end, in pairs. */
  readonly #edges: Int32Array;
  readonly #width: number;
  readonly #leastWidth: number;
  /** By row: the byte of each edge. */
  readonly #bounds: Int32Array;
  /** In a line that is not ASCII: the byte of each position. */
  readonly #bytesByPosition: number[] = [];

  constructor(input: BatchInput, line: FixedLine) {
    super(
      { ...input, syntax: { ...input.syntax, delimiter: "\n", quote: false, escape: undefined } },
      1,
      false,
      line.positions.length,
    );
    this.#line = line;
    this.#edges = Int32Array.from(line.positions.flatMap(({ start = 1, end = OPEN_END }) => [start - 1, end]));
    this.#width = this.#edges.reduce((widest, edge) => Math.max(widest, edge), 0);
    this.#leastWidth = line.positions.reduce((widest, { start = 1, end = start }) => Math.max(widest, end), 0);
    this.#bounds = new Int32Array(this.capacity * this.#edges.length);
  }

  protected override isPlain(row: number, start: number, lineFeed: number): boolean {
    const { block } = this;
    if (!super.isPlain(row, start, lineFeed)) return false;
    const end = block.bytes[lineFeed - 1] === CR ? lineFeed - 1 : lineFeed;
    const length = block.offsetOf(end) - block.offsetOf(start);
    const isAscii = length === end - start;
    if (!isAscii && (this.#line.inBytes || !this.#measure(start, end))) return false;
    const [edges, bounds, byPosition] = [this.#edges, this.#bounds, this.#bytesByPosition];
    for (let index = 0, to = row * edges.length; index < edges.length; index++) {
      const edge = edges[index]!;
      bounds[to++] = edge >= length ? end : isAscii ? start + edge : byPosition[edge]!;
    }
    const isUsual = length === this.#width && this.#line.gaps.length === 0;
    return isUsual || this.#hasPlainEdges(start, end, length);
  }

  protected override place(slot: number, vector: Vector): void {
    const { length, block: { bytes } } = this;
    const [bounds, stride] = [this.#bounds, this.#edges.length];
    for (let row = 0, at = 2 * slot; row < length; row++, at += stride) {
      vector.place(row, bytes, bounds[at]!, bounds[at + 1]!);
    }
  }

  /** False if the line has characters that the layout must measure. */
  #measure(start: number, end: number): boolean {
    const { bytes } = this.block;
    for (let at = start, position = 0; at < end; at += bytes[at]! < 0x80 ? 1 : 2) {
      if (bytes[at]! >= FIRST_COMBINING) return false;
      this.#bytesByPosition[position++] = at;
    }
    return true;
  }

  /** Whether the line ends where it may, and has only spaces where no column reads. */
  #hasPlainEdges(start: number, end: number, length: number): boolean {
    const { mayEndEarly, numbers, gaps } = this.#line;
    if (length < this.#leastWidth && !mayEndEarly) return false;
    for (const number of numbers) if (length >= number.start && length < number.end) return false;
    for (const gap of gaps) if (!this.#isBlank(start, end, length, gap.start - 1, gap.end)) return false;
    return this.#isBlank(start, end, length, this.#width, length);
  }

  #isBlank(start: number, end: number, length: number, from: number, to: number): boolean {
    for (let position = from; position < Math.min(to, length); position++) {
      const at = length === end - start ? start + position : this.#bytesByPosition[position]!;
      if (this.block.bytes[at] !== SPACE) return false;
    }
    return true;
  }
}
