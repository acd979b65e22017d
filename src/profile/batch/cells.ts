import { JsonNumber } from "../../parsers/numbers/json_number.ts";
import { EXACT_DIGITS, MAX_NUMBER_LENGTH } from "../../parsers/numbers/numeral.ts";
import type { Batch } from "../../reader/batch/batch.ts";
import type { Block } from "../../reader/batch/block.ts";
import { JsonBatch, JsonKind } from "../../reader/batch/json.ts";
import { ESCAPED, NULL, UNREAD, Vector } from "../../reader/batch/vector.ts";
import { TypedCell } from "../../reader/source/typed_cell.ts";
import { asText } from "../../reader/tokenize/raw_record.ts";

/** A `typed` cell is a workbook's or a Parquet file's. No loop reads an `other`. */
export const CellKind = { string: 0, number: 1, boolean: 2, typed: 3, other: 4 } as const;

/** One more state of a cell: it has nothing new to show. */
export const SEEN = 4;

/** Why the survey has to look at a cell. A later reason takes the place of an earlier one. */
export const Mark = { newShape: 1, left: 2, extreme: 3 } as const;

const [POINT, ZERO] = [0x2e, 0x30];

export function cellKindOf(cell: unknown): number {
  if (typeof cell === "string") return CellKind.string;
  if (typeof cell === "boolean") return CellKind.boolean;
  // A large float is no exact integer, though it prints as one.
  if (typeof cell === "number") return Math.abs(cell) <= Number.MAX_SAFE_INTEGER ? CellKind.number : CellKind.other;
  if (typeof cell === "bigint" || JsonNumber.is(cell)) return CellKind.number;
  return TypedCell.is(cell) ? CellKind.typed : CellKind.other;
}

export const textOf = (cell: unknown): string =>
  JsonNumber.is(cell) || TypedCell.is(cell) ? String(cell) : asText(cell);

/** One column of some rows. The cells that are `TAKEN` are of one kind, and their bytes are their `textOf`. */
export class Cells {
  readonly vector: Vector;
  /** For loops, which change the vector that they read. */
  readonly copy: Vector;
  /** By row: a `Mark`, or 0. */
  readonly marks: Uint8Array;
  kind: number = CellKind.string;
  /** Trimmed text, or any other value. */
  cellAt: (row: number) => unknown = (row) => this.vector.text(row);

  constructor(block: Block, capacity: number) {
    const pending = new Uint8Array(capacity);
    this.vector = new Vector(block, pending);
    this.copy = new Vector(block, pending);
    this.marks = new Uint8Array(capacity);
  }

  cut(batch: Batch, slot: number): void {
    const { vector } = this;
    if (batch.cellAt !== undefined) this.cellAt = (row) => trimmed(batch.cellAt!(slot, row));
    if (batch instanceof JsonBatch) return this.#cutJson(batch, slot);
    this.kind = batch.holdsTypedCells?.(slot) ? CellKind.typed : CellKind.string;
    batch.cut(slot, vector);
  }

  /** The values of the cells that have no bytes of their own. */
  leftCells(): unknown[] {
    const { states, length } = this.vector;
    const cells: unknown[] = [];
    for (let row = 0; row < length; row++) if (states[row] === UNREAD) cells.push(this.cellAt(row));
    return cells;
  }

  /** How many cells above the row are not null. */
  countAbove(row: number): number {
    return this.vector.states.subarray(0, row).filter((state) => state !== NULL).length;
  }

  #cutJson(batch: JsonBatch, slot: number): void {
    const { vector } = this;
    const kinds = batch.kinds.subarray(slot * batch.capacity, slot * batch.capacity + batch.length);
    const first = kinds.find((kind) => kind !== JsonKind.null);
    vector.literal = first === JsonKind.number ? "number" : first === JsonKind.boolean ? "boolean" : undefined;
    this.kind = CellKind[vector.literal ?? "string"];
    batch.cut(slot, vector);
    if (vector.literal === undefined) return;
    for (let row = 0; row < kinds.length; row++) {
      if (vector.states[row]! > ESCAPED) continue;
      if (kinds[row] !== first || vector.ends[row]! - vector.starts[row]! > MAX_NUMBER_LENGTH) vector.leave(row);
      else if (first === JsonKind.number) dropLastZeros(vector, row);
    }
  }
}

export const trimmed = (cell: unknown): unknown => typeof cell === "string" ? cell.trim() : cell;

/** A short JSON number is a double, so `1.50` prints as `1.5`. One below a millionth prints with an exponent. */
function dropLastZeros(vector: Vector, row: number): void {
  const { starts, ends, block: { bytes } } = vector;
  const first = starts[row]! + Number(bytes[starts[row]!]! < ZERO);
  let end = ends[row]!;
  if (end - first > EXACT_DIGITS || bytes[end - 1] !== ZERO && (bytes[first] !== ZERO || end - first < 9)) return;
  let hasPoint = false;
  for (let at = first; at < end; at++) {
    if (bytes[at]! > 0x39) return;
    hasPoint ||= bytes[at] === POINT;
  }
  while (hasPoint && bytes[end - 1] === ZERO) end--;
  ends[row] = bytes[end - 1] === POINT ? end - 1 : end;
  let zeros = 0;
  while (first + 2 + zeros < end && bytes[first + 2 + zeros] === ZERO) zeros++;
  if (bytes[first] === ZERO && zeros >= 6) vector.leave(row);
}
