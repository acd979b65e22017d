// Exports that are made for Excel write `="0012"`, a formula, so that the zeros stay.
import type { RawRecord } from "./raw_record.ts";

const FORMULA = /^="([^"]*)"$/;
/** The same as a whole cell of a line, bare or in quotes. */
const IN_LINE = /(?:^|[,;\t|])(="[^",;\t|\r\n]{0,999}"|"=""[^"\r\n]{0,999}""")(?:$|[,;\t|])/m;

/** The first such cell of a delimited text. */
export function findExcelText(text: string): string | undefined {
  return text.includes('="') ? IN_LINE.exec(text)?.[1] : undefined;
}

/** Leaves of each such cell the text between its quotes. */
export function unwrapExcelText(record: RawRecord): void {
  for (let slot = 0; slot < record.cellCount; slot++) {
    const marked = record.bounds[2 * slot]!;
    const end = record.bounds[2 * slot + 1]!;
    const start = marked < 0 ? ~marked : marked;
    const text = record.text[start] === "=" ? FORMULA.exec(record.exactCell(slot) as string)?.[1] : undefined;
    if (text === undefined) continue;
    if (marked < 0) record.setValue(slot, text, start, end);
    else record.setSpan(slot, start + 2, end - 1);
  }
}
