// Files whose every row could pass while they are read the wrong way.
import { Fault, stated } from "../../core/fault.ts";
import { codePointCount, isAscii } from "../../core/text.ts";
import type { Column } from "../columns.ts";
import { holdsText } from "./empty_text.ts";
import type { FileView } from "./file_view.ts";
import { joinedRecords } from "./record_length.ts";

const PADDED_IN_BYTES = /* @__PURE__ */ stated(
  "AMBIGUOUS",
  'Expected lines of one length in characters, got lines of one length in bytes: set widthUnit: "bytes" if positions count those, or "characters"',
  { reason: "widthUnit" },
);

/** What stands in the way of reading the file as the options and the defaults say. */
export function ambiguityIn(columns: readonly Column[], file: FileView): Fault | undefined {
  const { shape } = file.syntax;
  if (shape !== "fixed-width") return undefined;
  if (isPaddedInBytes(columns, file)) return PADDED_IN_BYTES;
  const width = columns.reduce((widest, { field: { end = Infinity } }) => Math.max(widest, end), 1);
  return file.isTagged ? undefined : joinedRecords(file, width, (text) => fitsTypes(columns, text));
}

/** Undefined if no column has a type to tell by. */
function fitsTypes(columns: readonly Column[], line: string): boolean | undefined {
  const typed = columns.filter((column) => !holdsText(column));
  if (typed.length === 0) return undefined;
  const cells = typed.map(({ field: { start = 1, end } }) => line.slice(start - 1, end).trim());
  return cells.some((cell) => cell !== "") &&
    cells.every((cell, index) => cell === "" || !Fault.is(typed[index]!.field.type.read(cell, 0, cell.length)));
}

/** Counted in characters, each accent of such a line would shift the cells after it. */
function isPaddedInBytes(columns: readonly Column[], { settings, sample, encoding }: FileView): boolean {
  if (settings.widthUnit !== undefined || encoding() !== "utf-8") return false;
  const lines = sample.filter(({ item }) => item === undefined).map((record) => record.raw());
  if (new Set(lines.map(codePointCount)).size < 2) return false;
  const encoder = new TextEncoder();
  const [length = 0, other] = new Set(lines.map((line) => encoder.encode(line).length));
  const lastStart = columns.reduce((last, { field: { start = 1 } }) => Math.max(last, start), 1);
  return other === undefined && columns.every(({ field: { start = 1, end = start } }) => end <= length) &&
    lines.some((line) => !isAscii(line.slice(0, lastStart - 1)));
}
