import type { TemporalKind } from "./format.ts";
import { formatReader } from "./format_reader.ts";
import { type Flaw, type Reader, Reading } from "./reading.ts";

const rival = /* @__PURE__ */ new Reading();

function agree(a: Reading, b: Reading, kind: TemporalKind): boolean {
  const sameDay = a.year === b.year && a.month === b.month && a.day === b.day;
  const sameTime = a.secondOfDay === b.secondOfDay && a.nanosecond === b.nanosecond &&
    (a.offset === b.offset || kind === "time");
  return (sameDay || kind === "time") && (sameTime || kind === "date");
}

/** Reads text in any of the patterns. Their order decides nothing: two that give different values are a flaw. */
export function anyFormatReader(patterns: readonly string[], kind: TemporalKind, yearStart?: number): Reader {
  const readers = patterns.map((pattern) => formatReader(pattern, kind, yearStart));
  if (readers.length === 1) return readers[0]!;
  return (bytes, start, end, into) => {
    let flaw: Flaw | undefined = "shape";
    for (let index = 0; index < readers.length; index++) {
      const read = readers[index]!;
      if (flaw === undefined) {
        if (read(bytes, start, end, rival) === undefined && !agree(into, rival, kind)) return "ambiguous";
      } else if (flaw === "shape") flaw = read(bytes, start, end, into);
      else if (read(bytes, start, end, rival) === undefined) flaw = read(bytes, start, end, into);
    }
    return flaw;
  };
}
