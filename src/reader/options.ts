import { demand, demandCount, demandKnownOptions, demandTexts } from "../core/options.ts";
import type { WordingOptions } from "../core/wording.ts";
import { demandYearStart } from "../parsers/dates/options.ts";
import { NEGATIVE_STYLES, type NegativeStyle } from "../parsers/numbers/signs.ts";
import type { RowIssue } from "./row_issue.ts";
import { textDecoder } from "./text_decoder.ts";

/** How far a reading has come. */
export interface Progress {
  /** How much of the source has been read, before any unpacking. Text counts in characters. */
  bytes: number;
  /** The size of the source, where it is known. */
  totalBytes: number | undefined;
  /** How many data rows have been read. */
  rows: number;
}

/** How to read a file. What is declared is enforced; what is left out is detected, and the report says so. */
export interface ReadOptions extends WordingOptions<RowIssue> {
  /** `"json"` is JSON Lines or one array. Defaults to fixed-width where columns have `start`; else it is detected. */
  format?: "delimited" | "fixed-width" | "json" | undefined;
  /** What stands between cells, of any length. */
  delimiter?: string | undefined;
  /** The character around quoted cells, or `false` for no quoting. Defaults to `"`. */
  quote?: string | false | undefined;
  /** The character that makes a quote, a delimiter or a line end plain text. By default, a quote is doubled. */
  escape?: string | undefined;
  /**
   * Reads the text that PostgreSQL's COPY and MySQL's dumps write: `\N` is null, and `\n`, `\t` and `\\` are what they
   * stand for. Unless declared otherwise, that means tabs, no quotes, no header and `keepEmptyText`.
   */
  dump?: boolean | undefined;
  /** Reads `="0012"`, as exports for Excel write it, as `0012`. By default, that is done if the sample has such a cell. */
  excelText?: boolean | undefined;
  /** The key of the array that holds the records of a JSON file: `"data"`, or `"result.items"`. */
  recordPath?: string | undefined;
  /** How long each record is, in a fixed-width file without line ends. Each then counts as a line. */
  recordLength?: number | undefined;
  /** Lines that begin with this are skipped. */
  comment?: string | undefined;
  /** A label that `TextDecoder` knows. */
  encoding?: string | undefined;
  /** How many lines to skip at the top. */
  skipLines?: number | undefined;
  /** How many lines to skip at the end. Blank ones do not count. */
  footerLines?: number | undefined;
  /** How the footer begins, with any number standing for any other. None of `footerLines` above that is skipped. */
  footerStart?: string | undefined;
  /** Skips the row under the header. With a list of units, it does so only if that row holds nothing else. */
  unitsRow?: boolean | readonly string[] | undefined;
  /** Defaults to true for delimited files and false for fixed-width ones. Without a header, cells map by position. */
  header?: boolean | undefined;
  /** What to do with columns that the schema does not name. By default they are ignored, with a note. */
  extraColumns?: "ignore" | "reject" | undefined;
  /** What to do with a row that ends early. By default it is rejected when delimited and padded when fixed-width. */
  shortRows?: "reject" | "pad" | undefined;
  /** What to do with a row that has more cells than the header. By default it is rejected, unless fixed-width. */
  longRows?: "reject" | "truncate" | undefined;
  /** What `start` and `end` count. Defaults to characters (code points). */
  widthUnit?: "characters" | "bytes" | undefined;
  /** Texts that mean null, for columns that have no list of their own. */
  nullValues?: readonly string[] | undefined;
  /** In columns of text, `""` is empty text. Only a cell with nothing in it, or JSON's `null`, is null. */
  keepEmptyText?: boolean | undefined;
  /** How negative numbers are marked, for columns that do not say. Only a column can declare `"overpunch"`. */
  negative?: Exclude<NegativeStyle, "overpunch"> | undefined;
  /** The first of the hundred years that `%y` covers, for columns that do not say. Defaults to 1969. */
  twoDigitYearStart?: number | undefined;
  /** How many rejected rows to tolerate. One more ends the run with `TOO_MANY_ERRORS`. */
  stopOnError?: number | undefined;
  /** How many issues the report keeps. Defaults to 1,000; the counts stay exact. */
  maxIssues?: number | undefined;
  /** The longest record, in characters. Defaults to 16 Mi, and may be raised to 250 million. */
  maxRecordLength?: number | undefined;
  /** `false` means UTF-8, commas, a header on line 1, plain numbers and ISO dates, unless declared otherwise. */
  detect?: boolean | undefined;
  /** `false` never touches `new Function`. The results are the same. */
  compile?: boolean | undefined;
  /** Ends the run with `CANCELLED`, and closes the source. */
  signal?: AbortSignal | undefined;
  /** Called after each chunk. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** Columns whose values must be among some keys. */
export interface ForeignKey<Name extends string = string> {
  /** One column or several. A row with null in any of them is exempt. */
  columns: Name | readonly Name[];
  /** The keys: values for one column, arrays of values for several. */
  references: Iterable<unknown>;
}

/** How to read a file, and the keys that its rows must respect. */
export interface RowOptions<Name extends string = string> extends ReadOptions {
  /** Columns that together are unique and never null. */
  primaryKey?: Name | readonly Name[] | undefined;
  /** Lists of columns that together are unique. A row with null in any of them is exempt. */
  uniqueKeys?: readonly (readonly Name[])[] | undefined;
  /** Columns that refer to keys elsewhere. */
  foreignKeys?: readonly ForeignKey<Name>[] | undefined;
}

export const MAX_COLUMNS = 16_384;
/** A record and the text around it must fit in one string, and V8's end at twice this. */
const LONGEST_RECORD = 250_000_000;

const DEFAULTS = {
  quote: '"' as string | false,
  stopOnError: Infinity,
  maxIssues: 1000,
  maxRecordLength: 16 * 2 ** 20,
  detect: true,
  compile: true,
};

export const DUMP_DEFAULTS = {
  delimiter: "\t",
  quote: false,
  escape: "\\",
  header: false,
  keepEmptyText: true,
} as const;

/** Options with the defaults that do not depend on the file. */
export type Settings = RowOptions & typeof DEFAULTS;

type Demand = (name: string, value: unknown) => void;

const oneOf = (...choices: unknown[]): Demand => (name, value) =>
  demand(
    choices.includes(value),
    `${name} to be ${choices.map((choice) => JSON.stringify(choice)).join(" or ")}`,
    value,
  );
const limit = (least: number): Demand => (name, value) => value === Infinity || demandCount(name, value, least);
const mark: Demand = (name, value) =>
  demand(typeof value === "string" && /^[^\r\n]+$/.test(value), `${name} to be text without a line break`, value);
const character: Demand = (name, value) =>
  demand(typeof value === "string" && /^\S$/.test(value), `${name} to be one character`, value);
const callback: Demand = (name, value) => demand(typeof value === "function", `${name} to be a function`, value);
const list: Demand = (name, value) => demand(Array.isArray(value), `${name} to be a list`, value);

const READ_OPTIONS: Record<keyof ReadOptions, Demand> = {
  format: oneOf("delimited", "fixed-width", "json"),
  delimiter: mark,
  quote: (name, value) => value === false || character(name, value),
  escape: character,
  dump: oneOf(true, false),
  excelText: oneOf(true, false),
  recordPath: mark,
  recordLength: (name, value) => demandCount(name, value, 1),
  comment: mark,
  encoding(name, value): void {
    mark(name, value);
    try {
      textDecoder(value as string);
    } catch {
      demand(false, 'encoding to be one that this runtime knows, such as "utf-8" or "windows-1252"', value);
    }
  },
  skipLines: (name, value) => demandCount(name, value),
  footerLines: (name, value) => demandCount(name, value),
  footerStart: mark,
  unitsRow: (name, value) => typeof value === "boolean" || demandTexts(name, value),
  header: oneOf(true, false),
  extraColumns: oneOf("ignore", "reject"),
  shortRows: oneOf("reject", "pad"),
  longRows: oneOf("reject", "truncate"),
  widthUnit: oneOf("characters", "bytes"),
  nullValues: demandTexts,
  keepEmptyText: oneOf(true, false),
  negative: oneOf(...NEGATIVE_STYLES.filter((style) => style !== "overpunch")),
  twoDigitYearStart: demandYearStart,
  stopOnError: limit(0),
  maxIssues: limit(0),
  maxRecordLength(name, value): void {
    demandCount(name, value, 1);
    demand(value <= LONGEST_RECORD, `${name} to be at most ${LONGEST_RECORD}`, value);
  },
  detect: oneOf(true, false),
  compile: oneOf(true, false),
  signal: (name, value) =>
    demand(typeof (value as AbortSignal)?.aborted === "boolean", `${name} to be an AbortSignal`, value),
  onProgress: callback,
  hints: oneOf(true, false),
  messages: callback,
};

const ROW_OPTIONS: Record<keyof RowOptions, Demand> = {
  ...READ_OPTIONS,
  primaryKey: (name, value) => demandTexts(name, [value].flat()),
  uniqueKeys: list,
  foreignKeys: list,
};

/** The options that are set, over the earlier ones. Throws unless they make sense. */
export function mergeOptions(earlier: RowOptions, options: RowOptions | undefined, takesKeys: boolean): RowOptions {
  if (options === undefined) return earlier;
  const demands: Record<string, Demand> = takesKeys ? ROW_OPTIONS : READ_OPTIONS;
  demandKnownOptions(options, Object.keys(demands));
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) demands[name]!(name, value);
  const merged: RowOptions = { ...earlier, ...Object.fromEntries(given) };
  const { delimiter, quote = DEFAULTS.quote } = merged;
  demand(quote === false || !delimiter?.includes(quote), "a delimiter without the quote in it", delimiter);
  demand(!merged.dump || (merged.escape ?? "\\") === "\\", "a backslash as the escape of a dump", merged.escape);
  demand(
    merged.footerStart === undefined || merged.footerLines !== undefined,
    "footerLines beside footerStart",
    undefined,
  );
  return merged;
}

export function withDefaults(options: RowOptions): Settings {
  return { ...DEFAULTS, ...options.dump && DUMP_DEFAULTS, ...options } as Settings;
}
