import { cut } from "../../core/quote.ts";
import { NULL, TAKEN } from "../../reader/batch/vector.ts";
import { textDecoder } from "../../reader/text_decoder.ts";
import { copyOf } from "../accumulators.ts";
import { CellKind, type Cells } from "../batch/cells.ts";
import { ruledText } from "../suspects/census/cell_hash.ts";

/** No longer text is a number or a date, so only its start is kept. */
const LONGEST_KEPT = 64;
/** With fewer rows, a loop costs less than a search for nulls. */
const LEAST_TO_LEAP = 100;

const decoder = /* @__PURE__ */ textDecoder("utf-8", { fatal: false, ignoreBOM: true });

export interface SampledCell {
  readonly text: string;
  readonly isLiteral: boolean;
}

/**
 * An even sample of a column's cells, by Li's Algorithm L. It is seeded, so that a file always gives the same. Few
 * samples are ever read, so it keeps bytes where it can.
 */
export class Reservoir {
  readonly #size: number;
  /** By place: a cell, or how many bytes a text has in `#bytes`. */
  readonly #kept: (SampledCell | number)[] = [];
  #bytes: Uint8Array | undefined;
  #skip = 0;
  #weight = 1;
  #seed = 0x2545f491;

  constructor(size: number) {
    this.#size = size;
  }

  get cells(): SampledCell[] {
    return this.#kept.map((kept, place) => {
      if (typeof kept !== "number") return kept;
      const start = place * LONGEST_KEPT;
      return { text: decoder.decode(this.#bytes!.subarray(start, start + kept)), isLiteral: false };
    });
  }

  take(cells: Cells): void {
    const { states, length } = cells.vector;
    if (length < LEAST_TO_LEAP || states.subarray(0, length).includes(NULL)) return this.#takeEach(cells);
    let row = this.#skip;
    while (row < length) row += this.#keep(cells, row) + 1;
    this.#skip = row - length;
  }

  #takeEach(cells: Cells): void {
    const { states, length } = cells.vector;
    // Without a branch on each cell, since nulls come in no order.
    let skip = this.#skip;
    for (let row = 0; row < length; row++) {
      skip -= Number(states[row] !== NULL);
      if (skip < 0) skip = this.#keep(cells, row);
    }
    this.#skip = skip;
  }

  /** Gives how many cells to pass over before the next. */
  #keep(cells: Cells, row: number): number {
    const kept = this.#kept;
    const size = this.#size;
    const place = kept.length < size ? kept.length : Math.floor(this.#random() * size);
    const isBytes = cells.kind === CellKind.string && cells.vector.states[row] === TAKEN;
    kept[place] = isBytes ? this.#copyBytes(cells, row, place) : sampledCell(cells.cellAt(row));
    if (kept.length < size) return 0;
    this.#weight *= this.#random() ** (1 / size);
    return Math.floor(Math.log(this.#random()) / Math.log1p(-this.#weight));
  }

  #copyBytes({ vector: { starts, ends, block: { bytes } } }: Cells, row: number, place: number): number {
    const into = this.#bytes ??= new Uint8Array(this.#size * LONGEST_KEPT);
    const start = starts[row]!;
    const length = Math.min(ends[row]! - start, LONGEST_KEPT);
    for (let at = 0; at < length; at++) into[place * LONGEST_KEPT + at] = bytes[start + at]!;
    return length;
  }

  /** Above 0 and below 1, by xorshift. */
  #random(): number {
    let seed = this.#seed;
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    this.#seed = seed ^ seed << 5;
    return (this.#seed >>> 0) / 2 ** 32;
  }
}

function sampledCell(cell: unknown): SampledCell {
  return { text: copyOf(cut(ruledText(cell), LONGEST_KEPT)), isLiteral: typeof cell !== "string" };
}
