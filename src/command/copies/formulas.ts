import { isDigit } from "../../core/text.ts";
import { BLOCK_LENGTH } from "../../reader/batch/block.ts";
import { hasByteMarks } from "../../reader/batch/delimited.ts";
import { NO_BYTE } from "../../reader/batch/separators.ts";
import { spaceAt } from "../../reader/batch/vector.ts";
import { declaredStructure } from "../../reader/detect/structure.ts";
import { withDefaults } from "../../reader/options.ts";
import { splitAll } from "../../reader/tokenize/input_buffer.ts";
import { COMMA } from "../../reader/tokenize/json_values.ts";
import { CR, SPACE } from "../../reader/tokenize/text_window.ts";
import { isFormula } from "../../writer/delimited.ts";
import { recordSeparators } from "./record_separators.ts";

const MINUS = 0x2d;
const POINT = 0x2e;

/** By byte: 1 if a cell that opens with it may be a formula. Others open with white space, or are in quotes. */
const OPENINGS = /* @__PURE__ */ Uint8Array.from(
  { length: 256 },
  (_, byte) => Number(byte <= SPACE || byte >= 0xc2 || "=@+-".includes(String.fromCharCode(byte))),
);

const decoder = /* @__PURE__ */ new TextDecoder();
const isFormulaCell = (cell: string): boolean => isFormula(cell.trim());

/** How many cells of these whole records, in UTF-8, a spreadsheet would run as formulas. */
export function countFormulas(records: Uint8Array, delimiter: string, quote: string | undefined): number {
  const { syntax } = declaredStructure(ANY_TABLE, withDefaults({ delimiter, quote: quote ?? false }));
  let count = 0;
  let at = 0;
  while (hasByteMarks(syntax) && at < records.length) {
    const block = records.subarray(at, at + BLOCK_LENGTH);
    const quoteByte = quote?.charCodeAt(0) ?? NO_BYTE;
    const { places, count: cells } = recordSeparators(block, delimiter.charCodeAt(0), quoteByte);
    if (cells === 0) break;
    count += countInCells(block, places, cells, quoteByte);
    at += places[cells - 1]! + 1;
  }
  for (const record of splitAll(decoder.decode(records.subarray(at)), 1, syntax, Infinity)) {
    count += record.cellTexts().filter(isFormulaCell).length;
  }
  return count;
}

const ANY_TABLE = { columns: undefined, defaultFormat: "delimited", expectsHeader: false } as const;

/** Few cells open with a sign, so only those are decoded. */
function countInCells(bytes: Uint8Array, places: Int32Array, cells: number, quote: number): number {
  let count = 0;
  for (let index = 0, start = 0; index < cells; start = places[index++]! + 1 | 0) {
    const first = bytes[start]!;
    if (OPENINGS[first] === 0 && (first !== quote || OPENINGS[bytes[start + 1 | 0]!] === 0)) continue;
    const quotes = first === quote ? 1 : 0;
    const end = places[index]! - (bytes[places[index]! - 1] === CR ? 1 : 0) - quotes;
    if (end <= start + quotes || isPlainNegative(bytes, start + quotes, end)) continue;
    const mayOpenFormula = bytes[start + quotes]! < 0x80 || bytes[start + quotes] === 0xef ||
      spaceAt(bytes, start + quotes) > 0;
    if (mayOpenFormula && isFormulaCell(decoder.decode(bytes.subarray(start + quotes, end)))) count++;
  }
  return count;
}

function isPlainNegative(bytes: Uint8Array, start: number, end: number): boolean {
  if (bytes[start] !== MINUS || !isDigit(bytes[start + 1]!)) return false;
  for (let at = start + 2; at < end; at++) {
    if (!isDigit(bytes[at]!) && bytes[at] !== POINT && bytes[at] !== COMMA) return false;
  }
  return true;
}
