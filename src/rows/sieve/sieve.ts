import type { Rejection } from "../records/raw_record.ts";
import { Automaton } from "./automaton.ts";
import { DoubtedCells } from "./doubted_cells.ts";
import { lineStart } from "./line_start.ts";
import { DOUBTED_CELL, INNER_BREAK, type Marks, UNKNOWN_LINE } from "./marks.ts";
import type { Mesh } from "./mesh.ts";
import { tracer } from "./trace.ts";

/** Reading a cell on its own costs what skipping so many bytes saves. */
const BYTES_PER_READ_CELL = 40;

/** The run that a sieve works for. */
export interface SieveClient {
  /** Whether all that it needs of a rejected record is the faults. */
  readonly onlyCounts: boolean;
  /** Reads the bytes in the usual way. Tells whether they end with a record, so that what follows may be skipped. */
  read(bytes: Uint8Array): boolean;
  /** Counts records without reading them. */
  skip(rows: number, lines: number): void;
  /** Counts one of those as rejected. */
  readonly reject: (rejections: readonly Rejection[]) => void;
}

/** Has a client skip the records that a mesh knows, and read all else. */
export class Sieve {
  readonly #automaton: Automaton;
  readonly #trace: (bytes: Uint8Array) => Marks;
  readonly #doubted: DoubtedCells;
  readonly #client: SieveClient;

  constructor(mesh: Mesh, readsUtf8: boolean, client: SieveClient) {
    this.#automaton = new Automaton(mesh, readsUtf8);
    this.#trace = tracer(this.#automaton);
    this.#doubted = new DoubtedCells(mesh, client.reject);
    this.#client = client;
  }

  /** Gives how many of the bytes it has saved reading. */
  sift(bytes: Uint8Array): number {
    this.#automaton.allowsDoubts = this.#client.onlyCounts;
    const marks = this.#trace(bytes);
    let unread = 0;
    let skipped = 0;
    this.#doubted.reads = 0;
    for (let from = 0, to = 1; to < marks.length; to++) {
      if (marks.kind(to) !== UNKNOWN_LINE) continue;
      if (marks.recordsBefore(to) > marks.recordsBefore(from)) {
        const start = marks.place(from) + 1;
        const end = recordStart(bytes, marks, to);
        // Only the client knows whether the automaton began at a record, and not within a quoted cell.
        const maySkip = this.#client.read(bytes.subarray(unread, start));
        unread = maySkip ? end : start;
        if (maySkip) {
          this.#skip(bytes, marks, from, to);
          skipped += end - start;
        }
      }
      from = to;
    }
    this.#client.read(bytes.subarray(unread));
    return skipped - BYTES_PER_READ_CELL * this.#doubted.reads;
  }

  /** Skips the records that end between two marks. */
  #skip(bytes: Uint8Array, marks: Marks, from: number, to: number): void {
    const last = marks.recordsBefore(to);
    let innerBreaks = 0;
    for (let index = from + 1; marks.recordsBefore(index) < last; index++) {
      const kind = marks.kind(index);
      if (kind === INNER_BREAK) innerBreaks++;
      else this.#doubted.judge(bytes, marks.place(index), kind - DOUBTED_CELL);
      if (marks.recordsBefore(index + 1) > marks.recordsBefore(index)) this.#doubted.endRecord();
    }
    const rows = last - marks.recordsBefore(from);
    this.#client.skip(rows, rows + innerBreaks);
  }
}

/** Where the record that holds this mark begins. */
function recordStart(bytes: Uint8Array, marks: Marks, index: number): number {
  let first = index;
  while (marks.recordsBefore(first - 1) === marks.recordsBefore(index)) first--;
  return lineStart(bytes, marks.place(first));
}
