// The generated code that cuts a delimited line without quotes. Where a cell has a scanner, reading the cell finds its
// end, which saves a search.
import type { CellSource } from "./cell_source.ts";

/** Lines of `cells` cells, with one character between them. */
export interface LineShape {
  readonly delimiter: string;
  readonly cells: number;
}

/** Returns `MISFIT`, before any step has run, for a line of another shape. */
export function lineSource(sources: readonly CellSource[], { delimiter, cells }: LineShape): string {
  const cuts = Array.from({ length: cells }, (_, slot) => {
    const isLast = slot === cells - 1;
    const source = sources.find(({ plan, scanner }) =>
      plan.slot === slot && scanner?.alphabet.includes(delimiter) === false
    );
    const search = isLast
      ? "if (delimiters.find(text, start) < end) return MISFIT; at = end;"
      : "if ((at = delimiters.find(text, start)) >= end) return MISFIT;";
    const endsWell = isLast ? "at === end" : `at < end && text.charCodeAt(at) === ${delimiter.charCodeAt(0)}`;
    return `start = at + 1;
      ${
      source ? `if (${source.scans(endsWell)}) { ${source.isScanned} = true; ${source.takes()} } else` : ""
    } { ${search} }
      bounds[${2 * slot}] = start;
      bounds[${2 * slot + 1}] = at;`;
  });
  return `const { delimiters } = record.uncut;
    at = record.start - 1;
    end = record.end;
    ${cuts.join("\n")}`;
}
