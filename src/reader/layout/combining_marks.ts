// Positions count code points. A line that was padded before its accents were decomposed has its cells too far right.
import { type Fault, stated } from "../../core/fault.ts";
import { codePointCount } from "../../core/text.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";

export const SHIFTED_BY_MARKS: Fault = /* @__PURE__ */ stated(
  "AMBIGUOUS",
  "Expected one character in each position, got decomposed accents that shift the cells after them: " +
    'compose the text (NFC), or set widthUnit: "characters" if each accent has a position of its own',
  { reason: "combiningMarks" },
);

/** Nothing before the combining accents composes. */
export const MAY_COMPOSE = /[\u0300-\uffff]/;

/** `edges` are the offsets at which cells begin and end, in pairs, and `width` is the last of them. */
export function shiftTest(
  edges: readonly number[],
  width: number,
  sample: readonly RawRecord[],
): (line: string) => boolean {
  const plainLines = sample.map((record) => record.raw()).filter((line) => line === line.normalize());
  const [onlyLength = width, otherLength] = new Set(plainLines.map(codePointCount));
  const fullLength = otherLength === undefined ? onlyLength : width;
  const cutWords = (signs: readonly string[]): number =>
    edges.filter((edge) => signs[edge - 1]?.trim() && signs[edge]?.trim()).length;
  const cellsOf = (signs: readonly string[]): string =>
    edges.map((edge, index) => index % 2 ? signs.slice(edges[index - 1], edge).join("").trim() : "").join("\n");

  return (line) => {
    const composedLine = line.normalize();
    if (composedLine.length >= line.length) return false;
    const [given, composed] = [[...line], [...composedLine]];
    if (given.length === fullLength || cellsOf(given).normalize() === cellsOf(composed)) return false;
    return composed.length === fullLength || cutWords(given) > cutWords(composed);
  };
}
