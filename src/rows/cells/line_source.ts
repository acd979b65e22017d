// The generated code that does what `lineCutter` does, with the values left in variables.
import type { CellSource } from "./cell_source.ts";
import { type LineShape, scanningPlans } from "./line_cutter.ts";

export function lineSource(sources: readonly CellSource[], line: LineShape): string {
  const { delimiter, cells } = line;
  const cuts = scanningPlans(sources.map(({ plan }) => plan), line).map((index, slot) => {
    const isLast = slot === cells - 1;
    const source = sources[index];
    const search = isLast
      ? "if (delimiters.find(text, start) < end) return MISFIT; at = end;"
      : "if ((at = delimiters.find(text, start)) >= end) return MISFIT;";
    const endsWell = isLast ? "at === end" : `at < end && text.charCodeAt(at) === ${delimiter.charCodeAt(0)}`;
    const scan = source ? `if (${source.scans(endsWell)}) { ${source.isScanned} = true; ${source.takes()} } else` : "";
    return `start = at + 1;
      ${scan} { ${search} }
      bounds[${2 * slot}] = start;
      bounds[${2 * slot + 1}] = at;`;
  });
  return `const { delimiters } = record.uncut;
    at = record.start - 1;
    end = record.end;
    ${cuts.join("\n")}`;
}
