// The second pass. It marks the rows of a batch that may have a suspect cell, and gives each record its warnings.
import { Fault } from "../../../core/fault.ts";
import { createIssue } from "../../../core/issue.ts";
import { quote } from "../../../core/quote.ts";
import { uniqueNames } from "../../../reader/layout/repeats.ts";
import { NO_SLOT, type RawRecord } from "../../../reader/tokenize/raw_record.ts";
import { type Cells, textOf, trimmed } from "../../batch/cells.ts";
import { AS_RECORD, type CellSink, type Keyed } from "../../cell_sink.ts";
import { addToRows, hashCells, isBlank } from "../census/cell_hash.ts";
import { type Census, MOST_BATCH_ROWS } from "../census/census.ts";
import type { Dependency } from "../findings/dependencies.ts";
import type { FileFindings } from "../findings/file_findings.ts";
import type { Strays } from "../findings/misplaced.ts";
import type { Suspicion } from "../rules/suspicion.ts";
import { ColumnMarker } from "./column_marker.ts";
import { markConflicts } from "./conflicts.ts";
import { markMisplaced } from "./misplaced.ts";
import { RowJudge, WHOLE_ROW } from "./row_judge.ts";

function faultOf({ code, claim, evidence, context }: Suspicion, subject: () => string): Fault {
  return new Fault([code], () => [createIssue(code, `${subject()} ${claim}: ${evidence}`, context)]);
}

export class Lister implements CellSink {
  /** Whether any cell or row may be suspect. */
  readonly isNeeded: boolean;
  readonly #census: Census;
  readonly #names: readonly string[];
  readonly #columns: RawRecord["columns"];
  readonly #judge: RowJudge;
  readonly #markers: readonly ColumnMarker[];
  readonly #dependencies: readonly Dependency[];
  readonly #strays: readonly Strays[];
  /** By slot, for the columns that have to be looked at. */
  readonly #codes = new Map<number, Uint16Array>();
  /** The slots of those that need no codes. */
  readonly #screened: number[] = [];
  readonly #hashes = new Int32Array(2 * MOST_BATCH_ROWS);
  readonly #rowHashes = new Int32Array(2 * MOST_BATCH_ROWS);

  constructor(census: Census, findings: FileFindings) {
    const { columns, rows, sample } = this.#census = census;
    this.#names = uniqueNames(columns.map(({ header }) => header));
    this.#columns = this.#names.map((name, slot) => ({ name, slot }));
    const judge = this.#judge = new RowJudge(census, findings, this.#names);
    this.#markers = findings.columns.map((column, slot) =>
      new ColumnMarker(column, columns[slot]!.dictionary, findings.verdicts[slot]!, rows)
    );
    // A row outside the sample may break any, and a column's best one is enough to find it.
    this.#dependencies = findings.dependencies.filter(({ isBroken, to }, at, all) =>
      isBroken || sample.stride > 1 && all[at - 1]?.to !== to
    );
    this.#strays = findings.strays;
    const compared = new Set([
      ...this.#dependencies.flatMap(({ from, to }) => [from, to]),
      ...this.#strays.flatMap(({ slot, home }) => [slot, home]),
    ]);
    this.#markers.forEach(({ isNeeded, isScreenEnough }, slot) => {
      const isTied = compared.has(slot) || judge.keys.has(slot) || judge.rows !== undefined;
      if (!isTied && isScreenEnough) this.#screened.push(slot);
      else if (isTied || isNeeded) this.#codes.set(slot, new Uint16Array(MOST_BATCH_ROWS));
    });
    this.isNeeded = this.#codes.size + this.#screened.length > 0;
  }

  /** The first pass has found them all. */
  addColumn(): void {}

  takeBatch(bySlot: ReadonlyMap<number, Cells>, _lineOf: unknown, marks: Uint8Array): void {
    const [hashes, rowHashes, judge] = [this.#hashes, this.#rowHashes.fill(0), this.#judge];
    const length = bySlot.get(0)?.vector.length ?? marks.length;
    for (const [slot, codes] of this.#codes) {
      const [cells, marker] = [bySlot.get(slot), this.#markers[slot]!];
      // A key of JSON may come only later in the file.
      if (cells === undefined) hashes.fill(0);
      else hashCells(cells, hashes);
      this.#census.columns[slot]!.dictionary.encode(hashes, length, codes);
      if (cells === undefined && marker.isBlankSuspect) marks.fill(AS_RECORD);
      if (cells !== undefined && marker.isNeeded) marker.mark(cells, codes, marks);
      judge.keys.get(slot)?.mark(hashes, length, marks);
      if (judge.rows !== undefined) addToRows(hashes, length, slot, rowHashes);
    }
    for (const slot of this.#screened) {
      const cells = bySlot.get(slot);
      if (cells !== undefined) this.#markers[slot]!.screen(cells, marks);
    }
    judge.rows?.mark(rowHashes, length, marks);
    for (const dependency of this.#dependencies) {
      markConflicts(dependency, this.#codes.get(dependency.from)!, this.#codes.get(dependency.to)!, length, marks);
    }
    for (const strays of this.#strays) {
      markMisplaced(strays, this.#codes.get(strays.slot)!, this.#codes.get(strays.home)!, length, marks);
    }
  }

  takeRecord(record: RawRecord, cells: readonly unknown[], keyed?: Keyed): void {
    const bySlot = new Map<number, unknown>();
    cells.forEach((cell, at) => {
      const slot = keyed ? keyed.slots[at] : at;
      const value = trimmed(cell);
      if (slot !== undefined && !isBlank(value)) bySlot.set(slot, value);
    });
    const found = this.#judge.judge(bySlot, record.line);
    if (found.size === 0) return;
    if (keyed !== undefined) this.#arrange(record, cells, keyed);
    record.columns = this.#columns;
    record.warn(
      [...found].sort(([a], [b]) => a - b).map(([slot, odd]) => {
        if (slot === WHOLE_ROW) return { fault: faultOf(odd, () => "The row"), column: null, slot: NO_SLOT };
        const subject = (): string => bySlot.has(slot) ? quote(textOf(bySlot.get(slot))) : "The cell";
        return { fault: faultOf(odd, subject), column: this.#names[slot]!, slot };
      }),
    );
  }

  /** Puts an object's cells in the slots of their columns. */
  #arrange(record: RawRecord, cells: readonly unknown[], { slots, spans }: Keyed): void {
    this.#names.forEach((_, slot) => record.setValue(slot, ""));
    slots.forEach((slot, at) => {
      if (slot === undefined) return;
      if (spans === undefined) record.setValue(slot, cells[at]);
      else record.copyCell(slot, spans, at);
    });
  }
}
