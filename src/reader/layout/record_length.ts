// Fixed-width records that follow one another without line ends, as a mainframe writes them.
import { type Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import { CR, LF } from "../tokenize/text_window.ts";
import type { FileView } from "./file_view.ts";
import { byteWidthIn } from "./ruler.ts";

const LONGEST_GUESSED = 4096;
const RECORDS_SEEN = 20;

/** Gives the function that puts a line end after every so many positions of a text, unless one is there. */
export function lineFolder(recordLength: number, inBytes: boolean, encoding: () => string): (text: string) => string {
  let column = 0;
  return (text) => {
    const widthOf = inBytes ? byteWidthIn(encoding()) : undefined;
    const lines: string[] = [];
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LF || code === CR) column = 0;
      // The two halves of a surrogate pair may come in two chunks, so the first counts for both.
      if (code === LF || code === CR || (code & 0xfc00) === 0xdc00) continue;
      if (column >= recordLength) {
        lines.push(text.slice(start, at));
        start = at;
        column -= recordLength;
      }
      column += widthOf?.((code & 0xfc00) === 0xd800 ? 0x10000 : code) ?? 1;
    }
    return [...lines, text.slice(start)].join("\n");
  };
}

/**
 * The fault of a file whose one line is several records of at least `width` characters. `fits` tells whether a text
 * begins as a record does, or gives undefined where any text would.
 */
export function joinedRecords(
  { sample: [first, second], settings, header }: FileView,
  width: number,
  fits: (text: string) => boolean | undefined,
): Fault | undefined {
  const isOpen = (settings.recordLength ?? settings.extraColumns ?? settings.longRows ?? header) === undefined;
  if (!isOpen || first === undefined || second !== undefined || first.item !== undefined) return undefined;
  const line = first.raw();
  for (let length = width; length <= Math.min(line.trimEnd().length - 1, LONGEST_GUESSED); length++) {
    const isWhole = line.length % length === 0;
    if (!isWhole && (length > width || line.length < 2 * length)) continue;
    const count = Math.min(Math.floor(line.length / length) - 1, RECORDS_SEEN);
    const later = Array.from({ length: count }, (_, index) => line.slice((index + 1) * length, (index + 2) * length));
    if (later.filter((text) => fits(text) ?? (isWhole && length === width)).length <= count / 2) continue;
    const message = `Expected a line for each record, got one line that reads as records of ${
      countOf(length, "character")
    }`;
    const hint = `set recordLength: ${length}, or extraColumns: "ignore" if it is one record`;
    return stated("AMBIGUOUS", `${message}: ${hint}`, { recordLength: length });
  }
  return undefined;
}
