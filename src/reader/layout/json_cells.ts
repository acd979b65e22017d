import { readJsonMembers } from "../tokenize/json_members.ts";
import { MALFORMED, readJsonValue, standsAt } from "../tokenize/json_values.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import type { NamedCells } from "./named_cells.ts";

/** Everything about an object's text but its values. */
export interface JsonShape {
  /** The text before each value, and after the last one. */
  readonly gaps: readonly string[];
  readonly slots: readonly number[];
  readonly unfilled: readonly number[];
}

const MOST_SHAPES = 8;

/**
 * Cuts JSON objects into cells. A file has few shapes, and an object of a known shape needs no key looked up. They are
 * kept in `shapes`, with the one in use first.
 */
export function jsonCells(named: NamedCells, spareSlot: number, shapes: JsonShape[]): (record: RawRecord) => void {
  function readAnyShape(record: RawRecord): void {
    const members = readJsonMembers(record);
    const placement = members && named.place(record, members.keys);
    if (members === undefined || placement === undefined) return;
    const { targets, unfilled } = placement;
    for (const slot of unfilled) record.setValue(slot, undefined);
    targets.forEach((slots, position) => slots.forEach((slot) => record.copyCell(slot, members.cells, position)));
    named.reachNested(record, placement);
    if (placement.nested.length > 0 || targets.some((slots) => slots.length > 1)) return;
    // A copy, since a slice of a chunk keeps the whole chunk alive.
    const gaps = structuredClone(members.gaps);
    shapes.unshift({ gaps, slots: targets.map((slots) => slots[0] ?? spareSlot), unfilled });
    shapes.length = Math.min(shapes.length, MOST_SHAPES);
  }

  return (record) => {
    for (let index = 0; index < shapes.length; index++) {
      if (!readShape(record, shapes[index]!)) continue;
      if (index > 0) [shapes[0], shapes[index]] = [shapes[index]!, shapes[0]!];
      return;
    }
    readAnyShape(record);
  };
}

function readShape(record: RawRecord, { gaps, slots, unfilled }: JsonShape): boolean {
  const { text, end } = record;
  let at = record.start;
  for (let index = 0; index < slots.length; index++) {
    const gap = gaps[index]!;
    if (!standsAt(text, at, end, gap)) return false;
    at = readJsonValue(record, slots[index]!, at + gap.length);
    if (at === MALFORMED) return false;
  }
  const closing = gaps[slots.length]!;
  if (at + closing.length !== end || !standsAt(text, at, end, closing)) return false;
  for (let index = 0; index < unfilled.length; index++) record.setValue(unfilled[index]!, undefined);
  return true;
}
