import { readText } from "../../builders/field.ts";
import { Fault } from "../../core/fault.ts";
import type { CellPlan } from "../cells/cell_plan.ts";
import { textDecoder } from "../decode/text_decoder.ts";
import type { Rejection } from "../records/raw_record.ts";
import { Languages } from "./languages.ts";
import type { Mesh } from "./mesh.ts";
import { type SureFault, sureFaults } from "./sure_faults.ts";

/** A column that reads a slot, and its place in the schema. */
interface Reader {
  readonly plan: CellPlan;
  readonly order: number;
  sureFault: SureFault | undefined;
  /** Faults repeat. */
  last: OrderedRejection | undefined;
}

interface OrderedRejection extends Rejection {
  readonly order: number;
}

/** Judges the cells that are not sure, in records that are. */
export class DoubtedCells {
  /** How many cells had to be read. */
  reads = 0;

  readonly #mesh: Mesh;
  readonly #reject: (rejections: readonly Rejection[]) => void;
  readonly #decoder = textDecoder("utf-8");
  readonly #languages = new Languages();
  readonly #readersBySlot: Reader[][] = [];
  readonly #rejections: OrderedRejection[] = [];

  constructor(mesh: Mesh, reject: (rejections: readonly Rejection[]) => void) {
    this.#mesh = mesh;
    this.#reject = reject;
    mesh.plans.forEach((plan, order) =>
      (this.#readersBySlot[plan.slot] ??= []).push({ plan, order, sureFault: undefined, last: undefined })
    );
  }

  /** Takes the cell that ends at `end`. */
  judge(bytes: Uint8Array, end: number, slot: number): void {
    const start = this.#mesh.cellStart(bytes, end, slot);
    const readers = this.#readersBySlot[slot]!;
    for (let index = 0; index < readers.length; index++) {
      const reader = readers[index]!;
      const { plan, order } = reader;
      reader.sureFault ??= sureFaults(this.#languages, plan.field);
      const fault = reader.sureFault(bytes, start, end) ?? this.#read(plan, bytes.subarray(start, end));
      if (fault === undefined) continue;
      if (reader.last?.fault !== fault) reader.last = { fault, column: plan.name, slot, order };
      this.#rejections.push(reader.last);
    }
  }

  /** Rejects the record, if any cell since the last call failed. */
  endRecord(): void {
    const rejections = this.#rejections;
    if (rejections.length === 0) return;
    // Counts that tie stand in the order in which they began.
    if (rejections.length > 1) rejections.sort((a, b) => a.order - b.order);
    this.#reject(rejections);
    while (rejections.length > 0) rejections.pop();
  }

  #read({ field }: CellPlan, bytes: Uint8Array): Fault | undefined {
    this.reads++;
    const text = this.#decoder.decode(bytes);
    const outcome = readText(field, text, 0, text.length);
    return Fault.is(outcome) ? outcome : undefined;
  }
}
