import { NULL, TAKEN } from "../../../reader/batch/vector.ts";
import { CellKind, type Cells } from "../../batch/cells.ts";
import { AS_RECORD } from "../../cell_sink.ts";
import { BLANK, type Dictionary, UNKNOWN } from "../census/dictionary.ts";
import type { ColumnFindings } from "../findings/column_findings.ts";
import { Verdict } from "../findings/file_findings.ts";
import { DigitScreen } from "./digit_screen.ts";

/** Marks the rows of a batch in which one column's cell is suspect. */
export class ColumnMarker {
  /** Whether any cell may be. */
  readonly isNeeded: boolean;
  readonly isBlankSuspect: boolean;
  /** Few of its values are in its dictionary and none of those is suspect, so looking them up would not pay. */
  readonly isScreenEnough: boolean;
  readonly #column: ColumnFindings;
  readonly #verdicts: Uint8Array;
  readonly #screen: DigitScreen;
  readonly #screenedKind: number;

  constructor(column: ColumnFindings, dictionary: Dictionary, verdicts: Uint8Array, rows: number) {
    this.#column = column;
    this.#verdicts = verdicts;
    this.isBlankSuspect = dictionary.filled < rows && column.suspect("") !== undefined;
    this.isNeeded = this.isBlankSuspect || dictionary.isSampled || verdicts.includes(Verdict.suspect) ||
      verdicts.includes(Verdict.unjudged);
    this.isScreenEnough = dictionary.stride >= 16 && !this.isBlankSuspect && !verdicts.includes(Verdict.suspect) &&
      column.type.kind !== "text";
    this.#screen = new DigitScreen(column.type.kind.startsWith("date"));
    this.#screenedKind = Number(dictionary.areLiterals[0]);
    if (!dictionary.isSampled) return;
    const [encoder, bytes] = [new TextEncoder(), new Uint8Array(1024)];
    // The last ones span the file, and so spare most cells of a rising column a second look.
    for (let code = verdicts.length - 1; code >= 0 && dictionary.weights[code]! > 1; code--) {
      if (verdicts[code] !== Verdict.fine || Number(dictionary.areLiterals[code]) !== this.#screenedKind) continue;
      if (!this.#screen.passes(bytes, 0, encoder.encodeInto(dictionary.texts[code]!, bytes).written)) {
        this.#screen.widen();
      }
    }
  }

  mark(cells: Cells, codes: Uint16Array, marks: Uint8Array): void {
    const verdicts = this.#verdicts;
    for (let row = 0; row < cells.vector.length; row++) {
      const code = codes[row]!;
      const verdict = code < UNKNOWN ? verdicts[code] : Verdict.unjudged;
      if (verdict === Verdict.fine || verdict === Verdict.null) continue;
      if (code === BLANK ? this.isBlankSuspect : verdict === Verdict.suspect || this.#isSuspect(cells, row)) {
        marks[row] = AS_RECORD;
      }
    }
  }

  screen(cells: Cells, marks: Uint8Array): void {
    const { length, states } = cells.vector;
    for (let row = 0; row < length; row++) {
      if (states[row] !== NULL && this.#isSuspect(cells, row)) marks[row] = AS_RECORD;
    }
  }

  #isSuspect({ vector: { starts, ends, states, block }, kind, cellAt }: Cells, row: number): boolean {
    const isScreened = states[row] === TAKEN && Number(kind !== CellKind.string) === this.#screenedKind;
    if (isScreened && this.#screen.passes(block.bytes, starts[row]!, ends[row]!)) return false;
    if (this.#column.suspect(cellAt(row)) !== undefined) return true;
    if (isScreened) this.#screen.widen();
    return false;
  }
}
