// From a Table Dialect, or the CSV Dialect before it, to reading options.
import { demand } from "../../core/options.ts";
import { quote } from "../../core/quote.ts";
import type { Terms } from "../../engine/run/terms.ts";
import { mergeOptions, type ReadOptions } from "../../reader/options.ts";
import { entryOf, isObject, type Properties } from "../table_schema/descriptor.ts";
import { type Obstacles, refuse } from "../table_schema/obstacles.ts";

type Options = Readonly<Record<string, unknown>>;

/** Cells are trimmed, headers match in any case and a doubled quote is read, whatever the dialect says. */
const NO_EFFECT = (): Options => ({});

const PROPERTIES: Record<string, (value: unknown, dialect: Properties) => Options> = {
  delimiter: (delimiter) => ({ delimiter }),
  quoteChar: (quote) => ({ quote: quote === "" ? false : quote }),
  escapeChar: (escape, { quoteChar = '"' }) => escape === quoteChar || escape === "" ? {} : { escape },
  commentChar: (comment) => comment === "" ? {} : { comment },
  header: (header) => ({ header }),
  headerRows(rows, { header }): Options {
    if (header === false) return {};
    const [first, ...more] = rowNumbers(rows);
    if (more.length > 0) refuse("Tamis reads a header of one row");
    return first === undefined ? { header: false } : { skipLines: first - 1 };
  },
  commentRows(rows, { headerRows = [1], header }): Options {
    const numbers = rowNumbers(rows);
    const headerRow = header === false ? undefined : rowNumbers(headerRows)[0];
    if (headerRow === undefined && numbers.every((row, index) => row === index + 1)) {
      return { skipLines: numbers.length };
    }
    return numbers.every((row) => row < (headerRow ?? 0)) ? {} : refuse("Tamis skips rows by number only at the top");
  },
  lineTerminator(end): Options {
    demand(["\r\n", "\n", "\r"].includes(end as string), "lines to end in CRLF, LF or CR", end);
    return {};
  },
  property: (recordPath) => ({ recordPath }),
  itemKeys: () => refuse("Tamis matches the keys of objects by the schema's fields"),
  table: () => refuse("Tamis reads no database"),
};

function rowNumbers(rows: unknown): number[] {
  demand(Array.isArray(rows) && rows.every((row) => Number.isSafeInteger(row) && row > 0), "a list of rows", rows);
  return [...rows].sort((a, b) => a - b);
}

/** frictionless-py writes the properties of each format under its name. */
export function flatDialect(dialect: unknown): Properties {
  demand(isObject(dialect), "a dialect as an object", dialect);
  return Object.assign({}, ...[dialect.csv, dialect.excel, dialect.json].filter(isObject), dialect);
}

/** What the dialect leaves out is detected, as frictionless-py does. */
export function dialectOptions(dialect: Properties, place: string, obstacles: Obstacles): ReadOptions {
  let options: ReadOptions = {};
  for (const [name, value] of Object.entries(dialect)) {
    if (value === null) continue;
    const convert = entryOf(PROPERTIES, name) ?? NO_EFFECT;
    options = obstacles.attempt(
      `${place}, dialect ${quote(name)}`,
      () => mergeOptions(options, convert(value, dialect), false),
    ) ?? options;
  }
  return options;
}

export function sheetOf({ sheetName, sheetNumber }: Properties): string | undefined {
  demand(sheetName === undefined || typeof sheetName === "string", "sheetName to be text", sheetName);
  demand(sheetName !== undefined || (sheetNumber ?? 1) === 1, "a sheetName for any sheet but the first", sheetNumber);
  return sheetName;
}

export const DIALECT_TERMS: Terms = [
  [/set quote: false/, 'set the dialect\'s quoteChar: ""'],
  [/set escape\b/, "set the dialect's escapeChar"],
  [/set recordPath\b/, "set the dialect's property"],
  [/set header: /, "set the dialect's header: "],
  [/delimiter, quote and skipLines/, "its delimiter, quoteChar and headerRows"],
  [/set skipLines(?:: | to ).*/, "set the dialect's headerRows to the header's row"],
];

/** Python's names, which frictionless-py writes, where the web has another. */
const ENCODINGS: Record<string, string> = {
  "utf-8-sig": "utf-8",
  "latin-1": "latin1",
  "mac-roman": "macintosh",
  "cp932": "shift_jis",
  "cp949": "euc-kr",
  "cp874": "windows-874",
  "utf-16-le": "utf-16le",
  "utf-16-be": "utf-16be",
};

export function encodingOptions(encoding: unknown): ReadOptions {
  demand(typeof encoding === "string", "the name of an encoding", encoding);
  const name = encoding.toLowerCase().replaceAll("_", "-");
  // Its byte-order mark tells which of the two it is.
  if (name === "utf-16") return {};
  return mergeOptions({}, { encoding: entryOf(ENCODINGS, name) ?? name }, false);
}
