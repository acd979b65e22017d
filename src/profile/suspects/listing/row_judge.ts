// What is suspect in one row. This is the definition: a batch only marks the rows that come here.
import { areAlike } from "../../../reader/layout/names.ts";
import { addToRows, hashCell, isBlank, ruledText } from "../census/cell_hash.ts";
import type { Census } from "../census/census.ts";
import { UNKNOWN } from "../census/dictionary.ts";
import { type FileFindings, Verdict } from "../findings/file_findings.ts";
import { grouped, type Suspicion, suspicion } from "../rules/suspicion.ts";
import { conflictsIn } from "./conflicts.ts";
import { FirstSightings } from "./first_sightings.ts";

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
  readonly #code = new Uint16Array(1);
  readonly #hash = new Int32Array(2);
  readonly #rowHash = new Int32Array(2);

  constructor(census: Census, findings: FileFindings, names: readonly string[]) {
    this.#census = census;
    this.#findings = findings;
    this.#names = names;
    this.#codes = new Uint16Array(names.length);
    census.columns.forEach(({ repeats }, slot) => {
      if (findings.columns[slot]!.isKey && repeats!.repeats > 0) {
        this.keys.set(slot, new FirstSightings(repeats!.repeated));
      }
    });
    this.rows = findings.areRepeatedRowsSuspect ? new FirstSightings(census.rowRepeats!.repeated) : undefined;
  }

  /** Takes trimmed cells by slot, and gives suspicions by slot. Rows must come in order. */
  judge(cells: readonly unknown[], line: number): Map<number, Suspicion> {
    if (cells.every(isBlank)) return new Map();
    if (this.#isHeader(cells)) return new Map([[WHOLE_ROW, REPEATED_HEADER]]);
    const { columns, verdicts, dependencies } = this.#findings;
    const [codes, hash, rowHash] = [this.#codes, this.#hash, this.#rowHash.fill(0)];
    const found = new Map<number, Suspicion>();
    columns.forEach((column, slot) => {
      hashCell(cells[slot], hash, 0);
      addToRows(hash, 1, slot, rowHash);
      this.#census.columns[slot]!.dictionary.encode(hash, 1, this.#code);
      const code = codes[slot] = this.#code[0]!;
      const odd = code < UNKNOWN && verdicts[slot]![code] === Verdict.fine ? undefined : column.suspect(cells[slot]);
      if (odd !== undefined) found.set(slot, column.isSampled ? estimated(odd) : odd);
    });
    const isUsable = (slot: number): boolean =>
      !found.has(slot) && !isBlank(cells[slot]) && !columns[slot]!.isNull(ruledText(cells[slot]));
    for (const [slot, odd] of conflictsIn(codes, isUsable, dependencies, this.#census, this.#names)) {
      found.set(slot, odd);
    }

    let sameRow = this.rows?.meet(rowHash, line, rowHash);
    const repeatedKeys = [...this.keys].flatMap(([slot, sightings]) => {
      hashCell(isUsable(slot) ? cells[slot] : "", hash, 0);
      const met = sightings.meet(hash, line, rowHash);
      if (met?.isSameRow) sameRow ??= met;
      return met === undefined ? [] : { slot, ...met };
    });
    if (sameRow !== undefined) return found.set(WHOLE_ROW, repeatedRow(sameRow.firstLine));
    for (const { slot, firstLine } of repeatedKeys) found.set(slot, this.#repeatedKey(slot, firstLine));
    return found;
  }

  #isHeader(cells: readonly unknown[]): boolean {
    const named = this.#findings.columns.flatMap(({ header }, slot) =>
      header === "" ? [] : [[header, cells[slot]] as const]
    );
    const same = named.filter(([header, cell]) => typeof cell === "string" && areAlike(cell, header));
    return same.length > 0.7 * named.length;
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
