import { Fault } from "../../core/fault.ts";
import { trimmedEnd, trimmedStart } from "../../core/text.ts";
import { itemEnd } from "../../reader/tokenize/json_array_splitter.ts";
import { INCOMPLETE, JsonWrapper } from "../../reader/tokenize/json_wrapper.ts";
import { codeUnits, markLength } from "./code_units.ts";
import { type Cutter, lostTrack, type Place, type Rejected, type TakeRecords } from "./cutter.ts";
import { LineCursor } from "./line_cutter.ts";

const openingOf = (text: string): string => /^[ \t[]*/.exec(text)![0];

/**
 * Where the first item begins, if the JSON is one array. Its bracket stands on the first record's line or ends the text
 * above it. `firstRejected` tells JSON Lines that only look so: a first record that holds the bracket, or a comma.
 */
export function arrayStart(units: string, firstLine: number, firstRejected: Rejected | undefined): number | undefined {
  const lineStart = Math.max(markLength(units), new LineCursor(units, 1).moveTo(firstLine));
  if (lineStart === units.length) return units.lastIndexOf("[") + 1;
  const firstRaw = firstRejected?.row === 1 ? firstRejected.raw : "";
  if (itemEnd(firstRaw, 0) < firstRaw.length) return undefined;
  const aboveEnd = trimmedEnd(units, 0, lineStart);
  if (units[aboveEnd - 1] === "[") return aboveEnd;
  const opening = openingOf(units.slice(lineStart));
  if (!opening.includes("[") || openingOf(firstRaw) === opening) return undefined;
  return units.indexOf("[", lineStart) + 1;
}

/** Where the first item begins, in an array that has an object around it. */
export function wrappedArrayStart(units: string, recordPath: string, encoding: string): number {
  const wrapper = new JsonWrapper(
    encoding === "utf-8" ? codeUnits(new TextEncoder().encode(recordPath), encoding) : recordPath,
  );
  let at = markLength(units) + units.slice(markLength(units)).search(/(?<![^\r\n])[ \t]*\{/);
  while (!wrapper.isAtArray) {
    const end = wrapper.step(units, trimmedStart(units, at, units.length));
    if (Fault.is(end) || end === INCOMPLETE) throw lostTrack();
    at = end;
  }
  return at + 1;
}

/** For the items of one JSON array. Each keeps the white space before it, and so its indentation. */
export class ArrayCutter implements Cutter {
  readonly headEnd: number;
  #row = 1;

  constructor(headEnd: number) {
    this.headEnd = headEnd;
  }

  cut(units: string, { row }: Pick<Place, "row">, rejected: readonly Rejected[], take: TakeRecords): number {
    let at = 0;
    const takeItems = (isRejected: boolean, endRow: number): void => {
      const start = at;
      for (; this.#row < endRow; this.#row++) {
        at = itemEnd(units, at);
        if (units[at] !== ",") throw lostTrack();
        at++;
      }
      takeUnlessBlank(units, isRejected, start, at - 1, take);
    };
    for (const { row } of rejected) {
      takeItems(false, row);
      takeItems(true, row + 1);
    }
    takeItems(false, row);
    return at;
  }

  cutRest(units: string, rows: number, rejected: readonly Rejected[], take: TakeRecords): number {
    if (rows === 0) return 0;
    const others = rejected.filter(({ row }) => row < rows);
    const start = this.cut(units, { row: rows }, others, take);
    const bracket = itemEnd(units, start);
    if (units[bracket] !== "]") throw lostTrack();
    const end = trimmedEnd(units, start, bracket);
    takeUnlessBlank(units, others.length < rejected.length, start, end, take);
    return end;
  }

  separatorAfter(): string {
    return ",";
  }
}

/** Two commas in a row count as a rejected item, but it has nothing to copy. */
function takeUnlessBlank(units: string, isRejected: boolean, start: number, end: number, take: TakeRecords): void {
  if (trimmedStart(units, start, end) < end) take(isRejected, start, end);
}
