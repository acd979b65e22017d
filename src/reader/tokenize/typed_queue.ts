import type { CellBatch, TableOrigin } from "../source/cell_batches.ts";

export type TypedRows = Pick<CellBatch, "lines" | "columns">;

/** The rows of a workbook or a Parquet file, waiting to be read. */
export class TypedQueue {
  readonly origin: TableOrigin;
  readonly batches: TypedRows[] = [];
  /** The next row of the first batch. */
  at = 0;
  /** The line after the last row that was taken. */
  line = 1;

  constructor(origin: TableOrigin) {
    this.origin = origin;
    if (origin.names !== undefined) this.push({ lines: [1], columns: origin.names.map((name) => [name]) });
  }

  push({ lines, columns }: TypedRows): void {
    if (lines.length > 0) this.batches.push({ lines, columns });
  }

  /** Moves past so many rows of the first batch. */
  take(count: number): void {
    const { lines } = this.batches[0]!;
    this.at += count;
    this.line = lines[this.at - 1]! + 1;
    if (this.at < lines.length) return;
    this.batches.shift();
    this.at = 0;
  }

  /** Drops the rows above a line. */
  skipTo(line: number): void {
    while (this.batches.length > 0 && this.batches[0]!.lines[this.at]! < line) this.take(1);
    this.line = Math.max(this.line, line);
  }

  get length(): number {
    return this.batches.reduce((length, { lines }) => length + lines.length, -this.at);
  }

  /** The first rows, which stay in the queue. */
  peek(limit: number): { line: number; cells: unknown[] }[] {
    const rows = [];
    for (const batch of this.batches) {
      for (let row = batch === this.batches[0] ? this.at : 0; row < batch.lines.length && rows.length < limit; row++) {
        rows.push({ line: batch.lines[row]!, cells: cellsAt(batch, row) });
      }
    }
    return rows;
  }
}

/** A row's cells up to its last filled one, and at least `width` of them. */
export function cellsAt({ columns }: TypedRows, row: number, width = 0): unknown[] {
  let count = columns.length;
  while (count > width && columns[count - 1]?.[row] === undefined) count--;
  const cells = [];
  for (let slot = 0; slot < count || slot < width; slot++) cells.push(columns[slot]?.[row]);
  return cells;
}

export function isBlankCell(cell: unknown): boolean {
  return cell === undefined || cell === null || (typeof cell === "string" && cell.trim() === "");
}
