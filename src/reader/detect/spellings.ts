import type { FieldDefinition } from "../../builders/field.ts";
import { bareNumber } from "../../parsers/numbers/signs.ts";
import type { Notes } from "../notes.ts";
import { NO_SLOT, type RawRecord } from "../tokenize/raw_record.ts";
import { detectDateFormats } from "./date_formats.ts";
import { convertsText, guardedSteps } from "./ambiguity_guard.ts";
import { detectNegativeStyle } from "./negative_styles.ts";
import { detectNumberMarks } from "./number_marks.ts";

const NUMBER_TYPES = ["integer", "bigint", "float", "decimal"];

/** A column, and where the sample has its cells. */
export interface Evidence {
  readonly name: string;
  readonly field: FieldDefinition;
  readonly slot: number;
  readonly records: readonly RawRecord[];
}

/** The parts of a column's definition that change to read it as the file spells it. */
export type Spelling = Partial<Pick<FieldDefinition, "type" | "steps">>;

/** For each column, its spelling in this file. */
export function detectSpellings(columns: readonly Evidence[], delimiter: string | undefined, notes: Notes): Spelling[] {
  if (!columns.some(({ slot, records }) => slot !== NO_SLOT && records.length > 0)) return columns.map(() => ({}));
  const types = columns.map((column) => {
    const { type } = column.field;
    return NUMBER_TYPES.includes(type.name) ? detectNegativeStyle(type, column.name, textsOf(column), notes) : type;
  });
  const numbers = types.flatMap((type, index) =>
    type.withMarks ? [textsOf(columns[index]!).map((text) => bareNumber(text, type.params))] : []
  );
  const marks = detectNumberMarks(numbers, delimiter, notes);
  return columns.map((column, index): Spelling => {
    const type = types[index]!;
    if (type.withMarks && marks) return { type: type.withMarks(marks) };
    if (type.withFormats) return { type: detectDateFormats(type, column.name, textsOf(column), notes) };
    if (!convertsText(column.field)) return { type };
    return { steps: guardedSteps(column.field.steps, textsOf(column), numbers, delimiter) };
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
