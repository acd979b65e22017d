// A fixed-width line that ends inside a number has lost digits, unless numbers stand on the left of their slots.
import { expected } from "../../core/fault.ts";
import { codePointCount, skipCodePoints } from "../../core/text.ts";
import type { Column } from "../columns.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";

const NUMBER_TYPES = ["integer", "bigint", "float", "decimal"];

/** A column of numbers whose place has an end. */
export interface NumberSlot {
  readonly slot: number;
  readonly start: number;
  readonly end: number;
  /** Rejects a record whose line ends after `start` and before `end`, if its number is cut. */
  readonly rejectIfCut: (record: RawRecord) => void;
}

/** `columns` are by slot. */
export function numberSlots(columns: readonly Column[], sample: readonly RawRecord[]): NumberSlot[] {
  return columns.flatMap(({ name, field: { type, start = 1, end } }, slot) => {
    if (end === undefined || !NUMBER_TYPES.includes(type.name)) return [];
    const cutOff = expected("COLUMN_COUNT", `a number that reaches position ${end}`, {
      context: { width: end, reason: "cutNumber" },
      hint: () => "the line ends inside it, so digits may be missing",
    });
    let isRightAligned: boolean | undefined;
    function rejectIfCut(record: RawRecord): void {
      const cell = record.exactCell(slot) as string;
      if (!/\S$/.test(cell)) return;
      const fillsSlot = type.params.impliedScale ? /^ *[+-]?\d+$/ : /^[+-]?0\d/;
      isRightAligned ??= standsOnTheRight(sample, start, end!);
      if (fillsSlot.test(cell) || (cell[0] === " " && isRightAligned)) record.reject(cutOff, name, slot);
    }
    return [{ slot, start, end, rejectIfCut }];
  });
}

/** Whether most numbers of the sample reach the end of their slot. */
function standsOnTheRight(sample: readonly RawRecord[], start: number, end: number): boolean {
  const cells = sample.map(({ text, start: from, end: to }) =>
    text.slice(skipCodePoints(text, from, to, start - 1), skipCodePoints(text, from, to, end)).trimEnd()
  ).filter((cell) => cell !== "");
  const reaching = cells.filter((cell) => codePointCount(cell) > end - start);
  return reaching.length > 0 && reaching.length >= cells.length / 2;
}
