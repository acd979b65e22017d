import type { TableColumn } from "../findings/profile_table.ts";
import { printable, shortened } from "../text/printable.ts";
import { keepStart, widthOf } from "../text/width.ts";
import type { Screen } from "./screen.ts";

const GAP = "  ";
const WIDEST = 48;
const NARROWEST = 8;

/** Any texts as a table. Where it is too wide, the widest texts are cut, and then the last columns left out. */
export function table(columns: readonly TableColumn[], screen: Screen): string[] {
  const laidOut = columns.map(({ title, cells, isNumeric }) => {
    const texts = [title, ...cells].map((cell) => printable(shortened(cell, 4 * WIDEST)));
    return { texts, isNumeric, width: Math.min(WIDEST, Math.max(...texts.map(widthOf))) };
  });
  while (laidOut.reduce((sum, { width }) => sum + GAP.length + width, 0) > screen.gridWidth) {
    const [widest] = laidOut.filter(({ isNumeric }) => !isNumeric).sort((a, b) => b.width - a.width);
    if (widest === undefined || widest.width <= NARROWEST) return table(columns.slice(0, -1), screen);
    widest.width--;
  }
  return Array.from(laidOut[0]?.texts ?? [], (_, row) => {
    const line = laidOut.map(({ texts, isNumeric, width }) => {
      const text = keepStart(texts[row]!, width);
      const padding = " ".repeat(width - widthOf(text));
      return GAP + (isNumeric ? padding + text : text + padding);
    }).join("").trimEnd();
    return row === 0 ? screen.paint("dim", line) : line;
  });
}
