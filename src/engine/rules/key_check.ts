import { expected, Fault, REQUIRED } from "../../core/fault.ts";
import { createIssue } from "../../core/issue.ts";
import { quote } from "../../core/quote.ts";
import { batchCapacity } from "../../reader/batch/batch.ts";
import { ESCAPED, TAKEN } from "../../reader/batch/vector.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { BatchColumn } from "../cells/batch_column.ts";
import type { CellPlan } from "../cells/cell_plan.ts";
import { readCell } from "../cells/read_cell.ts";
import { KeyStore, NO_LINE } from "../keys/key_store.ts";
import type { Key, Parent } from "./keys.ts";
import { keyParser, referenceStore } from "./references.ts";

/** Reads a cell that has passed into its value, where the column gives its text. */
function parsingPlan(plan: CellPlan): CellPlan {
  const { field } = plan;
  return { ...plan, field: { ...field, keepsText: false, steps: [], whenNull: keyParser(field)(field.whenNull) } };
}

const showKey = (parts: readonly unknown[]): string =>
  parts.length === 1 ? quote(parts[0]) : `(${parts.map(quote).join(", ")})`;

const showNames = (names: readonly string[]): string => names.length === 1 ? "value" : showKey(names);

function unknownKey(columns: string[], parent: Parent | undefined): Fault {
  const isNamed = columns.length > 1 && showKey(columns) === showKey(parent?.columns ?? []);
  const place = parent === undefined
    ? "among the references"
    : `in ${isNamed ? "" : `${showKey(parent.columns)} of `}${quote(parent.table)}`;
  return expected("UNKNOWN_KEY", `a ${showNames(columns)} that is ${place}`, {
    context: { columns, ...parent && { parentTable: parent.table, parentColumns: parent.columns } },
    got: (parts) => showKey(parts as unknown[]),
    hint: () => parent?.hint,
  });
}

/** Checks a key on each row whose key cells passed, even if others did not. Its issue stands on its first column. */
export class KeyCheck {
  readonly columns: readonly number[];
  readonly #key: Key;
  readonly #plans: readonly CellPlan[];
  /** Keys compare parsed values, also where the output is the text. */
  readonly #parsing: readonly (CellPlan | undefined)[];
  readonly #store: KeyStore;
  readonly #remembers: boolean;
  readonly #context: { columns: string[] };
  readonly #lineOffset: number;
  readonly #unknown: Fault;
  #hashes: Int32Array | undefined;

  constructor(key: Key, allPlans: readonly CellPlan[], remembers: boolean) {
    const plans = this.#plans = key.columns.map((index) => allPlans[index]!);
    const context = this.#context = { columns: plans.map(({ name }) => name) };
    this.columns = key.columns;
    this.#key = key;
    this.#parsing = plans.map((plan) => plan.field.keepsText ? parsingPlan(plan) : undefined);
    this.#store = (key.parent ?? key.shared)?.keys.store ??
      (key.references ? referenceStore(key.references, plans.map(({ field }) => field)) : new KeyStore());
    this.#lineOffset = key.shared?.lineOffset ?? 0;
    this.#remembers = remembers;
    this.#unknown = unknownKey(context.columns, key.parent);
  }

  /** Rejects the record if it breaks the key. `outcomes` are the cells' values or Faults, by column index. */
  check(record: RawRecord, outcomes: readonly unknown[]): void {
    const { kind, parent } = this.#key;
    const parts: unknown[] = [];
    this.#plans.forEach(({ name, slot }, index) => {
      const value = outcomes[this.columns[index]!];
      const isNull = value === null || value === undefined;
      const parsing = this.#parsing[index];
      if (isNull && kind === "primary") record.reject(REQUIRED, name, slot);
      if (!isNull && !Fault.is(value)) parts.push(parsing === undefined ? value : readCell(parsing, record));
    });
    if (parts.length < this.columns.length) return;
    const { name, slot } = this.#plans[0]!;
    if (kind === "foreign") {
      const line = this.#store.findValues(parts) ?? parent?.keys.salvaged.findValues(parts);
      if (line === undefined) record.reject(this.#unknown.about(parts), name, slot);
    } else if (this.#remembers) {
      const firstLine = this.#store.findValues(parts, this.#lineOffset + record.line);
      if (firstLine !== undefined && kind !== "supplied") record.reject(this.#duplicate(parts, firstLine), name, slot);
    }
  }

  /** Readies the store for the keys of a new batch. */
  prefetch(batchColumns: readonly BatchColumn[], length: number): void {
    const store = this.#store;
    if (!store.isLarge) return;
    const hashes = this.#hashes ??= new Int32Array(batchCapacity(1));
    for (let row = 0; row < length; row++) {
      store.key.length = 0;
      for (const index of this.columns) {
        const { vector, loop } = batchColumns[index]!;
        if (vector.states[row] === TAKEN) loop!.addToKey?.(vector, row, store.key);
      }
      hashes[row] = store.hash();
    }
    store.prefetch(hashes, length);
  }

  /** Does what `check` does for a row of a batch that is without fault. Otherwise it gives false, and changes nothing. */
  passes(batchColumns: readonly BatchColumn[], row: number, line: number): boolean {
    const { key } = this.#store;
    const { kind } = this.#key;
    key.length = 0;
    for (let index = 0; index < this.columns.length; index++) {
      const column = batchColumns[this.columns[index]!]!;
      if (column.vector.states[row]! <= ESCAPED && column.loop!.addToKey?.(column.vector, row, key)) continue;
      const value = column.valueAt(row);
      if (value === null || value === undefined) return kind !== "primary";
      if (Fault.is(value) || this.#parsing[index] !== undefined) return false;
      key.add(value);
    }
    if (kind === "foreign") return this.#store.find() !== undefined;
    return this.#store.find(this.#lineOffset + line) === undefined || kind === "supplied";
  }

  /** Supplies the key of a delimited record with a wrong number of cells, if it opens the record: no shift moves that. */
  salvage(record: RawRecord): void {
    const { shared } = this.#key;
    const width = this.columns.length;
    if (!shared?.isReferenced || record.cellCount <= width || this.#plans.some(({ slot }) => slot >= width)) return;
    const parts = this.#plans.map((plan, index) => readCell(this.#parsing[index] ?? plan, record));
    if (parts.every((part) => part !== null && !Fault.is(part))) shared.keys.salvaged.findValues(parts, NO_LINE);
  }

  #duplicate(parts: readonly unknown[], storedLine: number): Fault {
    const first = this.#key.shared?.keys.placeOf(storedLine) ?? { firstLine: storedLine };
    return new Fault(["DUPLICATE_KEY"], () => {
      const place = `line ${first.firstLine}${first.firstFile === undefined ? "" : ` of ${quote(first.firstFile)}`}`;
      const message = `Expected a unique ${showNames(this.#context.columns)}, got ${
        showKey(parts)
      }: ${place} has it too`;
      return [createIssue("DUPLICATE_KEY", message, { ...this.#context, ...first })];
    }).withMessage(this.#key.message).about(parts[0]);
  }
}
