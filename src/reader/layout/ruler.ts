import { isAscii } from "../../core/text.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";

/** Stands for a position that falls inside a character. */
export const SPLIT_CHARACTER = -1;

type WidthOf = (codePoint: number) => number;

const DOUBLE_BYTE: WidthOf = (code) => code < 0x80 ? 1 : 2;

const BYTE_WIDTHS: Record<string, WidthOf | undefined> = {
  "utf-8": (code) => code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4,
  "utf-16le": (code) => code < 0x10000 ? 2 : 4,
  "utf-16be": (code) => code < 0x10000 ? 2 : 4,
  "shift_jis": (code) => code <= 0x80 || (code >= 0xff61 && code <= 0xff9f) ? 1 : 2,
  "gbk": DOUBLE_BYTE,
  "big5": DOUBLE_BYTE,
  "euc-kr": DOUBLE_BYTE,
};

/** Undefined where every character takes one byte. */
export const byteWidthIn = (encoding: string): WidthOf | undefined => BYTE_WIDTHS[encoding];

/** In these, the text does not tell how many bytes a character took. */
export const UNMEASURABLE_ENCODINGS: readonly string[] = ["gb18030", "euc-jp", "iso-2022-jp"];

/** Remembers the last answer, since a test is asked of the same chunk for every line. */
export function perChunk(test: (text: string) => boolean): (text: string) => boolean {
  let lastText: string | undefined;
  let answer = false;
  return (text) => {
    if (text !== lastText) answer = test(text);
    // Even if it is equal, since only the very same string compares at once.
    lastText = text;
    return answer;
  };
}

/** Turns fixed-width positions, in code points or in the file's bytes, into offsets in the text. */
export class Ruler {
  readonly #inBytes: boolean;
  readonly #encoding: () => string;

  constructor(unit: "characters" | "bytes" | undefined, encoding: () => string) {
    this.#inBytes = unit === "bytes";
    this.#encoding = encoding;
  }

  /** Whether positions in this text are plain offsets. */
  readonly countsCodeUnits: (text: string) => boolean = perChunk((text) => {
    const widthOf = this.#widthOf();
    return widthOf === undefined ? !/[\ud800-\udbff]/.test(text) : widthOf(0) === 1 && isAscii(text);
  });

  /** The offset of each position in the record, as far as `limit` or the end of its line. */
  offsets({ text, start, end }: RawRecord, limit: number): number[] {
    const widthOf = this.#widthOf();
    const offsets = [start];
    for (let at = start; at < end && offsets.length <= limit;) {
      const code = text.codePointAt(at)!;
      for (let extra = (widthOf?.(code) ?? 1) - 1; extra > 0; extra--) offsets.push(SPLIT_CHARACTER);
      offsets.push(at += code > 0xffff ? 2 : 1);
    }
    return offsets;
  }

  #widthOf(): WidthOf | undefined {
    return this.#inBytes ? BYTE_WIDTHS[this.#encoding()] : undefined;
  }
}
