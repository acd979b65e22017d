import type { Column } from "../columns.ts";
import type { ReadOptions, Settings } from "../options.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import type { Syntax } from "../tokenize/splitter.ts";

export const DELIMITERS: readonly string[] = [",", ";", "\t", "|"];

/** What detection needs to know of a schema. */
export interface SchemaOutline {
  /** Evidence for detection, where one list of columns describes every record. */
  readonly columns: readonly Column[] | undefined;
  readonly defaultFormat: Settings["format"];
  /** Whether a delimited file has a header, unless the options say. */
  readonly expectsHeader: boolean;
  /** Where a schema is being inferred: takes the options that are never assumed otherwise, if the file leaves no doubt. */
  readonly inferred?: ReadOptions;
  /** Where there are no columns: tells from the first lines whether the file is fixed-width. */
  readonly findFixedStart?: (lines: readonly RawRecord[], settings: Settings) => FixedStart | undefined;
}

/** Where a fixed-width table begins. */
export interface FixedStart {
  readonly line: number | undefined;
  readonly hasHeader: boolean;
}

/** How a file's records are found, and the first of them. */
export interface Structure {
  readonly syntax: Syntax;
  readonly hasHeader: boolean;
  /** The line of a Markdown table's rule, which is no row. */
  readonly ruleLine?: number | undefined;
  /** As declared, or inferred. */
  readonly unitsRow?: Settings["unitsRow"];
  /** Data records only. */
  readonly sample: readonly RawRecord[];
}

/** The first records of the sample, as they would be with this delimiter. */
export type Split = (delimiter: string, limit: number) => RawRecord[];

/** Where a table begins. */
export interface TableStart {
  readonly delimiter: string;
  /** Undefined if nothing stands above it. */
  readonly line: number | undefined;
}

/** The structure when nothing is detected. */
export function declaredStructure(
  plan: SchemaOutline,
  settings: Settings,
  jsonShape?: "json-lines" | "json-array",
): Structure {
  const { delimiter = ",", quote, escape, dump, excelText, recordPath, comment, maxRecordLength } = settings;
  const firstLine = (settings.skipLines ?? 0) + 1;
  const format = settings.format ?? plan.defaultFormat ?? (jsonShape === undefined ? "delimited" : "json");
  const shape = format === "json" ? jsonShape ?? "json-lines" : format;
  return {
    syntax: {
      shape,
      delimiter,
      quote,
      escape,
      dump,
      excelText,
      recordPath,
      comment,
      fenced: false,
      firstLine,
      maxRecordLength,
    },
    unitsRow: settings.unitsRow,
    hasHeader: format !== "json" && (settings.header ?? (format === "delimited" && plan.expectsHeader)),
    sample: [],
  };
}
