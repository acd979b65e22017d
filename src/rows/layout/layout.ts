import { Fault } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import { type Column, readingColumns } from "../columns.ts";
import type { Notes } from "../notes.ts";
import type { FileView } from "../plan.ts";
import { NO_SLOT, type RawRecord } from "../records/raw_record.ts";
import { countedCells, type RowWidth } from "./counted_cells.ts";
import { doubtAbout } from "./doubts.ts";
import { fixedCells } from "./fixed_cells.ts";
import { matchHeaders } from "./header.ts";
import { jsonCells } from "./json_cells.ts";
import { NamedCells } from "./named_cells.ts";
import { headerWidth, positionalWidth } from "./width.ts";

/** Where a file keeps the cells of some columns. */
export interface Layout {
  /** By column index, the slot of its cell, or `NO_SLOT` where it has none. */
  readonly slots: readonly number[];
  /** How many cells a delimited line has, where having them is all that `arrange` asks of it. */
  readonly lineCells: number | undefined;
  /** Fills the record's slots, or rejects it. */
  readonly arrange: (record: RawRecord) => void;
}

/** `usedWidth` is how much of a fixed-width line something other than the columns reads. */
export function layOut(columns: readonly Column[], file: FileView, notes: Notes, usedWidth = 0): Layout | Fault {
  const { syntax: { shape }, header, settings } = file;
  const rejectsExtras = settings.extraColumns === "reject";
  const reading = readingColumns(columns);
  const doubt = doubtAbout(reading, file);
  if (doubt !== undefined) return doubt;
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

  const named = new NamedCells(columns, slots, rejectsExtras, notes);
  const counted = countedCells(width, notes);
  const cutText = shape === "delimited"
    ? counted
    : shape === "fixed-width"
    ? fixedCells(reading.map(({ field }) => field), usedWidth, file, notes)
    : jsonCells(named, reading.length);
  return {
    slots,
    lineCells: shape === "delimited" && !width.trailing ? width.cells : undefined,
    arrange(record): void {
      if (record.item === undefined) cutText(record);
      else if (Array.isArray(record.item)) counted(record);
      else named.load(record);
    },
  };
}
