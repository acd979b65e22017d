// Files whose every row could pass while they are read the wrong way.
import { type Fault, stated } from "../../core/fault.ts";
import { quote } from "../../core/quote.ts";
import { codePointCount, isAscii } from "../../core/text.ts";
import type { Column } from "../columns.ts";
import { readJsonMembers } from "../tokenize/json_members.ts";
import { RawRecord } from "../tokenize/raw_record.ts";
import type { FileView } from "./file_view.ts";
import { ColumnNames } from "./names.ts";
import { firstStep } from "./nested_keys.ts";

const PADDED_IN_BYTES = /* @__PURE__ */ stated(
  "AMBIGUOUS",
  'Expected lines of one length in characters, got lines of one length in bytes: set widthUnit: "bytes" if positions count those, or "characters"',
);

/** What stands in the way of reading the file as the options and the defaults say. */
export function ambiguityIn(columns: readonly Column[], file: FileView): Fault | undefined {
  const { shape } = file.syntax;
  if (shape === "fixed-width") return isPaddedInBytes(columns, file) ? PADDED_IN_BYTES : undefined;
  const key = shape === "json-lines" && file.tagKey === undefined ? wrappingKey(columns, file) : undefined;
  if (key === undefined) return undefined;
  const message = `Expected JSON Lines or one array, got an object with an array under ${quote(key)}`;
  return stated("UNSUPPORTED_FORMAT", `${message}: pass that array alone`);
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

/** A file such as `{"data": […]}` would be one row of nulls. */
function wrappingKey(columns: readonly Column[], { sample: [first, second] }: FileView): string | undefined {
  if (first === undefined || second !== undefined || first.item !== undefined) return undefined;
  const copy = new RawRecord();
  copy.begin(first.text, first.start, first.end, first.line);
  const members = readJsonMembers(copy);
  if (members === undefined || new ColumnNames(columns).assign(members.keys).size > 0) return undefined;
  if (columns.some(({ headers }) => headers.some((name) => firstStep(name, members.keys)))) return undefined;
  return members.keys.find((_, slot) => copy.raw()[members.cells.span(slot)![0]] === "[");
}
