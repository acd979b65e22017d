import { type FieldDefinition, runSteps } from "../../builders/field.ts";
import { Fault } from "../../core/fault.ts";
import type { Form } from "../../parsers/form.ts";
import type { Batch } from "../../reader/batch/batch.ts";
import { ESCAPED, NULL, TAKEN, UNREAD, Vector } from "../../reader/batch/vector.ts";
import { NO_SLOT, type RawRecord } from "../../reader/tokenize/raw_record.ts";
import { checkLoop } from "../loops/checks.ts";
import { loopFor } from "../loops/loop_for.ts";
import { leaveEscaped, readNulls, TEXT_LOOP } from "../loops/text.ts";
import type { CheckLoop, TypeLoop } from "../loops/type_loop.ts";
import { hasOwnBytes, WordTable } from "../loops/word_table.ts";
import type { CellPlan } from "./cell_plan.ts";
import { readCell } from "./read_cell.ts";
import { nullNumbers, typedForm } from "./typed_cells.ts";

/** One column of a table, in the batch at hand. Loops read what they can of it, and `readCell` the rest. */
export class BatchColumn {
  readonly plan: CellPlan;
  readonly vector: Vector;
  readonly loop: TypeLoop | undefined;
  /** How the vector's bytes are written. For a workbook's typed cells, that is not the type's own form. */
  readonly form: Form | undefined;
  /** The value of a cell that is `TAKEN` or `ESCAPED`. */
  readonly takenValue: (row: number) => unknown;
  /** The value of a cell that is `NULL`. */
  readonly nullValue: unknown;
  /** The value or Fault of the `UNREAD` cell in the row at hand. */
  outcome: unknown;

  readonly #batch: Batch;
  readonly #nullWords: WordTable | undefined;
  readonly #nullNumbers: readonly number[];
  readonly #checks: CheckLoop[] = [];
  /** The field with only the steps that no loop has, if there are any. They run row by row, as callbacks must. */
  readonly #rest: FieldDefinition | undefined;
  /** Any cell passes, and nobody looks at it. */
  readonly #isIdle: boolean;

  /** Without `isUsed`, only the cells' verdicts matter. */
  constructor(plan: CellPlan, batch: Batch, pending: Uint8Array, isUsed: boolean) {
    const { field, declaredSteps, isBareStep, slot } = this.plan = plan;
    const { type, steps, whenNull, nullValues = [] } = field;
    const hasLoop = !isBareStep && !field.keepsText && field.quoted === undefined && nullValues.every(hasOwnBytes);
    const form = this.form = batch.holdsTypedCells?.(slot) ? typedForm(type) : type.form;
    this.#nullNumbers = batch.holdsTypedCells?.(slot) ? nullNumbers(field) : [];
    const needsValues = isUsed || steps.length > 0 || this.#nullNumbers.length > 0;
    const loop = this.loop = hasLoop ? loopFor({ ...type, form }, needsValues) : undefined;
    const vector = this.vector = new Vector(batch.block, pending);
    this.#batch = batch;
    this.takenValue = loop?.values(vector) ?? (() => undefined);
    this.nullValue = Fault.is(whenNull) ? null : whenNull;
    this.#nullWords = nullValues.length > 0 ? new WordTable(nullValues) : undefined;
    vector.takesNull = !Fault.is(whenNull);
    vector.trims = field.trim;
    // JSON's `1.50` is null where "1.5" is listed, and its `true` never is.
    vector.literal = nullValues.some((word) => /^(?:-?\d|true$|false$)/.test(word)) ? undefined : loop?.literal;
    vector.states.fill(slot === NO_SLOT ? NULL : UNREAD);

    for (const step of declaredSteps) {
      const check = loop && checkLoop(step, loop, this.takenValue);
      if (check === undefined) break;
      this.#checks.push(check);
      const { words } = check;
      // The allowed text itself is at hand, so none need be cut from the block.
      if (words !== undefined) this.takenValue = (row) => words[vector.numbers[row]! | 0];
    }
    this.#rest = this.#checks.length < steps.length ? { ...field, steps: steps.slice(this.#checks.length) } : undefined;
    const takesAll = loop === TEXT_LOOP && steps.length === 0 && vector.takesNull && batch.holdsOnlyText;
    this.#isIdle = slot === NO_SLOT || (takesAll && !isUsed);
    if (this.#isIdle) vector.states.fill(NULL);
  }

  /** Runs the loops on a new batch. */
  scan(): void {
    const { vector, loop } = this;
    if (this.#isIdle) return;
    if (loop === undefined || this.#rest !== undefined) vector.pending.fill(1);
    if (loop === undefined) return;
    this.#batch.cut(this.plan.slot, vector);
    if (loop !== TEXT_LOOP || this.#nullWords !== undefined) leaveEscaped(vector);
    if (this.#nullWords !== undefined) readNulls(vector, this.#nullWords);
    loop.read(vector);
    for (const number of this.#nullNumbers) leaveNumber(vector, number);
    for (const check of this.#checks) check(vector);
  }

  /** Does what the loops have left of a cell, and gives its Fault if it has one. `load` gives the row's record. */
  finish(row: number, load: () => RawRecord): Fault | undefined {
    const state = this.vector.states[row];
    if (state === UNREAD) this.outcome = readCell(this.plan, load());
    else if (state !== NULL && this.#rest !== undefined) this.replace(row, runSteps(this.#rest, this.takenValue(row)));
    else return undefined;
    return Fault.is(this.outcome) ? this.outcome : undefined;
  }

  /** Gives the cell of the row at hand another value. */
  replace(row: number, outcome: unknown): void {
    this.outcome = outcome;
    this.vector.states[row] = UNREAD;
  }

  /** The cell's value or Fault. A pending row must be the one at hand. */
  valueAt(row: number): unknown {
    const state = this.vector.states[row]!;
    return state <= ESCAPED ? this.takenValue(row) : state === NULL ? this.nullValue : this.outcome;
  }
}

function leaveNumber(vector: Vector, number: number): void {
  const { length, states, numbers } = vector;
  for (let row = 0; row < length; row++) if (numbers[row] === number && states[row] === TAKEN) vector.leave(row);
}
