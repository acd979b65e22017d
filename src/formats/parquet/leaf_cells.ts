// hyparquet would give decimals as doubles and timestamps as Dates, which lose digits. So it is not told of those types,
// and their stored values become cells here.
import type { SchemaElement } from "hyparquet";
import { MAX_NUMBER_LENGTH } from "../../parsers/numbers/numeral.ts";
import { TypedCell } from "../../reader/source/typed_cell.ts";
import { dateCell, int96Cells, intervalCell, timeCells, timestampCells, type TimeUnit } from "./time_cells.ts";

/** Makes a cell of a stored value that is not null. */
export type ToCell = (stored: never) => unknown;

const utf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Takes the element's type into its own hands where that is needed, and then removes it from the element. */
export function adoptLeaf(element: SchemaElement): ToCell | undefined {
  const toCell = exactCells(element);
  if (toCell === undefined) {
    return element.type === "INT64" ? integerCell : element.type === "FLOAT" ? floatCell : undefined;
  }
  delete element.logical_type;
  // A type that asks for no conversion. With none at all, an INT96 would still become a Date.
  element.converted_type = "INT_64";
  return toCell;
}

function exactCells(
  { type, converted_type: old, logical_type: logical, scale = 0 }: SchemaElement,
): ToCell | undefined {
  const unit = old?.split("_")[1] as TimeUnit;
  if (logical?.type === "DECIMAL") return decimalCells(logical.scale);
  if (logical?.type === "TIMESTAMP") return timestampCells(logical.unit, logical.isAdjustedToUTC);
  if (logical?.type === "TIME") return timeCells(logical.unit);
  if (logical?.type === "DATE" || old === "DATE") return dateCell;
  if (old === "DECIMAL") return decimalCells(scale);
  if (old?.startsWith("TIMESTAMP_")) return timestampCells(unit, true);
  if (old?.startsWith("TIME_")) return timeCells(unit);
  if (old === "INTERVAL") return intervalCell;
  if (type === "INT96") return int96Cells();
  if (old === "JSON" || old === "ENUM" || logical?.type === "JSON" || logical?.type === "ENUM") return textCell;
  const isBytes = type === "BYTE_ARRAY" || type === "FIXED_LEN_BYTE_ARRAY";
  return isBytes && (old === "BSON" || (old === undefined && logical?.type === undefined)) ? bytesCell : undefined;
}

export function textCell(bytes: Uint8Array): string | TypedCell {
  try {
    return utf8.decode(bytes);
  } catch {
    return new TypedCell("error", new TextDecoder().decode(bytes), "Expected text in UTF-8, got other bytes");
  }
}

/** Older writers store text as plain bytes, so those that are UTF-8 read as text. Others read as Base64. */
function bytesCell(bytes: Uint8Array): TypedCell {
  const text = textCell(bytes);
  if (typeof text === "string") return new TypedCell("bytes", text, bytes);
  return new TypedCell("bytes", btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")), bytes);
}

function integerCell(stored: bigint): number | bigint {
  const value = Number(stored);
  return Number.isSafeInteger(value) ? value : stored;
}

/** The shortest decimal that is this 32-bit float: 0.1, and not 0.10000000149011612. */
function floatCell(stored: number): number {
  if (stored === 0) return stored;
  for (let digits = 6; digits <= 9; digits++) {
    const value = Number(stored.toPrecision(digits));
    if (Math.fround(value) === stored) return value;
  }
  return stored;
}

function decimalCells(scale: number): ToCell {
  if (!(scale >= 0 && scale <= MAX_NUMBER_LENGTH)) throw new Error(`a decimal has the scale ${scale}`);
  const unit = 10 ** scale;
  // The point and the decimals of an amount of money, which are slow to pad cell by cell.
  const fractions = scale >= 1 && scale <= 3
    ? Array.from({ length: unit }, (_, at) => `.${String(unit + at).slice(1)}`)
    : [];
  return (stored: number | bigint | Uint8Array) => {
    const count = typeof stored === "object" ? -1 : Number(stored);
    if (fractions.length > 0 && count >= 0 && count < 2 ** 31) {
      const text = Math.floor(count / unit) + fractions[count % unit]!;
      return new TypedCell("number", text, text);
    }
    const integer = String(typeof stored === "object" ? twosComplement(stored) : stored);
    const sign = integer[0] === "-" ? "-" : "";
    const digits = integer.slice(sign.length).padStart(scale + 1, "0");
    const text = scale === 0 ? integer : `${sign}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
    return new TypedCell("number", text, text);
  };
}

function twosComplement(bytes: Uint8Array): bigint {
  if (bytes.length > MAX_NUMBER_LENGTH) throw new Error(`a decimal has ${bytes.length} bytes`);
  let value = 0n;
  for (const byte of bytes) value = value << 8n | BigInt(byte);
  return BigInt.asIntN(8 * bytes.length, value);
}
