import type { FixedLine } from "../layout/fixed_cells.ts";
import { CR, LF } from "../records/text_window.ts";
import { type LineParts, slotLanguage } from "./cell_language.ts";
import { BEYOND_ASCII, type Language } from "./languages.ts";
import { lineStart } from "./line_start.ts";

/** The lines that end within or right after their last cell. There are none where cells overlap. */
export function fixedLines({ languages, doubts, fields, lineEnd }: LineParts, line: FixedLine): Language {
  const unmeasured = [CR, LF, ...line.inBytes ? [BEYOND_ASCII] : []];
  const position = languages.oneSymbol("position", (symbol) => !unmeasured.includes(symbol));
  const cells = line.positions.map(({ start = 1, end = Infinity }, slot) => ({ start, end, slot }))
    .sort((a, b) => a.start - b.start);
  return cells.reduceRight((rest, { start, end, slot }, index) => {
    const gap = start - 1 - (cells[index - 1]?.end ?? 0);
    const sure = slotLanguage(languages, fields, slot);
    if (gap < 0 || sure === languages.nothing) return languages.nothing;
    const width = end - start + 1;
    const least = index < cells.length - 1 ? width : line.mayEndEarly ? 0 : end === Infinity ? 1 : width;
    const cell = doubts.cellThen(slot, languages.repeat(position, least, width), sure, rest);
    return languages.sequence(languages.repeat(position, gap, gap), cell);
  }, lineEnd);
}

export function fixedCellStart({ positions }: FixedLine): (bytes: Uint8Array, end: number, slot: number) => number {
  return (bytes, end, slot) => {
    let at = lineStart(bytes, end);
    for (let before = (positions[slot]!.start ?? 1) - 1; before > 0; before--) {
      do at++; while ((bytes[at]! & 0xc0) === 0x80);
    }
    return at;
  };
}
