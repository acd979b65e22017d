import { type Fault, stated } from "../../core/fault.ts";

/** How many bytes it takes to tell every signature below. */
export const SIGNATURE_LENGTH = 8;

const EXPORT = "export the data as CSV";
const PARQUET = 'read it with parquet() from "@tamis/tamis/parquet"';
const UNPACK = "unpack it first, or use gzip";

const FORMATS: readonly (readonly [signature: string, name: string, advice: string])[] = [
  [
    "PK\x03\x04",
    "a zip archive or an Excel workbook (xlsx)",
    'unzip it, or read a workbook with workbook() from "@tamis/tamis/xlsx"',
  ],
  ["PK\x05\x06", "an empty zip archive", EXPORT],
  ["\xd0\xcf\x11\xe0", "an Excel workbook (xls)", "save the sheet as .xlsx or CSV"],
  ["PAR1\x15", "a Parquet file", PARQUET],
  ["PAR1\x00", "a Parquet file", PARQUET],
  ["%PDF-", "a PDF file", "ask for the data as CSV"],
  ...["<!DOCTYP", "<!doctyp", "<html"].map((start) => [start, "a web page", "download the data itself"] as const),
  ["<?xml ", "an XML file", EXPORT],
  ["SQLite f", "an SQLite database", EXPORT],
  ["\x1f\x8b", "gzip", "stream, read and check unpack it once, but parse does not"],
  ["BZh91AY&", "a bzip2 file", UNPACK],
  ["\xfd7zXZ", "an xz file", UNPACK],
  ["\x28\xb5\x2f\xfd", "a zstd file", UNPACK],
  ["7z\xbc\xaf", "a 7-Zip archive", UNPACK],
];

const MARKS: readonly (readonly [mark: string, encoding: string])[] = [
  ["\xff\xfe\x00\x00", "utf-32"],
  ["\x00\x00\xfe\xff", "utf-32"],
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
];

const formatOf = (head: string): readonly string[] => FORMATS.find(([signature]) => head.startsWith(signature)) ?? [];

/** Such as "a PDF file". */
export const unsupportedName = (head: string): string | undefined => formatOf(head)[1];

/** `head` has one character for each of the file's first bytes. */
export function unsupportedFormat(head: string): Fault | undefined {
  const [, name, advice] = formatOf(head);
  return name === undefined
    ? undefined
    : stated("UNSUPPORTED_FORMAT", `Expected a text file, got ${name}: ${advice}`, { format: "text" });
}

export function markedEncoding(head: string): string | undefined {
  return MARKS.find(([mark]) => head.startsWith(mark))?.[1];
}

/** UTF-16 without a mark shows in Latin text, where every other byte is zero. */
export function unmarkedEncoding(head: string): string | undefined {
  const zeros = [...head].map((byte) => byte === "\0" ? "0" : "x").join("");
  if (zeros === "x000x000" || zeros === "000x000x") return "utf-32";
  return zeros.startsWith("x0x0") ? "utf-16le" : zeros.startsWith("0x0x") ? "utf-16be" : undefined;
}
