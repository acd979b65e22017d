import type { SourceLine } from "../findings/excerpt.ts";
import { withTabsShown as shown } from "../text/printable.ts";
import { keepEnd, keepStart, widthOf } from "../text/width.ts";
import type { Screen, Style } from "./screen.ts";

/** A line of the file beside its number, and under it the marks of the bad cell. */
export function snippet(line: SourceLine, gutter: number, style: Style, screen: Screen): string[] {
  const margin = (label: string): string => screen.paint("dim", `${label.padStart(gutter)} │ `);
  const room = screen.gridWidth - gutter - 3;
  if (line.marked === undefined) return [margin(`${line.number}`) + keepStart(shown(line.before + line.after), room)];

  const [before, marked, after] = windowed(shown(line.before), shown(line.marked), shown(line.after), room);
  return [
    margin(`${line.number}`) + before + screen.paint(style, marked) + after,
    margin("") + " ".repeat(widthOf(before)) + screen.paint(style, "^".repeat(widthOf(marked) || 1)),
  ];
}

/** The cell comes first. Its neighbours share the rest, and each may use what the other leaves. */
function windowed(before: string, cell: string, after: string, room: number): [string, string, string] {
  const [left, right] = [widthOf(before), widthOf(after)];
  const marked = keepStart(cell, room - Math.min(left, 4) - Math.min(right, 4));
  const spare = room - (widthOf(marked) || 1);
  const kept = keepEnd(before, Math.max(spare - right, Math.min(left, Math.floor(spare * 0.6))));
  return [kept, marked, keepStart(after, spare - widthOf(kept))];
}
