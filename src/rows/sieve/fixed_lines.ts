import type { FixedLine } from "../layout/fixed_cells.ts";
import { CR, LF } from "../records/text_window.ts";
import { type FieldsBySlot, slotLanguage } from "./cell_language.ts";
import { BEYOND_ASCII, type Language, type Languages } from "./languages.ts";

/** The sure lines that end within or right after their last cell. There are none where cells overlap. */
export function fixedLines(languages: Languages, fields: FieldsBySlot, line: FixedLine): Language {
  const unmeasured = [CR, LF, ...line.inBytes ? [BEYOND_ASCII] : []];
  const position = languages.oneSymbol("position", (symbol) => !unmeasured.includes(symbol));
  const cells = line.positions.map(({ start = 1, end = Infinity }, slot) => ({ start, end, slot }))
    .sort((a, b) => a.start - b.start);
  return languages.sequence(...cells.flatMap(({ start, end, slot }, index) => {
    const gap = start - 1 - (cells[index - 1]?.end ?? 0);
    if (gap < 0) return languages.nothing;
    const width = end - start + 1;
    const least = index < cells.length - 1 ? width : line.mayEndEarly ? 0 : end === Infinity ? 1 : width;
    const cell = languages.all([languages.repeat(position, least, width), slotLanguage(languages, fields, slot)]);
    return [languages.repeat(position, gap, gap), cell];
  }));
}
