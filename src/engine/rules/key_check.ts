import { expected, Fault, REQUIRED } from "../../core/fault.ts";
import { createIssue } from "../../core/issue.ts";
import { quote } from "../../core/quote.ts";
import { ESCAPED } from "../../reader/batch/vector.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { BatchColumn } from "../cells/batch_column.ts";
import type { CellPlan } from "../cells/cell_plan.ts";
import { readCell } from "../cells/read_cell.ts";
import { KeyStore } from "../keys/key_store.ts";
import type { Key } from "./keys.ts";
import { keyParser, referenceStore } from "./references.ts";

/** Reads a cell that has passed into its value, where the column gives its text. */
function parsingPlan(plan: CellPlan): CellPlan {
  const { field } = plan;
  return { ...plan, field: { ...field, keepsText: false, steps: [], whenNull: keyParser(field)(field.whenNull) } };
}

const showKey = (parts: readonly unknown[]): string =>
  parts.length === 1 ? quote(parts[0]) : `(${parts.map(quote).join(", ")})`;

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
  readonly #subject: string;
  readonly #unknown: Fault;

  constructor(key: Key, allPlans: readonly CellPlan[], remembers: boolean) {
    const plans = this.#plans = key.columns.map((index) => allPlans[index]!);
    const context = this.#context = { columns: plans.map(({ name }) => name) };
    this.columns = key.columns;
    this.#key = key;
    this.#parsing = plans.map((plan) => plan.field.keepsText ? parsingPlan(plan) : undefined);
    this.#store = key.references ? referenceStore(key.references, plans.map(({ field }) => field)) : new KeyStore();
    this.#remembers = remembers;
    this.#subject = plans.length === 1 ? "value" : `(${context.columns.map(quote).join(", ")})`;
    this.#unknown = expected("UNKNOWN_KEY", `a ${this.#subject} that is among the references`, {
      context,
      got: (parts) => showKey(parts as unknown[]),
    });
  }

  /** Rejects the record if it breaks the key. `outcomes` are the cells' values or Faults, by column index. */
  check(record: RawRecord, outcomes: readonly unknown[]): void {
    const { kind } = this.#key;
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
      if (this.#store.findValues(parts) === undefined) record.reject(this.#unknown.about(parts), name, slot);
    } else if (this.#remembers) {
      const firstLine = this.#store.findValues(parts, record.line);
      if (firstLine !== undefined) record.reject(this.#duplicate(parts, firstLine), name, slot);
    }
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
    return kind === "foreign" ? this.#store.find() !== undefined : this.#store.find(line) === undefined;
  }

  #duplicate(parts: readonly unknown[], firstLine: number): Fault {
    return new Fault(["DUPLICATE_KEY"], () => {
      const message = `Expected a unique ${this.#subject}, got ${showKey(parts)}: line ${firstLine} has it too`;
      return [createIssue("DUPLICATE_KEY", message, { ...this.#context, firstLine })];
    }).withMessage(this.#key.message).about(parts[0]);
  }
}
