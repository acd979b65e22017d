import { Fault } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import { type Column, readingColumns } from "../columns.ts";
import type { Notes } from "../notes.ts";
import { NO_SLOT, type RawRecord } from "../tokenize/raw_record.ts";
import { ambiguityIn } from "./ambiguities.ts";
import { countedCells, type RowWidth } from "./counted_cells.ts";
import { numberSlots } from "./cut_numbers.ts";
import { holdsText, markNulls } from "./empty_text.ts";
import type { FileView } from "./file_view.ts";
import { fixedCells, type FixedLine, gapsBetween } from "./fixed_cells.ts";
import { matchHeaders } from "./header.ts";
import { jsonCells, type JsonShape } from "./json_cells.ts";
import { NamedCells } from "./named_cells.ts";
import { quotedRowsNoter } from "./quoted_rows.ts";
import { headerWidth, positionalWidth } from "./width.ts";

/** The records that `arrange` takes without a fault or a note, which a batch may therefore hold. */
export type PlainRecord =
  | { readonly shape: "delimited"; readonly cells: number; readonly trailing: boolean }
  | { readonly shape: "fixed-width" } & FixedLine
  | { readonly shape: "json"; readonly shapes: readonly JsonShape[]; readonly slots: number };

/** Where a file keeps the cells of some columns. */
export interface Layout {
  /** By column index, the slot of its cell, or `NO_SLOT` where it has none. */
  readonly slots: readonly number[];
  readonly plainRecord: PlainRecord;
  /** Fills the record's slots, or rejects it. */
  readonly arrange: (record: RawRecord) => void;
}

/** `usedWidth` is how much of a fixed-width line something other than the columns reads. */
export function layOut(columns: readonly Column[], file: FileView, notes: Notes, usedWidth = 0): Layout | Fault {
  const { syntax: { shape }, header, settings } = file;
  const rejectsExtras = settings.extraColumns === "reject";
  const reading = readingColumns(columns);
  const ambiguity = ambiguityIn(reading, file);
  if (ambiguity !== undefined) return ambiguity;
  let slots: number[] | Fault;
  let width: RowWidth;
  if (shape === "delimited" && header !== undefined) {
    width = headerWidth(header, file);
    slots = matchHeaders(columns, header.slice(0, width.cells), rejectsExtras, notes);
    if (Fault.is(slots)) return slots;
  } else {
    width = positionalWidth(reading, file);
    let position = 0;
    slots = columns.map(({ field }) => field.readsInput && position < width.cells ? position++ : NO_SLOT);
    const extras = width.cells - reading.length;
    if (extras > 0) notes.add("EXTRA_COLUMNS", `Ignored ${countOf(extras, "column")} past the schema's last`);
    if (extras < 0) {
      notes.add("ABSENT_COLUMNS", `The file lacks the last ${countOf(-extras, "column")}, which the schema allows`);
    }
  }
  if (width.trailing) notes.add("TRAILING_DELIMITER", "Ignored the delimiter at the end of each row");

  const named = new NamedCells(columns, slots, file, notes);
  const counted = countedCells(width, notes);
  const positions = reading.map(({ field }) => field);
  const jsonShapes: JsonShape[] = [];
  const numbers = numberSlots(reading, file.sample);
  const gaps = gapsBetween(columns.map(({ field }) => field).filter(({ start }) => start !== undefined), usedWidth);
  const noteQuotedRows = quotedRowsNoter(width.trailing ? width.cells + 1 : width.cells, file.syntax, notes);
  const cutText = shape === "delimited"
    ? (record: RawRecord): void => {
      noteQuotedRows(record);
      counted(record);
    }
    : shape === "fixed-width"
    ? fixedCells(positions, usedWidth, file, notes, numbers, gaps)
    : jsonCells(named, reading.length, jsonShapes);
  const inBytes = settings.widthUnit === "bytes";
  const plainRecord: PlainRecord = shape === "delimited"
    ? { shape, cells: width.cells, trailing: width.trailing }
    : shape === "fixed-width"
    ? { shape, positions, inBytes, mayEndEarly: settings.shortRows !== "reject", numbers, gaps }
    : { shape: "json", shapes: jsonShapes, slots: reading.length + 1 };
  const placed = slots.map((slot, index) => ({ name: columns[index]!.name, slot }))
    .filter(({ slot }) => slot !== NO_SLOT).sort((a, b) => a.slot - b.slot);
  const textSlots = slots.filter((slot, index) => slot !== NO_SLOT && holdsText(columns[index]!));
  return {
    slots,
    plainRecord,
    arrange(record): void {
      if (record.item === undefined) cutText(record);
      else if (Array.isArray(record.item)) counted(record);
      else named.load(record);
      if (settings.keepEmptyText && !record.rejected) markNulls(record, textSlots, file.syntax);
      if (!record.rejected) record.columns = placed;
    },
  };
}
