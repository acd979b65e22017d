import { countOf } from "../core/quote.ts";
import { type Column, readingColumns } from "../reader/columns.ts";
import { Ruler, SPLIT_CHARACTER } from "../reader/layout/ruler.ts";
import { textDecoder } from "../reader/text_decoder.ts";
import type { RawRecord } from "../reader/tokenize/raw_record.ts";
import { FENCE } from "../reader/tokenize/splitter.ts";
import { cellTexts, isNumber, nullValuesOf, readsAs } from "./cell_text.ts";
import { type LineWriter, misleadsAsFirstLine, Unwritable } from "./line_writer.ts";
import type { WriteSettings } from "./options.ts";

const startOf = ({ field }: Column): number => field.start! - 1;
const endOf = ({ field }: Column): number => field.end ?? Number.MAX_SAFE_INTEGER;

/** From left to right. A constant is written where it has a place, as a record's tag does. */
function placedColumns(columns: readonly Column[], settings: WriteSettings): Column[] {
  const lastRead = readingColumns(columns).reduce((last, column) => Math.max(last, endOf(column)), 0);
  const mayStand = (column: Column): boolean => settings.extraColumns !== "reject" || endOf(column) <= lastRead;
  return columns.filter((column) => column.field.start !== undefined && mayStand(column))
    .sort((a, b) => startOf(a) - startOf(b) || endOf(b) - endOf(a));
}

export function fixedWidthWriter(allColumns: readonly Column[], settings: WriteSettings): LineWriter {
  const columns = placedColumns(allColumns, settings);
  const textOf = cellTexts(columns, settings);
  const { encoding } = textDecoder(settings.encoding);
  const ruler = new Ruler(settings.widthUnit, () => encoding);
  const offsetsOf = (text: string): number[] =>
    ruler.offsets({ text, start: 0, end: text.length } as RawRecord, Infinity);
  const widthOf = (text: string): number => ruler.countsCodeUnits(text) ? text.length : offsetsOf(text).length - 1;
  const spaceWidth = widthOf(" ");
  const spaces = (width: number): string => " ".repeat(width / spaceWidth);
  const unit = settings.widthUnit === "bytes" ? "byte" : "character";
  const overlaps = columns.some((column, index) => index > 0 && startOf(column) < endOf(columns[index - 1]!));
  const mayDiffer = overlaps || columns.some(({ field }) => !field.trim);

  /** Text stands on the left of its slot, and a number on the right. */
  function fitted(column: Column, text: string, alignsRight: boolean): string {
    if (/[\r\n]/.test(text)) throw new Unwritable(column, "text without a line break", text, "use another format");
    if (column.field.end === undefined) return text;
    const slot = endOf(column) - startOf(column);
    const { impliedScale, negative } = column.field.type.params;
    const isZeroFilled = alignsRight && (impliedScale !== undefined || negative === "overpunch");
    const digits = isZeroFilled && /^(-?)0*([1-9]\d*[{}A-R]?|[0{}A-R])$/.exec(text);
    if (digits) {
      const [, sign = "", unsigned = ""] = digits;
      const filled = sign + unsigned.padStart(slot / spaceWidth - sign.length, "0");
      if (!nullValuesOf(column, settings).includes(filled)) text = filled;
    }
    const room = slot - widthOf(text);
    if (room < 0) throw new Unwritable(column, `at most ${countOf(slot, unit)}`, text, "widen its start and end");
    return alignsRight ? spaces(room) + text : text + spaces(room);
  }

  /** A column that lies within an earlier one gets its text from that one. */
  function join(texts: readonly string[], values: readonly unknown[]): string {
    let line = "";
    let reached = 0;
    columns.forEach((column, index) => {
      if (startOf(column) < reached) return;
      line += spaces(startOf(column) - reached) + fitted(column, texts[index]!, isNumber(values[index]));
      reached = endOf(column);
    });
    return line;
  }

  /** The first column that the line would not give back: one that overlaps another, or that keeps its padding. */
  function misreadColumn(line: string, texts: readonly string[], values: readonly unknown[]): number {
    const offsets = offsetsOf(line);
    return columns.findIndex((column, index) => {
      const [start = line.length, end = line.length] = [offsets[startOf(column)], offsets[endOf(column)]];
      if (!column.field.readsInput) return false;
      if (start === SPLIT_CHARACTER || end === SPLIT_CHARACTER) return true;
      const cell = line.slice(start, end);
      const isPlain = column.field.trim ? cell.trim() === texts[index]!.trim() : cell === texts[index];
      return !isPlain && !readsAs(column, cell, values[index] ?? null);
    });
  }

  function faithful(line: string, texts: readonly string[], values: readonly unknown[]): string {
    const index = misreadColumn(line, texts, values);
    if (index < 0) return line;
    // Untrimmed text that came from a short line goes back into one.
    const column = columns[index]!;
    const shortLine = line.slice(0, offsetsOf(line)[startOf(column) + widthOf(texts[index]!)]);
    if (settings.shortRows !== "reject" && misreadColumn(shortLine, texts, values) < 0) return shortLine;
    throw column.field.trim
      ? new Unwritable(
        column,
        "a value that agrees with the columns it overlaps",
        texts[index],
        "they share their text",
      )
      : new Unwritable(column, "text that fills its slot", texts[index], "with trim: false, padding would be read too");
  }

  function filled(line: string): string {
    const { recordLength } = settings;
    if (recordLength === undefined) return line;
    if (widthOf(line) <= recordLength) return line + spaces(recordLength - widthOf(line));
    throw new Unwritable(undefined, `a record of at most ${countOf(recordLength, unit)}`, line, "raise recordLength");
  }

  function asRecord(line: string, isFirstLine: boolean): string {
    const isSkipped = /^[\s\p{Cc}]*$/u.test(line) || (settings.comment && line.startsWith(settings.comment));
    if (!isSkipped && !((isFirstLine || line.startsWith(FENCE)) && misleadsAsFirstLine(line, settings))) {
      return filled(line);
    }
    throw new Unwritable(undefined, "a line that reads as a row", line, "use another format, which can quote it");
  }

  return {
    columns,
    ...settings.recordLength !== undefined && { lineEnd: "" },
    ...settings.header && { header: () => asRecord(join(columns.map(({ headers }) => headers[0]!), []), true) },
    line(values, isFirstLine): string {
      const texts = values.map((value, index) => textOf[index]!(value));
      const line = join(texts, values);
      return asRecord(mayDiffer ? faithful(line, texts, values) : line, isFirstLine);
    },
  };
}
