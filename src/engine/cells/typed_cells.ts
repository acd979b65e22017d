// What a column makes of a cell whose type the file states. The column's number marks, date formats and words for true
// and false say how text is written, so they do not apply to a cell of the column's own type.
import { type FieldDefinition, readText, runSteps } from "../../builders/field.ts";
import { Fault, stated } from "../../core/fault.ts";
import type { Form } from "../../parsers/form.ts";
import { JsonNumber } from "../../parsers/numbers/json_number.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import type { AnyTypedCell } from "../../reader/source/typed_cell.ts";

const NUMBER_TYPES = ["integer", "bigint", "float", "decimal"];
const MIDNIGHT = /^T00:00:00Z?$/;
const DATE_LENGTH = "0000-00-00".length;

/** The Fault of a cell that holds an error, unless the column lists it as null. */
export function errorIn(nullValues: readonly string[] | undefined, cell: AnyTypedCell): Fault | undefined {
  return cell.kind === "error" && !nullValues?.includes(cell.text) ? stated("INVALID_CELL", cell.value) : undefined;
}

/** The value or Fault. A cell of another type than the column's is read by its text, as it would be in a CSV. */
export function readTypedCell(field: FieldDefinition, cell: AnyTypedCell): unknown {
  const { text } = cell;
  if (cell.kind === "number" && isNullNumber(field, cell.value)) return field.whenNull;
  const value = field.nullValues?.includes(text) ? undefined : valueOf(field.type, cell);
  if (value === undefined) return readText(field, text, 0, text.length);
  if (Fault.is(value)) return value.withMessage(field.message).about(text);
  const outcome = runSteps(field, value);
  return field.keepsText && !Fault.is(outcome) ? text : outcome;
}

/** `"-999"` matches the number, however many zeros its format or its scale adds. */
function isNullNumber({ type, nullValues }: FieldDefinition, value: number | string): boolean {
  if (nullValues === undefined || !NUMBER_TYPES.includes(type.name)) return false;
  if (typeof value === "number") return nullValues.includes(String(value));
  const [whole = "", fraction = ""] = value.split(".");
  const length = [...fraction].findLastIndex((digit) => digit !== "0") + 1;
  return nullValues.includes(length === 0 ? whole : `${whole}.${fraction.slice(0, length)}`);
}

/** The numbers among a column's null words. A loop leaves the typed cells that have them. */
export function nullNumbers({ type, nullValues = [] }: FieldDefinition): number[] {
  return NUMBER_TYPES.includes(type.name) ? nullValues.map(Number).filter(Number.isFinite) : [];
}

function valueOf(type: ValueType, cell: AnyTypedCell): unknown {
  const { name } = type;
  switch (cell.kind) {
    case "number":
      // Digits alone are what a schema with an implied scale expects.
      if (!NUMBER_TYPES.includes(name) || (type.params.impliedScale && /^-?\d+$/.test(cell.text))) return undefined;
      return admitNumber(type, cell.value);
    case "percentage":
      if (!NUMBER_TYPES.includes(name)) return undefined;
      return admitNumber(type, type.params.unit === "%" ? cell.text.slice(0, -1) : cell.value);
    case "boolean":
      return name === "boolean" ? type.admit(cell.value) : undefined;
    case "bytes":
      return name === "base64" ? type.admit(cell.value.slice()) : undefined;
    case "date":
      return name === "date" ? readIso(type, cell.text) : name === "datetime" ? readIso(type, cell.value) : undefined;
    case "datetime":
      if (name === "date") {
        return readIso(type, dropsTime(type, cell.text) ? cell.text.slice(0, DATE_LENGTH) : cell.text);
      }
      return name === "datetime" ? readIso(type, cell.text) : undefined;
    case "time":
    case "duration":
      return name === "time" ? readIso(type, cell.text) : name === "duration" ? readIso(type, cell.value) : undefined;
  }
}

function admitNumber(type: ValueType, value: number | string): unknown {
  const needsDigits = typeof value === "string" || (type.name !== "float" && Number.isFinite(value));
  return type.admit(needsDigits ? new JsonNumber(String(value)) : value);
}

/** A date column takes midnight, and any time if its formats have one. */
function dropsTime({ params }: ValueType, datetime: string): boolean {
  return MIDNIGHT.test(datetime.slice(DATE_LENGTH)) || /%[HIT]/.test(String(params.formats));
}

const isoTypes = /* @__PURE__ */ new WeakMap<ValueType, ValueType>();

function isoType(type: ValueType): ValueType {
  if (!isoTypes.has(type)) isoTypes.set(type, type.canonical?.() ?? type);
  return isoTypes.get(type)!;
}

const readIso = (type: ValueType, text: string): unknown => isoType(type).read(text, 0, text.length);

const BOOLEAN_WORDS = [["true", true], ["false", false], ["TRUE", true], ["FALSE", false]] as const;

/** The form in which a loop reads the texts of typed cells, with the results of `readTypedCell`. */
export function typedForm(type: ValueType): Form | undefined {
  const { form } = type;
  if (form === undefined || form.kind === "text") return form;
  if (form.kind === "boolean") return { ...form, words: BOOLEAN_WORDS };
  if (!("notation" in form)) return isoType(type).form;
  const { impliedScale, unit } = form.notation;
  return impliedScale ? undefined : { kind: form.kind, notation: unit === "%" ? { unit } : {} };
}
