import { END_BYTE } from "../../core/scanner.ts";
import { isAscii, isSpace } from "../../core/text.ts";
import type { RawRecord } from "./raw_record.ts";
import { FENCE, type Syntax } from "./splitter.ts";
import { CR, isPadding, LF, SPACE, type TextWindow } from "./text_window.ts";
import { STOP, unitsByByte, Utf8Block } from "./utf8_block.ts";

/** How many code units are encoded at once. */
const BLOCK_LENGTH = 64 * 1024;
/** Past this many code units a cell, a native search beats a walk over the bytes. */
const LONGEST_MEAN_CELL = 24;
/** How many blocks are left to the splitter after one in which most lines were. */
const RESTING_BLOCKS = 15;
const NO_BYTE = 0x100;
const FENCE_START = /* @__PURE__ */ FENCE.charCodeAt(0);

/** Whether a LineCursor knows the dialect. */
export function hasByteMarks({ shape, delimiter, quote, escape = "" }: Syntax): boolean {
  return shape === "delimited" && delimiter.length === 1 && isAscii(delimiter + (quote || "") + escape);
}

/**
 * Walks the plain lines of delimited text as UTF-8, since engines index bytes several times faster than strings. It is
 * a shortcut: it leaves the window as it is until `close`, so a line that it gives up on goes to the splitter.
 */
export class LineCursor {
  /** A block of the window's text, and then `END_BYTE`. */
  bytes: Uint8Array = new Uint8Array();
  /** The cursor's place in `bytes`, and the same place in the window's text. */
  at = 0;
  unit = 0;

  readonly #window: TextWindow;
  readonly #block = new Utf8Block();
  readonly #cells: number;
  readonly #blockLength: number;
  readonly #delimiter: number;
  readonly #quote: number;
  readonly #comment: number;
  readonly #bareUnits: Uint8Array;
  readonly #quotedUnits: Uint8Array;
  /** The window's offset when the block was made, and where the block ends in its text. */
  #blockOffset = -1;
  #blockEnd = 0;
  #isResting = false;
  #blocksToRest = 0;
  /** In this block, how many more lines it has closed than given up on. */
  #lead = 0;

  constructor(window: TextWindow, { delimiter, quote, escape, comment, maxRecordLength }: Syntax, cells: number) {
    this.#window = window;
    this.#cells = cells;
    // No line in a block can be too long.
    this.#blockLength = Math.min(BLOCK_LENGTH, maxRecordLength);
    this.#delimiter = delimiter.charCodeAt(0);
    this.#quote = quote === false ? NO_BYTE : quote.charCodeAt(0);
    this.#comment = (comment ?? FENCE).charCodeAt(0);
    const stops = [CR, LF, this.#quote];
    this.#bareUnits = unitsByByte([...stops, this.#delimiter]);
    this.#quotedUnits = unitsByByte([...stops, escape?.charCodeAt(0) ?? this.#quote]);
  }

  /** Begins the record at the window's next line. False where that is none for the cursor. */
  open(record: RawRecord): boolean {
    const { text, at: start, line, offset } = this.#window;
    if (start === text.length) return false;
    if (start >= this.#blockEnd || offset !== this.#blockOffset) this.#beginBlock();
    if (this.#isResting) return false;
    const first = this.bytes[this.at = this.#block.find(start)]!;
    const isPlain = first > SPACE && first < 0x80 && first !== this.#delimiter;
    if (first === this.#comment || first === FENCE_START || !(isPlain || this.#isFilled(text, start))) return false;
    this.unit = start;
    this.#lead--;
    record.begin(text, start, start, line);
    return true;
  }

  /** Whether the cell that begins at this byte is in quotes. */
  isQuoted(at: number): boolean {
    return this.bytes[at] === this.#quote;
  }

  /** Moves past a cell, and puts it in the slot. False if it is quoted and has escapes or line breaks. */
  cutCell({ bounds }: RawRecord, slot: number): boolean {
    const { bytes } = this;
    let { at, unit } = this;
    const quotes = this.isQuoted(at) ? 1 : 0;
    const unitsOf = quotes === 0 ? this.#bareUnits : this.#quotedUnits;
    bounds[2 * slot] = unit += quotes;
    for (let units = unitsOf[bytes[at += quotes]!]!; units !== STOP; units = unitsOf[bytes[++at]!]!) unit += units;
    bounds[2 * slot + 1] = unit;
    this.at = at + quotes;
    this.unit = unit + quotes;
    return quotes === 0 || bytes[at] === this.#quote;
  }

  /** Ends the record here, and moves the window past it. False if no line ends here. */
  close(record: RawRecord): boolean {
    const { bytes, at, unit } = this;
    const isReturn = bytes[at] === CR;
    if (isReturn ? bytes[at + 1] === END_BYTE : bytes[at] !== LF) return false;
    const length = isReturn && bytes[at + 1] === LF ? 2 : 1;
    const window = this.#window;
    this.#lead += 2;
    record.end = unit;
    window.at = unit + length;
    this.#block.remember(at + length, window.at);
    window.lineAfterRecord = ++window.line;
    return true;
  }

  #beginBlock(): void {
    const { text, at: start, offset, line } = this.#window;
    this.#blockOffset = offset;
    this.#blockEnd = Math.min(start + this.#blockLength, text.length);
    if (this.#lead < 0) this.#blocksToRest = RESTING_BLOCKS;
    this.#lead = 0;
    this.#isResting = this.#blocksToRest-- > 0 || offset + start > LONGEST_MEAN_CELL * this.#cells * line;
    if (this.#isResting) return;
    this.#block.load(text, start, this.#blockEnd);
    this.bytes = this.#block.bytes;
  }

  /** Whether the splitter would not skip the line as blank or as a comment. */
  #isFilled(text: string, at: number): boolean {
    let code = text.charCodeAt(at);
    if (code === this.#comment) return false;
    while (code === SPACE || code === this.#delimiter) code = text.charCodeAt(++at);
    return at < text.length && !isSpace(code) && !isPadding(code);
  }
}
