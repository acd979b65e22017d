// The text format of PostgreSQL's COPY and of MySQL's SELECT INTO OUTFILE.

export const DUMP_NULL = "\\N";
/** The line with which PostgreSQL ends its data. */
export const END_OF_DUMP = "\\.";

/** What both write. Neither writes a byte in octal or in hexadecimal, so `\0` is never the start of one. */
const SEQUENCES: Record<string, string | undefined> = {
  "0": "\0",
  "b": "\b",
  "f": "\f",
  "n": "\n",
  "r": "\r",
  "t": "\t",
  "v": "\v",
  "Z": "\x1a",
};

const WRITTEN: Record<string, string | undefined> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Before any other letter or digit, a backslash stays. Before a sign, it makes that plain text. */
export function dumpValue(cell: string): string | null {
  if (cell === DUMP_NULL) return null;
  return cell.replace(/\\([^])/g, (both, next: string) => SEQUENCES[next] ?? (/\w/.test(next) ? both : next));
}

/** The cell that both databases read as this text, where `signs` would otherwise end it or open a quote. */
export function dumpCell(text: string, signs: string): string {
  return Array.from(text, (sign) => WRITTEN[sign] ?? (signs.includes(sign) ? `\\${sign}` : sign)).join("");
}
