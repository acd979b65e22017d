import { demand, demandKnownOptions } from "../../core/options.ts";
import { quote, quoteList } from "../../core/quote.ts";
import type { CellBatch, TableSource } from "../../reader/source/cell_batches.ts";
import type { RandomAccess } from "../../reader/source/random_access.ts";
import type { BinarySource } from "../binary/binary_source.ts";
import { FileError } from "../binary/file_error.ts";
import { tableSource } from "../binary/table_source.ts";
import { Archive, LONGEST_SHEET } from "./archive.ts";
import { readBook, readFormats, type Sheet } from "./book.ts";
import { demandZip } from "./refusals.ts";
import { readSharedStrings } from "./shared_strings.ts";
import { SheetReader } from "./sheet_reader.ts";
import { parseXml } from "./xml.ts";

/** What `workbook` takes. */
export interface WorkbookOptions {
  /** The name on the sheet's tab, in any case. Defaults to the first visible sheet that has data. */
  sheet?: string | undefined;
}

/**
 * Names a sheet of an xlsx workbook for a RowParser or `profile` to read, as in
 * `orders.check(workbook(file("orders.xlsx"), { sheet: "May" }))`. Nothing is opened until then. The sheet streams, and
 * an issue's `place` is its cell, such as `May!C7`.
 */
export function workbook(source: BinarySource, options: WorkbookOptions = {}): TableSource {
  demandKnownOptions(options, ["sheet"]);
  const { sheet } = options;
  demand(sheet === undefined || typeof sheet === "string", "sheet to be a sheet's name", sheet);
  return tableSource("xlsx", source, (file) => readWorkbook(file, sheet));
}

async function* readWorkbook(file: RandomAccess, name: string | undefined): AsyncGenerator<CellBatch> {
  await demandZip(file);
  const archive = await Archive.open(file);
  const book = await readBook(archive);
  const candidates = name === undefined ? book.sheets.filter(({ isHidden }) => !isHidden) : [named(book.sheets, name)];
  const formats = await readFormats(archive, book);
  const lookups = { formats, strings: await readSharedStrings(archive, book.stringsPart), dateSystem: book.dateSystem };

  // Sheets that share one part would have it unpacked again and again.
  const tried = new Set<string>();
  for (const sheet of candidates) {
    if (tried.has(sheet.part)) continue;
    tried.add(sheet.part);
    const origin = { format: "xlsx", sheet: sheet.name } as const;
    const reader = new SheetReader(lookups);
    const length = archive.lengthOf(sheet.part);
    let width = 0;
    for await (const bytes of parseXml(archive.read(sheet.part, LONGEST_SHEET), reader)) {
      const rows = reader.take();
      if (rows.lines.length === 0) continue;
      const notes = width === 0 && name === undefined ? otherSheets(book.sheets, sheet) : [];
      width = Math.max(width, rows.columns.length);
      yield {
        origin,
        ...rows,
        notes,
        progress: { bytes: Math.floor(file.size * bytes / length), totalBytes: file.size },
      };
    }
    if (width === 0) continue;
    const notes = reader.notes.list(width, book.awaitsCalculation);
    return yield { origin, ...reader.take(), notes, progress: { bytes: file.size, totalBytes: file.size } };
  }
  throw noData(book.sheets, name);
}

const namesOf = (sheets: readonly Sheet[]): string => quoteList(sheets.map(({ name }) => name), "and", 20);

function named(sheets: readonly Sheet[], name: string): Sheet {
  const loose = (name: string): string => name.trim().normalize().toLowerCase();
  const sheet = sheets.find((sheet) => sheet.name === name) ??
    sheets.find((sheet) => loose(sheet.name) === loose(name));
  if (sheet !== undefined) return sheet;
  throw new FileError("MISSING_SHEET", `Expected a sheet ${quote(name)}, got ${namesOf(sheets) || "none"}`, {
    sheet: name,
    found: sheets.slice(0, 20).map(({ name }) => name),
  });
}

function otherSheets(sheets: readonly Sheet[], read: Sheet): NonNullable<CellBatch["notes"]> {
  const visible = sheets.filter((sheet) => sheet !== read && !sheet.isHidden);
  const hidden = sheets.filter(({ isHidden }) => isHidden);
  const others = [visible.length > 0 && namesOf(visible), hidden.length > 0 && `the hidden ${namesOf(hidden)}`];
  if (!others.some(Boolean)) return [];
  const message = `Read the sheet ${quote(read.name)}, and not ${others.filter(Boolean).join(", nor ")}`;
  return [{ code: "OTHER_SHEETS", message: `${message}: set sheet to read another` }];
}

function noData(sheets: readonly Sheet[], name: string | undefined): FileError {
  if (name !== undefined) {
    return new FileError("EMPTY_INPUT", `Expected a header or a row, got the empty sheet ${quote(name)}`, {
      sheet: name,
    });
  }
  const hidden = sheets.filter(({ isHidden }) => isHidden);
  const hint = hidden.length > 0 ? `: set sheet to read the hidden ${namesOf(hidden)}` : "";
  return new FileError("EMPTY_INPUT", `Expected a visible sheet with data, got none${hint}`);
}
