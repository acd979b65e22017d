// A column's own steps may call a number parser in any way, so that parser cannot be handed the file's marks. Nor would
// they be right, as a step may have rewritten the marks. It is told instead which digits it must not take on trust.

let doubtedCell = "";

/** Runs synchronous steps on a cell of a file in which `1.200` may mean 1200. */
export function whileDoubting<T>(cell: string, steps: () => T): T {
  const outer = doubtedCell;
  doubtedCell = cell;
  try {
    return steps();
  } finally {
    doubtedCell = outer;
  }
}

/** Whether the number stands, mark and all, in the cell that is in doubt. */
export function isFromDoubtedCell(number: string): boolean {
  return doubtedCell.includes(number.replace(/^[+-]/, ""));
}
