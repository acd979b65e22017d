import type { FieldDefinition } from "../../builders/field.ts";
import { withoutUnit } from "../../parsers/numbers/numeral.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import type { Notes } from "../notes.ts";
import { detectDateFormats } from "./date_formats.ts";
import { detectNumberMarks } from "./number_marks.ts";

/** A column, and its cells in the sample. */
export interface Evidence {
  readonly name: string;
  readonly field: FieldDefinition;
  readonly cells: () => unknown[];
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
    return textsOf(column).map((text) => withoutUnit(text, column.field.type.params.unit as string | undefined));
  });
  const hasSample = columns.some(({ cells }) => cells().length > 0);
  const marks = hasSample ? detectNumberMarks(numbers, delimiter, notes) : undefined;
  return columns.map((column) => {
    const { type } = column.field;
    if (type.withMarks) return marks && { type: type.withMarks(marks), key: JSON.stringify(marks) };
    return type.withFormats && detectDateFormats(type, column.name, textsOf(column), notes);
  });
}

function textsOf({ field: { quoted, nullValues }, cells }: Evidence): string[] {
  return cells().filter((cell) => typeof cell === "string")
    .map((text) =>
      quoted && text.length > 1 && text[0] === quoted && text.at(-1) === quoted ? text.slice(1, -1).trim() : text
    )
    .filter((text) => text !== "" && !nullValues?.includes(text));
}
