// The generated code that does what `lineCutter` does, with the values left in variables.
import { CR, LF } from "../records/text_window.ts";
import type { CellSource } from "./cell_source.ts";
import { type LineShape, scanningPlans } from "./line_cutter.ts";

export function lineSource(sources: readonly CellSource[], line: LineShape): string {
  const delimiter = line.delimiter.charCodeAt(0);
  const cuts = scanningPlans(sources.map(({ plan }) => plan), line).map((index, slot) => {
    const isLast = slot === line.cells - 1;
    const source = sources[index];
    const cutting = `{
      ${source ? "if (cursor.isQuoted(first)) return MISFIT;" : ""}
      cursor.at = first;
      cursor.unit = start;
      if (!cursor.cutCell(record, ${slot})) return MISFIT;
      at = cursor.at;
      end = cursor.unit;
      ${isLast ? "" : `if (bytes[at] !== ${delimiter}) return MISFIT;`}
    }`;
    const endsWell = isLast ? `bytes[at] === ${LF} || bytes[at] === ${CR}` : `bytes[at] === ${delimiter}`;
    const scanning = source && `if (${source.scansBytes(endsWell)}) {
      ${source.isScanned} = true;
      ${source.takes()}
      bounds[${2 * slot}] = start;
      bounds[${2 * slot + 1}] = end;
    } else`;
    return `${scanning ?? ""} ${cutting}`;
  });
  return `const { bytes } = cursor;
    let first = cursor.at;
    start = cursor.unit;
    ${cuts.join("first = at + 1; start = end + 1;")}
    cursor.at = at;
    cursor.unit = end;
    if (!cursor.close(record)) return MISFIT;`;
}
