import type { FieldDefinition } from "../../builders/field.ts";
import { withoutUnit } from "../../parsers/numbers/numeral.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import type { Notes } from "../notes.ts";
import { NO_SLOT, type RawRecord } from "../tokenize/raw_record.ts";
import { detectDateFormats } from "./date_formats.ts";
import { detectNumberMarks } from "./number_marks.ts";

/** A column, and where the sample has its cells. */
export interface Evidence {
  readonly name: string;
  readonly field: FieldDefinition;
  readonly slot: number;
  readonly records: readonly RawRecord[];
}

/** A type that reads a column as the file spells it. Equal keys mean equal spellings. */
export interface Spelling {
  readonly type: ValueType;
  readonly key: string;
}

/** For each column, its spelling in this file, or undefined where its own type stands. */
export function detectSpellings(
  columns: readonly Evidence[],
  delimiter: string | undefined,
  notes: Notes,
): (Spelling | undefined)[] {
  const numbers = columns.filter(({ field }) => field.type.withMarks).map((column) => {
    const unit = column.field.type.params.unit as string | undefined;
    return unit === undefined ? textsOf(column) : textsOf(column).map((text) => withoutUnit(text, unit));
  });
  const hasSample = columns.some(({ slot, records }) => slot !== NO_SLOT && records.length > 0);
  const marks = hasSample ? detectNumberMarks(numbers, delimiter, notes) : undefined;
  return columns.map((column) => {
    const { type } = column.field;
    if (type.withMarks) return marks && { type: type.withMarks(marks), key: JSON.stringify(marks) };
    return type.withFormats && detectDateFormats(type, column.name, textsOf(column), notes);
  });
}

function textsOf({ field: { quoted, nullValues }, slot, records }: Evidence): string[] {
  if (slot === NO_SLOT) return [];
  const texts = records.map((record) => {
    const cell = record.cell(slot);
    if (typeof cell !== "string") return "";
    const isQuoted = quoted && cell.length > 1 && cell[0] === quoted && cell.at(-1) === quoted;
    const text = isQuoted ? cell.slice(1, -1).trim() : cell;
    return nullValues?.includes(text) ? "" : text;
  });
  return texts.includes("") ? texts.filter((text) => text !== "") : texts;
}
