import { readText } from "../../builders/field.ts";
import { Fault } from "../../core/fault.ts";
import type { CellPlan } from "../cells/cell_plan.ts";
import type { Rejection } from "../records/raw_record.ts";
import type { Mark } from "./trace.ts";

/** Reads the doubted cells among the marks of one record. */
export function rejectionsAmong(marks: readonly Mark[], bytes: Uint8Array, plans: readonly CellPlan[]): Rejection[] {
  const rejections: Rejection[] = [];
  for (const { at, turn: { doubted } } of marks) {
    if (doubted === undefined) continue;
    const end = doubted.end(bytes, at);
    const text = asciiText(bytes, doubted.start(bytes, end), end);
    for (const { field, name, slot } of doubted.plans) {
      const outcome = readText(field, text, 0, text.length);
      if (Fault.is(outcome)) rejections.push({ fault: outcome, column: name, slot });
    }
  }
  if (rejections.length < 2) return rejections;
  // As in a row that is read, they are in the order of the columns.
  return plans.flatMap(({ name }) => rejections.filter(({ column }) => column === name));
}

function asciiText(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]!);
  return text;
}
