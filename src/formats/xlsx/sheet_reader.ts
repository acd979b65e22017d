import { MAX_COLUMNS } from "../../reader/options.ts";
import type { CellBatch } from "../../reader/source/cell_batches.ts";
import { cellValue, type Lookups, uncalculatedCell } from "./cell_value.ts";
import { RichText } from "./rich_text.ts";
import { SheetNotes } from "./sheet_notes.ts";
import { LONGEST_TEXT, textTooLong, type XmlHandler } from "./xml_parser.ts";
import { digitsIn, type Tag, textIn } from "./xml_tag.ts";

/** Excel has a sixteenth of this, and some programs write more. */
const MOST_ROWS = 2 ** 24;
const CAPITAL_A = 0x41;

/** Gathers the rows of a sheet from its XML. Rows without a value are left out. */
export class SheetReader implements XmlHandler {
  readonly notes: SheetNotes = new SheetNotes();
  readonly #lookups: Lookups;
  readonly #inline = new RichText();
  #lines: number[] = [];
  #columns: unknown[][] = [];

  #line = 0;
  #isHidden = false;
  /** The row being read. It joins the columns once it is whole. */
  readonly #cells: unknown[] = [];
  readonly #cellColumns: number[] = [];
  #cellCount = 0;

  #inCell = false;
  #column = -1;
  #type = "n";
  #style = 0;
  #inside: "v" | "f" | undefined;
  #stored: string | number | undefined;
  #formula: string | undefined;

  constructor(lookups: Lookups) {
    this.#lookups = lookups;
  }

  /** The whole rows since the last call. */
  take(): Pick<CellBatch, "lines" | "columns"> {
    const rows = { lines: this.#lines, columns: this.#columns };
    this.#lines = [];
    this.#columns = [];
    return rows;
  }

  open(name: string, tag: Tag): void {
    if (!this.#inCell) {
      if (name === "c") this.#openCell(tag);
      else if (name === "row") this.#openRow(tag);
      else if (name === "col") this.notes.addColumns(tag);
      else if (name === "mergeCell") this.notes.addMerge(tag);
    } else if (name === "v") {
      this.#inside = "v";
      this.#stored = "";
    } else if (name === "f") {
      this.#inside = "f";
      this.#formula = "";
    } else this.#inline.open(name);
  }

  text(xml: string, start: number, end: number): void {
    if (this.#inside === undefined) this.#inline.text(xml, start, end);
    else if (this.#inside === "f") this.#formula = textIn(xml, start, end);
    else {
      // Most cells are a whole number or the index of a shared string.
      const digits = this.#stored === "" && this.#type.length === 1 ? digitsIn(xml, start, end) : NaN;
      this.#stored = Number.isNaN(digits) ? this.#stored + textIn(xml, start, end) : digits;
      if (typeof this.#stored === "string" && this.#stored.length > LONGEST_TEXT) throw textTooLong();
    }
  }

  close(name: string): void {
    if (this.#inside !== undefined) this.#inside = undefined;
    else if (!this.#inCell) {
      if (name === "row") this.#closeRow();
    } else if (name === "c") this.#closeCell();
    else this.#inline.close(name);
  }

  #openRow(tag: Tag): void {
    const line = tag.read("r", digitsIn) ?? this.#line + 1;
    if (!(line > this.#line)) throw new Error(`row ${tag.text("r")} follows row ${this.#line}`);
    if (line > MOST_ROWS) throw new Error(`row ${line} is outside the sheet`);
    this.#line = line;
    this.#isHidden = tag.isTrue("hidden");
    this.#column = -1;
  }

  #closeRow(): void {
    if (this.#cellCount === 0) return;
    const row = this.#lines.push(this.#line) - 1;
    for (let index = 0; index < this.#cellCount; index++) {
      (this.#columns[this.#cellColumns[index]!] ??= [])[row] = this.#cells[index];
    }
    if (this.#isHidden) this.notes.addHiddenRow(this.#line);
    this.#cellCount = 0;
  }

  #openCell(tag: Tag): void {
    this.#column = tag.read("r", columnIn) ?? this.#column + 1;
    if (this.#column < 0 || this.#column >= MAX_COLUMNS || this.#cellCount === MAX_COLUMNS) {
      throw new Error(`row ${this.#line} has a cell outside the sheet`);
    }
    this.#inCell = true;
    this.#type = tag.read("t", typeIn) ?? "n";
    this.#style = tag.read("s", digitsIn) ?? 0;
    this.#stored = this.#formula = undefined;
  }

  #closeCell(): void {
    this.#inCell = false;
    const cell = this.#cell();
    if (cell === "") return;
    this.#cellColumns[this.#cellCount] = this.#column;
    this.#cells[this.#cellCount++] = cell;
  }

  #cell(): unknown {
    const stored = this.#stored;
    const inline = this.#inline.take();
    if (inline !== "") return inline;
    if (this.#formula !== undefined) {
      // Only a formula that gives text can give nothing.
      if (stored === undefined || (stored === "" && this.#type !== "str")) return uncalculatedCell(this.#formula);
      if (stored === 0) this.notes.addZeroFormula();
    }
    return stored === undefined || stored === "" ? "" : cellValue(stored, this.#type, this.#style, this.#lookups);
  }
}

const typeIn = (xml: string, start: number, end: number): string => xml.slice(start, end);

/** 2 for `C7`. */
function columnIn(xml: string, start: number, end: number): number {
  let column = 0;
  for (let at = start; at < end && xml.charCodeAt(at) >= CAPITAL_A; at++) {
    column = column * 26 + (xml.charCodeAt(at) & 0x1f);
  }
  return column - 1;
}
