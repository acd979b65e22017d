// What few files have: a wrapped array, a database's escapes, Excel's text formulas, units, empty text beside null.
import type { Fault } from "../../core/fault.ts";
import { quote } from "../../core/quote.ts";
import { readingColumns } from "../columns.ts";
import { tellsEmptyFromNull } from "../layout/empty_text.ts";
import type { Notes } from "../notes.ts";
import { DUMP_DEFAULTS, type ReadOptions, type Settings } from "../options.ts";
import { findExcelText } from "../tokenize/excel_text.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import type { Syntax } from "../tokenize/splitter.ts";
import { findDump, hasDumpNulls } from "./dump.ts";
import { type JsonStart, jsonStartOf } from "./json_shape.ts";
import type { Sample } from "./sample.ts";
import type { SchemaOutline, Structure } from "./structure.ts";
import { findUnits, isUnitsRow, lineAfter } from "./units.ts";
import { findRecordPath, wrapperFault } from "./wrapped_array.ts";

const isOneRun = (text: string): boolean => /\d{4}/.test(text) && !/[\r\n,;\t|]/.test(text.trimEnd());

/** Whether the sample is JSON, and the settings with what must be known before it is split. */
export function dialectOf(
  sample: Sample,
  lines: readonly string[],
  plan: SchemaOutline,
  settings: Settings,
  notes: Notes,
): { settings: Settings; json: JsonStart | undefined } | Fault {
  const json = jsonStartOf(sample, lines, settings);
  const format = settings.format ?? plan.defaultFormat ?? (json ? "json" : "delimited");
  if (!settings.detect || typeof sample.input !== "string") return { settings, json };
  if (format === "delimited") {
    if (plan.inferred && settings.recordLength === undefined && isOneRun(sample.input)) {
      notes.add(
        "RECORD_LENGTH",
        "The file has no line ends or delimiters: set recordLength if its records have one length",
      );
    }
    return { settings: { ...settings, ...cellOptions(sample.input, plan.inferred, settings, notes) }, json };
  }
  const object = format === "json" ? json?.loneObject : undefined;
  if (object === undefined) return { settings, json };
  if (plan.columns !== undefined) return wrapperFault(object, readingColumns(plan.columns)) ?? { settings, json };
  const recordPath = plan.inferred && findRecordPath(object);
  if (recordPath === undefined) return { settings, json };
  plan.inferred!.recordPath = recordPath;
  notes.add("RECORD_PATH", `Read the array under ${quote(recordPath)} as the rows`);
  return dialectOf(sample, lines, plan, { ...settings, recordPath }, notes);
}

function cellOptions(
  text: string,
  inferred: ReadOptions | undefined,
  settings: Settings,
  notes: Notes,
): Partial<Settings> {
  if (hasDumpNulls(text, settings)) {
    const dump = inferred && findDump(text, settings);
    if (dump !== undefined) {
      Object.assign(inferred!, dump);
      notes.add("DUMP", "Read as a database's dump, in which \\N is null and a backslash begins an escape");
      return { ...DUMP_DEFAULTS, ...dump };
    }
    if (inferred === undefined) {
      notes.add("DUMP", "The file has \\N for cells, as a database's dump has: set dump: true if it is one");
    }
  }
  const example = settings.excelText === undefined ? findExcelText(text) : undefined;
  if (example === undefined) return {};
  if (inferred !== undefined) inferred.excelText = true;
  notes.add("EXCEL_TEXT", `Read cells such as ${quote(example)} as the text between their quotes`);
  return { excelText: true };
}

/** The sample's data records, which follow so many of a header, and the row of units that they do not include. */
export function rowsOf(
  records: readonly RawRecord[],
  headerLength: number,
  syntax: Syntax,
  inferred: ReadOptions | undefined,
  settings: Settings,
): Pick<Structure, "sample" | "unitsRow"> {
  const [header, rows] = [records[headerLength - 1], records.slice(headerLength)];
  const unitsRow = settings.unitsRow ?? (inferred && header && findUnits(rows));
  const hasUnits = header !== undefined && rows.length > 0 && isUnitsRow(rows[0]!, lineAfter(header), unitsRow);
  const sample = hasUnits ? rows.slice(1) : rows;
  if (inferred !== undefined) {
    if (hasUnits) inferred.unitsRow = unitsRow;
    if (settings.keepEmptyText === undefined && tellsEmptyFromNull(sample, syntax)) inferred.keepEmptyText = true;
  }
  return { sample, unitsRow };
}
