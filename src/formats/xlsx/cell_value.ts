// From what a cell stores to what a person sees in it.
import { quote } from "../../core/quote.ts";
import { EXACT_DIGITS } from "../../parsers/numbers/numeral.ts";
import { TypedCell } from "../../reader/source/typed_cell.ts";
import { GENERAL, type NumberFormat } from "./number_format.ts";
import { type DateSystem, isoCell, serialCell } from "./serial_dates.ts";
import type { SharedStrings } from "./shared_strings.ts";

/** What cells refer to. */
export interface Lookups {
  readonly strings: SharedStrings;
  readonly formats: readonly NumberFormat[];
  readonly dateSystem: DateSystem;
}

const TRUE = /* @__PURE__ */ new TypedCell("boolean", "TRUE", true);
const FALSE = /* @__PURE__ */ new TypedCell("boolean", "FALSE", false);

/**
 * The cell for a stored value that is not empty, which comes as a number if it is a few digits. `type` and `style` are
 * the attributes `t` and `s`.
 */
export function cellValue(stored: string | number, type: string, style: number, lookups: Lookups): unknown {
  switch (type) {
    case "n":
      return numberCell(stored, lookups.formats[style] ?? GENERAL, lookups.dateSystem);
    case "s": {
      const text = lookups.strings.at(Number(stored));
      if (text === undefined) throw new Error(`it lacks the shared string ${stored}`);
      return text;
    }
    case "b":
      return stored === 1 || stored === "true" ? TRUE : stored === 0 || stored === "false" ? FALSE : String(stored);
    case "e":
      return errorCell(String(stored));
    case "d":
      return isoCell(String(stored), lookups.formats[style] ?? GENERAL);
    default:
      return String(stored);
  }
}

function errorCell(text: string): TypedCell {
  const message = `Expected a value, got the spreadsheet's error ${
    quote(text)
  }: mend its formula, or list it in nullValues`;
  return new TypedCell("error", text, message);
}

/** A program that writes a formula often leaves it to the spreadsheet to work out. */
export function uncalculatedCell(formula: string): TypedCell {
  const message =
    "Expected a value, got a formula with no stored value: open the workbook in a spreadsheet and save it";
  return new TypedCell("error", `=${formula}`, message);
}

function numberCell(stored: string | number, format: NumberFormat, dateSystem: DateSystem): unknown {
  let value = Number(stored);
  if (!Number.isFinite(value) || (value === 0 && String(stored).trim() === "")) return stored;
  if (format.kind === "percentage") {
    return new TypedCell("percentage", `${padded(rounded(value * 100), format.decimals)}%`, rounded(value));
  }
  if (format.kind !== "number") return serialCell(value, format, dateSystem);
  if (typeof stored === "string" && stored.length > EXACT_DIGITS) {
    // Digits alone are no rounding error, and may be someone's id.
    if (/^-?\d+$/.test(stored)) return new TypedCell("number", masked(stored, format.mask), stored);
    value = rounded(value);
  }
  if (format.mask !== undefined && Number.isSafeInteger(value)) {
    return new TypedCell("number", masked(String(value), format.mask), value);
  }
  return format.decimals === 0 ? value : new TypedCell("number", padded(value, format.decimals), value);
}

/** A spreadsheet stores 17 digits and shows 15, which hides the errors of binary arithmetic. */
const rounded = (value: number): number => Number(value.toPrecision(EXACT_DIGITS));

/** With at least so many decimals. It never rounds, since the digits that a format hides still count in sums. */
function padded(value: number, decimals: number): string {
  const text = String(value);
  if (decimals === 0 || text.includes("e")) return text;
  const point = text.indexOf(".");
  return point < 0 ? `${text}.${"0".repeat(decimals)}` : text.padEnd(point + 1 + decimals, "0");
}

/** Digits beyond the mask's go where its first stands. */
function masked(integer: string, mask: readonly string[] | undefined): string {
  if (mask === undefined) return integer;
  if (integer[0] === "-") return `-${masked(integer.slice(1), mask)}`;
  const digits = integer.padStart(mask.length - 1, "0");
  const surplus = digits.length - (mask.length - 1);
  let text = mask[0] + digits.slice(0, surplus);
  for (let index = 1; index < mask.length; index++) text += digits[surplus + index - 1]! + mask[index];
  return text;
}
