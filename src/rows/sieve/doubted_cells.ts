import { readText } from "../../builders/field.ts";
import { Fault } from "../../core/fault.ts";
import type { CellPlan } from "../cells/cell_plan.ts";
import { textDecoder } from "../decode/text_decoder.ts";
import { UNITS_BY_BYTE } from "../records/line_cursor.ts";
import type { Rejection } from "../records/raw_record.ts";
import type { Mesh } from "./mesh.ts";

/** Gathers the cells that are not sure in records that are, so that one decoding serves them all. */
export class DoubtedCells {
  readonly #mesh: Mesh;
  readonly #decoder = textDecoder("utf-8");
  readonly #plansBySlot: CellPlan[][] = [];
  readonly #bytes: Uint8Array;
  #length = 0;
  #units = 0;
  #count = 0;
  /** For each cell: its slot, any number that tells its record from the one before, and its end in the text. */
  readonly #slots: number[] = [];
  readonly #records: number[] = [];
  readonly #ends: number[] = [];

  constructor(mesh: Mesh, blockLength: number) {
    this.#mesh = mesh;
    this.#bytes = new Uint8Array(blockLength);
    for (const plan of mesh.plans) (this.#plansBySlot[plan.slot] ??= []).push(plan);
  }

  add(bytes: Uint8Array, end: number, slot: number, record: number): void {
    const own = this.#bytes;
    let length = this.#length;
    let units = this.#units;
    for (let at = this.#mesh.cellStart(bytes, end, slot); at < end; at++) {
      units += UNITS_BY_BYTE[own[length++] = bytes[at]!]!;
    }
    this.#length = length;
    this.#slots[this.#count] = slot;
    this.#records[this.#count] = record;
    this.#ends[this.#count++] = this.#units = units;
  }

  /** Reads the cells, hands over the rejections of each record that has any, and gives their number. */
  judge(reject: (rejections: readonly Rejection[]) => void): number {
    const count = this.#count;
    if (count === 0) return 0;
    const text = this.#decoder.decode(this.#bytes.subarray(0, this.#length));
    let rejections: Rejection[] | undefined;
    for (let index = 0, start = 0; index < count; start = this.#ends[index++]!) {
      const plans = this.#plansBySlot[this.#slots[index]!]!;
      for (let at = 0; at < plans.length; at++) {
        const { field, name, slot } = plans[at]!;
        const fault = readText(field, text, start, this.#ends[index]!);
        if (!Fault.is(fault)) continue;
        if (rejections === undefined) rejections = [{ fault, column: name, slot }];
        else rejections.push({ fault, column: name, slot });
      }
      if (rejections === undefined || (index + 1 < count && this.#records[index + 1] === this.#records[index])) {
        continue;
      }
      reject(rejections.length > 1 ? this.#inColumnOrder(rejections) : rejections);
      rejections = undefined;
    }
    this.#length = this.#units = this.#count = 0;
    return count;
  }

  /** Counts that tie stand in the order in which they began. */
  #inColumnOrder(rejections: Rejection[]): Rejection[] {
    const indexOf = ({ column }: Rejection): number => this.#mesh.plans.findIndex(({ name }) => name === column);
    return rejections.sort((a, b) => indexOf(a) - indexOf(b));
  }
}
