import { readText } from "../builders/field.ts";
import { Fault } from "../core/fault.ts";
import { canonicalText, kindOf } from "../core/kinds.ts";
import { isPeriodFormat } from "../parsers/dates/format.ts";
import { decimalMarkOf, hasTwoReadings } from "../parsers/numbers/numeral.ts";
import type { ValueType } from "../parsers/value_type.ts";
import type { Column } from "../reader/columns.ts";
import { Unwritable } from "./line_writer.ts";
import type { WriteSettings } from "./options.ts";
import { valueText } from "./value_text.ts";

/** Gives the text that a column reads back as the value. Null is blank. */
export type CellText = (value: unknown) => string;

/** The values that each builder's type can spell. A conversion may have left one of another kind. */
const OWN_KINDS: Record<string, string | undefined> = {
  integer: "number",
  bigint: "bigint",
  float: "number",
  decimal: "Decimal",
  boolean: "boolean",
  date: "Temporal.PlainDate",
  time: "Temporal.PlainTime",
  datetime: "Temporal.ZonedDateTime",
};

export function isNumber(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint" || kindOf(value) === "Decimal";
}

export function nullValuesOf({ field }: Column, settings: WriteSettings): readonly string[] {
  return field.nullValues ?? settings.nullValues?.map((text) => text.trim()) ?? [];
}

export function cellTexts(columns: readonly Column[], settings: WriteSettings): CellText[] {
  // Semicolons, or numbers that stay as someone wrote them, give a reader cause to take `1.250` for 1250.
  const pointMayGroup = (settings.format === "delimited" && settings.delimiter === ";") ||
    columns.some(({ field }) => field.keepsText && field.type.withMarks !== undefined);
  return columns.map((column) => {
    const { type, quoted } = column.field;
    const spell = settings.format === "fixed-width" ? type.spell : portableSpelling(column);
    const ownKind = OWN_KINDS[type.name];
    const padsAmbiguous = pointMayGroup && type.withMarks !== undefined;
    const nullValues = column.field.readsInput ? nullValuesOf(column, settings) : [];
    const isOwn = (value: unknown): boolean => ownKind === undefined || kindOf(value) === ownKind;
    // To a bare step, blank text may be a value.
    const nullText = column.isBareStep ? nullValues[0] ?? "" : "";
    return (value) => {
      if (value === null || value === undefined) return nullText;
      let text = typeof value === "string" ? value : spell && isOwn(value) ? spell(value) : valueText(value);
      if (padsAmbiguous && isNumber(value) && hasTwoReadings(text)) text += "0";
      if (nullValues.length > 0) text = notNullText(text, value, column, nullValues);
      return quoted !== undefined && isInQuotes(text.trim(), quoted) ? quoted + text + quoted : text;
    };
  });
}

function isInQuotes(text: string, quoted: string): boolean {
  return text.length >= 2 && text.startsWith(quoted) && text.endsWith(quoted);
}

/** The spelling that means the same to anyone: ISO dates, and no implied decimals. Declared marks and words stay. */
function portableSpelling(column: Column): ValueType["spell"] {
  const { type } = column.field;
  const formats = type.params.formats as readonly string[] | undefined;
  // ISO text would give a month a day that it never had.
  if (formats !== undefined) return formats.every(isPeriodFormat) ? type.spell : isoSpelling(column);
  if (type.name === "integer" || type.name === "bigint") return undefined;
  if (type.name !== "float" && type.name !== "decimal") return (type.canonical?.() ?? type).spell;
  const mark = decimalMarkOf(type.params);
  return (value) => {
    const plain = canonicalText(value);
    const needsMark = type.params.impliedScale && !plain.includes(".");
    return (needsMark ? plain.replace(/^-?\d+/, "$&.0") : plain).replace(".", mark);
  };
}

/** ISO text, unless the column's own formats would read that as another value. */
function isoSpelling(column: Column): ValueType["spell"] {
  const { type } = column.field;
  const iso = type.canonical!();
  return (value) => {
    const text = iso.spell!(value);
    const back = type.read(text, 0, text.length);
    if (Fault.is(back) || iso.spell!(back) === text) return text;
    const hint = `they read it as ${iso.spell!(back)}, so write with a schema that has no formats`;
    throw new Unwritable(column, "a value whose ISO text the formats do not misread", text, hint);
  };
}

/** The text, or another for the same value where this one means null. */
function notNullText(text: string, value: unknown, column: Column, nullValues: readonly string[]): string {
  const { field } = column;
  const word = text.trim();
  const isDefault = (): boolean => field.whenNull !== null && valueText(field.whenNull) === valueText(value);
  if (word === "" || !nullValues.includes(word) || isDefault()) return text;
  const others = isNumber(value)
    ? nullValues.map((_, index) => text.replace(/\d/, `${"0".repeat(index + 1)}$&`))
    : typeof value === "boolean"
    ? [text.toUpperCase(), text.toLowerCase()]
    : [];
  const other = others.find((other) => !nullValues.includes(other));
  if (other !== undefined) return other;
  throw new Unwritable(column, "a value that does not read as null", text, "take it out of nullValues");
}

/** Whether the column reads this text as the value. It may run the column's own steps. */
export function readsAs(column: Column, text: string, value: unknown): boolean {
  return valueText(readText(column.field, text, 0, text.length)) === valueText(value);
}
