// What is suspect in one row. This is the definition: a batch only marks the rows that come here.
import { areAlike } from "../../../reader/layout/names.ts";
import { addToRows, hashCell, ruledText } from "../census/cell_hash.ts";
import type { Census } from "../census/census.ts";
import { BLANK } from "../census/dictionary.ts";
import { MOST_COMPARED } from "../census/row_sample.ts";
import { type FileFindings, Verdict } from "../findings/file_findings.ts";
import { grouped, type Suspicion, suspicion } from "../rules/suspicion.ts";
import { addConflicts } from "./conflicts.ts";
import { FirstSightings } from "./first_sightings.ts";
import { addMisplaced } from "./misplaced.ts";

/** The key of a suspicion that is about no one cell. */
export const WHOLE_ROW = -1;

export class RowJudge {
  /** By slot, for the keys that have repeats. */
  readonly keys = new Map<number, FirstSightings>();
  readonly rows: FirstSightings | undefined;
  readonly #census: Census;
  readonly #findings: FileFindings;
  readonly #names: readonly string[];
  readonly #codes: Uint16Array;
  /** By slot and code, as they are met. */
  readonly #suspicions: readonly Map<number, Suspicion | undefined>[];
  /** By slot, for the columns in which a blank is suspect. */
  readonly #blanks = new Map<number, Suspicion>();
  readonly #namedColumns: number;
  readonly #code = new Uint16Array(1);
  readonly #hash = new Int32Array(2);
  readonly #rowHash = new Int32Array(2);

  constructor(census: Census, findings: FileFindings, names: readonly string[]) {
    this.#census = census;
    this.#findings = findings;
    this.#names = names;
    this.#codes = new Uint16Array(names.length);
    this.#suspicions = names.map(() => new Map());
    this.#namedColumns = findings.columns.filter(({ header }) => header !== "").length;
    census.columns.forEach(({ repeats, dictionary }, slot) => {
      const blank = dictionary.filled < census.rows ? findings.columns[slot]!.suspect("") : undefined;
      if (blank !== undefined) this.#blanks.set(slot, blank);
      if (findings.columns[slot]!.isKey && repeats!.repeats > 0) {
        this.keys.set(slot, new FirstSightings(repeats!.repeated));
      }
    });
    this.rows = findings.areRepeatedRowsSuspect ? new FirstSightings(census.rowRepeats!.repeated) : undefined;
  }

  /** Takes the trimmed cells that are not blank, and gives suspicions, both by slot. Rows must come in order. */
  judge(cells: ReadonlyMap<number, unknown>, line: number): Map<number, Suspicion> {
    if (cells.size === 0) return new Map();
    if (this.#isHeader(cells)) return new Map([[WHOLE_ROW, REPEATED_HEADER]]);
    const { columns, verdicts, dependencies, strays } = this.#findings;
    const codes = this.#codes, hash = this.#hash, rowHash = this.#rowHash.fill(0);
    const found = new Map<number, Suspicion>();
    // JSON may have far more columns than a row has cells, so only those are visited.
    codes.fill(BLANK, 0, MOST_COMPARED);
    for (const [slot, cell] of cells) {
      hashCell(cell, hash, 0);
      addToRows(hash, 1, slot, rowHash);
      this.#census.columns[slot]!.dictionary.encode(hash, 1, this.#code);
      codes[slot] = this.#code[0]!;
      const odd = this.#suspect(slot, cell);
      if (odd !== undefined) found.set(slot, odd);
    }
    for (const [slot, odd] of this.#blanks) if (!cells.has(slot)) found.set(slot, odd);
    const isUsable = (slot: number): boolean => {
      if (found.has(slot) || !cells.has(slot)) return false;
      return verdicts[slot]![codes[slot]!] === Verdict.fine || !columns[slot]!.isNull(ruledText(cells.get(slot)));
    };
    addMisplaced(found, codes, strays, this.#census, this.#names);
    addConflicts(found, codes, isUsable, dependencies, this.#census, this.#names);

    let sameRow = this.rows?.meet(rowHash, line, rowHash);
    const repeatedKeys = [...this.keys].flatMap(([slot, sightings]) => {
      hashCell(isUsable(slot) ? cells.get(slot) : "", hash, 0);
      const met = sightings.meet(hash, line, rowHash);
      if (met?.isSameRow) sameRow ??= met;
      return met === undefined ? [] : { slot, ...met };
    });
    if (sameRow !== undefined) return found.set(WHOLE_ROW, repeatedRow(sameRow.firstLine));
    for (const { slot, firstLine } of repeatedKeys) found.set(slot, this.#repeatedKey(slot, firstLine));
    return found;
  }

  /** By the cell's column alone. */
  #suspect(slot: number, cell: unknown): Suspicion | undefined {
    const code = this.#codes[slot]!;
    const verdict = this.#findings.verdicts[slot]![code] ?? Verdict.unjudged;
    if (verdict === Verdict.fine || verdict === Verdict.null) return undefined;
    const [column, known] = [this.#findings.columns[slot]!, this.#suspicions[slot]!];
    if (known.has(code)) return known.get(code);
    const found = column.suspect(cell);
    const odd = found !== undefined && column.isSampled ? estimated(found) : found;
    if (verdict === Verdict.suspect) known.set(code, odd);
    return odd;
  }

  #isHeader(cells: ReadonlyMap<number, unknown>): boolean {
    const least = 0.7 * this.#namedColumns;
    let possible = cells.size;
    for (const [slot, cell] of cells) {
      if (possible <= least) break;
      if (typeof cell !== "string" || !areAlike(cell, this.#findings.columns[slot]!.header)) possible--;
    }
    return possible > least && least > 0;
  }

  #repeatedKey(slot: number, firstLine: number): Suspicion {
    const { total, repeats } = this.#census.columns[slot]!.repeats!;
    const support = { matching: total - repeats, total };
    return suspicion("REPEATED_VALUE", `is on line ${grouped(firstLine)} too`, support, "values are different", {
      firstLine,
    });
  }
}

const REPEATED_HEADER: Suspicion = {
  code: "REPEATED_HEADER",
  claim: "repeats the header",
  evidence: "its cells are the columns' names",
  context: {},
};

function repeatedRow(firstLine: number): Suspicion {
  const evidence = "all its cells are the same, where other rows differ";
  return { code: "REPEATED_ROW", claim: `repeats line ${grouped(firstLine)}`, evidence, context: { firstLine } };
}

function estimated(odd: Suspicion): Suspicion {
  return "total" in odd.context ? { ...odd, evidence: `about ${odd.evidence}` } : odd;
}
