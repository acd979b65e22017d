// A column's own steps may call a number parser in any way, so that parser cannot be handed the file's marks. Nor would
// they be right, as a step may have rewritten the marks. It is told instead which cell is ambiguous.

let ambiguousCell = "";

/** Runs synchronous steps on a cell of a file in which `1.200` may mean 1200. */
export function withAmbiguousCell<T>(cell: string, steps: () => T): T {
  const outer = ambiguousCell;
  ambiguousCell = cell;
  try {
    return steps();
  } finally {
    ambiguousCell = outer;
  }
}

/** Whether the number stands, mark and all, in the ambiguous cell. */
export function isFromAmbiguousCell(number: string): boolean {
  return ambiguousCell.includes(number.replace(/^[+-]/, ""));
}
