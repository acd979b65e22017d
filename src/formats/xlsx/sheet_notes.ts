import { countOf, cut, printable } from "../../core/quote.ts";
import { MAX_COLUMNS } from "../../reader/options.ts";
import type { CellBatch } from "../../reader/source/cell_batches.ts";
import { columnLetters } from "../../reader/source/places.ts";
import type { Tag } from "./xml_tag.ts";

type Notes = NonNullable<CellBatch["notes"]>;

/** Counts the ways in which a sheet's cells differ from what a person sees of it. */
export class SheetNotes {
  #hiddenRows = 0;
  #firstHiddenRow = 0;
  /** Ranges of columns, counted from 1. */
  readonly #hiddenColumns: (readonly [first: number, last: number])[] = [];
  #merges = 0;
  #firstMerge = "";
  #zeroFormulas = 0;

  addHiddenRow(line: number): void {
    this.#hiddenRows++;
    this.#firstHiddenRow ||= line;
  }

  addColumns(tag: Tag): void {
    if (!tag.isTrue("hidden") || this.#hiddenColumns.length === MAX_COLUMNS) return;
    this.#hiddenColumns.push([Number(tag.text("min")), Number(tag.text("max") ?? tag.text("min"))]);
  }

  addMerge(tag: Tag): void {
    this.#merges++;
    this.#firstMerge ||= printable(cut(tag.text("ref") ?? ""));
  }

  addZeroFormula(): void {
    this.#zeroFormulas++;
  }

  /** `width` is how many columns the cells reach over, since people hide all the empty ones beyond. */
  list(width: number, awaitsCalculation: boolean): Notes {
    const notes: Notes[number][] = [];
    if (this.#hiddenRows > 0) {
      const message = `Read ${countOf(this.#hiddenRows, "hidden row")} too, starting with row ${this.#firstHiddenRow}`;
      notes.push({ code: "HIDDEN_ROWS", message });
    }
    const hidden = this.#hiddenColumns.filter(([first]) => first >= 1 && first <= width);
    if (hidden.length > 0) {
      const count = hidden.reduce((count, [first, last]) => count + Math.min(last, width) - first + 1, 0);
      const message = `Read ${countOf(count, "hidden column")} too, starting with ${columnLetters(hidden[0]![0] - 1)}`;
      notes.push({ code: "HIDDEN_COLUMNS", message });
    }
    if (this.#merges > 0) {
      const message = `The sheet has ${countOf(this.#merges, "merged range")}, starting with ${this.#firstMerge}: ` +
        "a range's value is in its first cell only";
      notes.push({ code: "MERGED_CELLS", message });
    }
    if (awaitsCalculation && this.#zeroFormulas > 0) {
      const message = `Read 0 for ${countOf(this.#zeroFormulas, "formula")} that may never have been calculated: ` +
        "open the workbook in a spreadsheet and save it";
      notes.push({ code: "UNCALCULATED_FORMULAS", message });
    }
    return notes;
  }
}
