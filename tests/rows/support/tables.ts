// Random tables, and a writer for them that shares no code with the product.
import fc from "fast-check";
import { BooleanParser, DateParser, FloatParser, IntegerParser, StringParser } from "@tamis/tamis";
import { encode } from "./bytes.ts";

const WIDTHS = { id: 18, name: 14, price: 14, day: 12, paid: 6 };
const NAMES = Object.keys(WIDTHS);

export function tableColumns(format: string) {
  let end = 0;
  const at = (name: string) => format === "fixed-width" ? { start: end + 1, end: end += WIDTHS[name] } : {};
  return {
    id: IntegerParser(at("id")).notNull(),
    name: StringParser(at("name")),
    price: FloatParser(at("price")),
    day: DateParser(at("day")),
    paid: BooleanParser(at("paid")),
  };
}

const LEGACY_LETTERS = { "windows-1252": "éßñ€’", "windows-1251": "Жяё", "shift_jis": "表ソ｜ｱ", "gbk": "中文" };

const DATE_SPELLINGS = {
  iso: (year, month, day) => `${year}-${month}-${day}`,
  dayFirst: (year, month, day) => `${day}/${month}/${year}`,
  monthFirst: (year, month, day) => `${+month}/${+day}/${year}`,
  dotted: (year, month, day) => `${day}.${month}.${year}`,
  yearFirst: (year, month, day) => `${year}/${month}/${day}`,
};

const dialects = fc.record({
  format: fc.constantFrom("delimited", "delimited", "delimited", "fixed-width", "json-lines", "json-array"),
  delimiter: fc.constantFrom(",", ";", "\t", "|", "::", "¦¦"),
  quote: fc.constantFrom('"', '"', "'"),
  escape: fc.constantFrom(undefined, undefined, "\\"),
  quotesAll: fc.boolean(),
  header: fc.constantFrom(true, true, false),
  lineEnds: fc.array(fc.constantFrom("\n", "\r\n", "\r"), { minLength: 1, maxLength: 2 }),
  ending: fc.constantFrom("", "\n", "\r\n\x1a", "\n\0\0\0", "\n\n"),
  encoding: fc.constantFrom("utf-8", "utf-8", "utf-16le", "utf-16be", ...Object.keys(LEGACY_LETTERS)),
  marked: fc.boolean(),
  decimal: fc.constantFrom(".", ","),
  dates: fc.constantFrom(...Object.keys(DATE_SPELLINGS)),
}).filter(({ delimiter, encoding }) => delimiter !== "¦¦" || encoding.startsWith("utf"));

function rowsFor({ format, encoding }, signs: string) {
  const letters = [..."ab Z1", ...signs, ...LEGACY_LETTERS[encoding] ?? "é中😀"];
  const unit = fc.constantFrom(...letters.filter((sign) => format !== "fixed-width" || !"\r\n".includes(sign)));
  const days = fc.date({ min: new Date("1900-01-01"), max: new Date("2100-01-01"), noInvalidDate: true });
  const row = fc.record({
    id: fc.maxSafeInteger(),
    name: fc.string({ unit, maxLength: 12 }).map((text) => text.trim() || null),
    price: fc.option(fc.integer().map((cents) => cents / 100)),
    day: fc.option(days.map((date) => date.toISOString().slice(0, 10))),
    paid: fc.option(fc.boolean()),
  }, { noNullPrototype: true });
  // The first row shows how numbers and dates are spelled.
  const first = { id: 1, name: "Ada", price: 12.5, day: "2024-01-31", paid: true };
  return fc.array(row, { minLength: 1, maxLength: 8 }).map((rows) => [first, ...rows]);
}

/** Tables whose text cells may hold these signs. */
export const tables = (signs = ",;\t|:\"'\\\n\r{}[]#") =>
  dialects.chain((dialect) => fc.record({ dialect: fc.constant(dialect), rows: rowsFor(dialect, signs) }));

function lineOf(cells: string[], { format, delimiter, quote, escape, quotesAll }) {
  if (format === "fixed-width") {
    return cells.map((cell, index) => cell + " ".repeat(WIDTHS[NAMES[index]] - [...cell].length)).join("").trimEnd();
  }
  return cells.map((cell) => {
    if (!quotesAll && ![delimiter[0], quote, escape ?? quote, "\n", "\r"].some((sign) => cell.includes(sign))) {
      return cell;
    }
    const escaped = [...cell].map((sign) => sign === quote || sign === escape ? (escape ?? quote) + sign : sign);
    return quote + escaped.join("") + quote;
  }).join(delimiter);
}

/** The text of each record. */
export function recordsOf({ rows, dialect }): string[] {
  if (dialect.format.startsWith("json")) return rows.map((row) => JSON.stringify(row));
  return rows.map(({ id, name, price, day, paid }) => {
    const spelledDay = day && DATE_SPELLINGS[dialect.dates](...day.split("-"));
    const cells = [id, name, price?.toString().replace(".", dialect.decimal), spelledDay, paid];
    return lineOf(cells.map((cell) => String(cell ?? "")), dialect);
  });
}

/** The file's bytes, and the options that detection cannot do without. */
export function fileOf(records: string[], dialect) {
  const { format, delimiter, quote, escape, header, lineEnds, encoding } = dialect;
  const isJson = format.startsWith("json");
  const lines = format === "json-array"
    ? ["[", ...records.map((record, index) => index < records.length - 1 ? `${record},` : record), "]"]
    : [...header && !isJson ? [lineOf(NAMES, dialect)] : [], ...records];
  const text = lines.reduce((text, line, index) => text + lineEnds[index % lineEnds.length] + line) + dialect.ending;
  const isUnicode = encoding.startsWith("utf");
  return {
    bytes: encode(isUnicode && dialect.marked ? `\ufeff${text}` : text, encoding),
    options: {
      ...!isUnicode && { encoding },
      ...!isJson && { header },
      ...format === "delimited" && { quote, escape },
      ...format === "delimited" && (delimiter.length > 1 || !header) && { delimiter },
    },
  };
}
