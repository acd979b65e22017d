// A row of units under the header, such as `;[°C]`.
import { quote } from "../../core/quote.ts";
import type { Notes } from "../notes.ts";
import type { Settings } from "../options.ts";
import { asText, type RawRecord } from "../tokenize/raw_record.ts";
import type { Splitter } from "../tokenize/splitter.ts";
import { formOf, isValue, ROWS_SEEN, usualForms } from "./cell_forms.ts";

const IN_BRACKETS = /^(?:\[.{0,40}\]|\(.{1,40}\))$/;
const SYMBOL =
  /^(?:[%‰°$€£]|°[CFK]|deg(?:rees?)?[ _]?\w{0,5}|UTC|ppm|ppb|dB|psi|min|ft|[kMGhcdmµμun]?(?:[mgsAVWJNKLlth]|Wh|Pa|Hz|bar|mol))$/;

/** A symbol, or several with powers, as in `m/s` and `kg m-3`. */
function isUnit(text: string): boolean {
  if (IN_BRACKETS.test(text)) return !isValue(formOf(text.slice(1, -1)));
  if (text.length > 20 || formOf(text) === "blank") return false;
  return SYMBOL.test(text) ||
    text.split(/[ /·]/).every((part) => SYMBOL.test(part.replace(/(?<=[a-z])(?:\^?-[123]|\^?[23]|[²³])$/, "")));
}

/** A fixed-width line has no cells yet. */
function textsOf(record: RawRecord): string[] {
  return (record.cellCount > 0 ? record.cellTexts() : record.raw().split(/\s+/)).filter((text) => text !== "");
}

/** A lone word such as `m` may as well be a bad value. */
export function holdsOnlyUnits(record: RawRecord): boolean {
  // Most records fail on their first cell, which is much faster to tell.
  if (record.cellCount === 0 || record.cell(0) !== "" && !isUnit(asText(record.cell(0)))) return false;
  const texts = textsOf(record);
  return texts.every(isUnit) && (texts.length > 1 || /\W/.test(texts[0] ?? ""));
}

/** The units in the first of these records, if it holds nothing else and numbers stand below it. */
export function findUnits([first, ...others]: readonly RawRecord[]): string[] | undefined {
  if (first === undefined || first.rejected || !holdsOnlyUnits(first)) return undefined;
  const cells = first.cellTexts();
  const forms = usualForms(others.slice(0, ROWS_SEEN).map((record) => record.cellTexts()), cells.length);
  const headsValues = cells.some((cell, slot) => cell !== "" && forms[slot] === "number");
  return headsValues ? [...new Set(textsOf(first))] : undefined;
}

/** Whether the record is the row of units that the option declares. */
export function isUnitsRow(record: RawRecord, lineAfterHeader: number, unitsRow: Settings["unitsRow"]): boolean {
  // After a blank line, the row of units was that line.
  if (!unitsRow || record.line > lineAfterHeader) return false;
  return unitsRow === true || !record.rejected && textsOf(record).every((text) => unitsRow.includes(text));
}

export const lineAfter = (record: RawRecord): number => record.line + record.raw().split(/\r\n?|\n/).length;

/** The same records, but for the row of units under the first. */
export function withoutUnits(
  splitter: Splitter,
  { ruleLine, unitsRow }: { ruleLine?: number | undefined; unitsRow?: Settings["unitsRow"] },
  notes: Notes,
): Splitter {
  let lineAfterHeader: number | undefined;
  let isPast = false;
  return {
    get allowsBatch(): boolean {
      return splitter.allowsBatch ?? false;
    },
    next(record): ReturnType<Splitter["next"]> {
      const found = splitter.next(record);
      if (found !== true || isPast) return found;
      if (lineAfterHeader === undefined) {
        lineAfterHeader = ruleLine === undefined ? lineAfter(record) : ruleLine + 1;
        return true;
      }
      isPast = true;
      if (!isUnitsRow(record, lineAfterHeader, unitsRow)) return true;
      notes.add("SKIPPED_LINES", `Skipped line ${record.line}, the row of units: ${quote(record.raw())}`);
      return splitter.next(record);
    },
  };
}
