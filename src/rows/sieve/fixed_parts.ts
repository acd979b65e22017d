import type { FixedLine } from "../layout/fixed_cells.ts";
import type { Language, Languages } from "./languages.ts";
import { inLine, lineEnd, type Part, type PlansBySlot, sureCells } from "./part.ts";

/** A part for each cell and gap of a line of full width. Undefined where cells overlap, or one has no end. */
export function fixedParts(
  languages: Languages,
  plansBySlot: PlansBySlot,
  { positions, inBytes }: FixedLine,
): Part[] | undefined {
  const run = (length: number, reach: "ascii" | "any" = inBytes ? "ascii" : "any"): Language =>
    languages.repeat(inLine(languages, reach), length, length);
  const cells = positions.map(({ start = 1, end }, slot) => ({ start, end, slot })).sort((a, b) => a.start - b.start);
  const parts: Part[] = [];
  let taken = 0;
  for (const { start, end, slot } of cells) {
    if (start <= taken || end === undefined) return undefined;
    if (start > taken + 1) parts.push({ sure: run(start - taken - 1) });
    const width = end - start + 1;
    const plans = plansBySlot[slot] ?? [];
    parts.push({
      sure: languages.all([run(width), sureCells(languages, plans)]),
      doubted: { plans, frame: run(width, "ascii"), end: (_, last) => last + 1, start: (_, end) => end - width },
    });
    taken = end;
  }
  return [...parts, { sure: lineEnd(languages) }];
}
