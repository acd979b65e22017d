import { isAscii } from "node:buffer";
import type { Dialect, Note, Report } from "../../../mod.ts";
import { Refusal } from "../refusal.ts";
import { ArrayCutter, arrayStart, wrappedArrayStart } from "./array_cutter.ts";
import { ByteQueue } from "../outputs/byte_queue.ts";
import { codeUnits, markLength, unitLength } from "./code_units.ts";
import type { Copies } from "./copies.ts";
import type { Cutter, Place, Rejected, TakeRecords } from "./cutter.ts";
import { detectedSpelling } from "./likeness.ts";
import { LineCursor, LineCutter } from "./line_cutter.ts";

const TEXT_FORMATS = ["delimited", "fixed-width", "json"];

/**
 * Sorts the bytes of one input into the copies. It hears only of rejected records: whatever lies between two of them
 * is valid, and is copied in one piece. It holds the bytes from the last settled record on.
 */
export class Copier {
  readonly #name: string;
  readonly #copies: Copies;
  readonly #held = new ByteQueue();
  #start: { readonly dialect: Dialect; readonly firstLine: number } | undefined;
  #cutter: Cutter | undefined;
  #rejected: Rejected[] = [];
  #settled: Place | undefined;
  #isAscii = true;

  constructor(name: string, copies: Copies) {
    this.#name = name;
    this.#copies = copies;
  }

  /** Takes the input's next bytes, unpacked, before the reader does. */
  async push(chunk: Uint8Array): Promise<void> {
    const before = this.#settled;
    this.#settled = undefined;
    if (before !== undefined) {
      const rejected = this.#rejected.filter(({ row }) => row < before.row);
      const isCopied = rejected.length === 0 && await this.#copyValid(before);
      if (!isCopied) await this.#cut((cutter, units, take) => cutter.cut(units, before, rejected, take));
      this.#rejected = this.#rejected.slice(rejected.length);
    }
    this.#isAscii &&= isAscii(chunk);
    this.#held.push(chunk);
  }

  /** Comes before any `settle`. All above the first record's line is the head: title, header, units. */
  begin(dialect: Dialect, firstLine: number): void {
    if (!TEXT_FORMATS.includes(dialect.format)) {
      throw new Refusal(`Cannot copy the records of ${this.#name}: it is not a text file, so use --valid`);
    }
    this.#start = { dialect, firstLine };
  }

  /** In file order. */
  reject({ line, row, raw }: Rejected): void {
    this.#rejected.push({ line, row, raw });
  }

  /** This record has been read, and every rejection before it told. Once for each chunk is often enough. */
  settle(place: Place): void {
    this.#settled = place;
  }

  /** Takes the final report, and gives the notes to add to it. */
  async end({ complete, rows, dialect, notes }: Report): Promise<Note[]> {
    if (!complete) return [];
    if (this.#start === undefined) this.begin(dialect, Infinity);
    await this.#cut((cutter, units, take) => {
      const { footerLines } = dialect;
      const end = footerLines && cutter instanceof LineCutter ? cutter.footerStart(units, footerLines) : units.length;
      return cutter.cutRest(units.slice(0, end), rows, this.#rejected, take);
    });
    // An encoding may show only late in a file, and ASCII fits all but UTF-16.
    const spelling = detectedSpelling(notes);
    this.#copies.likeness.demand(this.#name, { encoding: this.#isAscii ? undefined : dialect.encoding, ...spelling });
    return await this.#copies.endInput(dialect, this.#held.bytes, Object.values(spelling).some(Boolean));
  }

  /** The usual stretch has no rejected record, and needs no text made of it. */
  async #copyValid(before: Place): Promise<boolean> {
    const { dialect } = this.#start!;
    const { bytes } = this.#held;
    const cutter = this.#cutter;
    const end = cutter instanceof LineCutter && unitLength(dialect.encoding) === 1
      ? cutter.skipValid(bytes, before)
      : undefined;
    if (end === undefined) return false;
    if (end > 0) this.#copies.passed?.add(bytes.subarray(0, end), "", dialect.encoding);
    this.#held.drop(end);
    await this.#copies.flushIfFull(dialect);
    return true;
  }

  async #cut(cut: (cutter: Cutter, units: string, take: TakeRecords) => number): Promise<void> {
    const { dialect } = this.#start!;
    const { encoding } = dialect;
    const cutter = this.#cutter ??= this.#cutHead();
    const { bytes } = this.#held;
    const units = codeUnits(bytes, encoding);
    const length = unitLength(encoding);
    const end = cut(cutter, units, (isRejected, start, end) => {
      const copy = isRejected ? this.#copies.failed : this.#copies.passed;
      if (start === end) return;
      copy?.add(bytes.subarray(start * length, end * length), cutter.separatorAfter(units[end - 1]!), encoding);
    });
    this.#held.drop(end * length);
    await this.#copies.flushIfFull(dialect);
  }

  #cutHead(): Cutter {
    const { dialect, firstLine } = this.#start!;
    const { format, encoding, delimiter, quote, headerLine, recordPath } = dialect;
    const units = codeUnits(this.#held.bytes, encoding);
    const itemsStart = recordPath !== undefined
      ? wrappedArrayStart(units, recordPath, encoding)
      : format === "json"
      ? arrayStart(units, firstLine, this.#rejected[0])
      : undefined;
    const isArray = itemsStart !== undefined;
    const cutter = isArray ? new ArrayCutter(itemsStart) : new LineCutter(units, firstLine, dialect);
    const head = units.slice(markLength(units), cutter.headEnd);
    const header = head.slice(new LineCursor(head, 1).moveTo(headerLine ?? Infinity));
    this.#copies.likeness.demand(this.#name, {
      "format": isArray ? "array" : format,
      "encoding or byte order": unitLength(encoding) === 2 ? encoding : "bytes",
      "header": header.split(/[\r\n]+/).filter((line) => line.trim() !== "").join("\n"),
      delimiter,
      quote,
    });
    const separator = isArray || head === "" ? "" : cutter.separatorAfter(head.at(-1)!);
    const headLength = cutter.headEnd * unitLength(encoding);
    this.#copies.addHead(this.#held.bytes.subarray(0, headLength), separator, encoding);
    this.#held.drop(headLength);
    return cutter;
  }
}
