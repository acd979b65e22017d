// Both passes know a cell by the hash of its bytes, whether it came in a batch or in a record.
import { kindOf } from "../../../core/kinds.ts";
import { Block } from "../../../reader/batch/block.ts";
import { NULL, TAKEN } from "../../../reader/batch/vector.ts";
import { CellKind, type Cells, textOf } from "../../batch/cells.ts";
import { hashBytes } from "../../batch/hash_set.ts";

const block = /* @__PURE__ */ new Block();

export const isBlank = (cell: unknown): boolean => cell === "" || cell === null || cell === undefined;

/** What the rules see of a trimmed cell. They do not look inside an array or an object. */
export function ruledText(cell: unknown): string {
  return Array.isArray(cell) ? "[…]" : kindOf(cell) === "Object" && textOf(cell).startsWith("{") ? "{…}" : textOf(cell);
}

/** Puts the two halves at `to`. Both are zero for a blank. */
export function hashCell(cell: unknown, into: Int32Array, to: number): void {
  if (isBlank(cell)) {
    into[to] = into[to + 1] = 0;
    return;
  }
  const text = textOf(cell);
  block.load(text, 0, text.length);
  hashBytes(block.view, 0, block.length, Number(typeof cell !== "string"), into, to);
}

/** The same for each row of a batch. */
export function hashCells({ vector, kind, cellAt }: Cells, into: Int32Array): void {
  const { length, starts, ends, states } = vector;
  const bytes = vector.block.view, isLiteral = Number(kind !== CellKind.string);
  for (let row = 0; row < length; row++) {
    if (states[row] === TAKEN) hashBytes(bytes, starts[row]!, ends[row]!, isLiteral, into, 2 * row);
    else if (states[row] === NULL) into[2 * row] = into[2 * row + 1] = 0;
    else hashCell(cellAt(row), into, 2 * row);
  }
}

/** Adds the cells of one column to the hashes of their rows. A row of blanks keeps the hash zero. */
export function addToRows(hashes: Int32Array, length: number, slot: number, rows: Int32Array): void {
  const factor = Math.imul(2 * slot + 1, 0x9e3779b1);
  for (let at = 0; at < 2 * length; at += 2) {
    const low = Math.imul(hashes[at]!, factor), high = Math.imul(hashes[at + 1]!, factor);
    rows[at] = rows[at]! + (low ^ low >>> 15) | 0;
    rows[at + 1] = high === 0 ? rows[at + 1]! : rows[at + 1]! + (high ^ high >>> 13) | 1;
  }
}
