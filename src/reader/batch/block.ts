import { encodingOf } from "../decode/utf8.ts";
import { textDecoder } from "../text_decoder.ts";

/** In UTF-16 code units. Such a block and its batch stay in the processor's cache. */
export const BLOCK_LENGTH = 128 * 1024;

export const MOST_BYTES_PER_UNIT = 3;
/** Room to read a word past the last byte. */
const MARGIN = 8;

/** By byte: how many code units begin there. */
const UNITS = /* @__PURE__ */ (() => new Uint8Array(256).fill(1).fill(0, 0x80, 0xc0).fill(2, 0xf0))();

/** Past so many slices, decoding the whole block costs less than decoding each. Beyond ASCII, it costs far more. */
const MOST_LONE_SLICES = { ascii: 24, other: 256 };

const decoder = /* @__PURE__ */ textDecoder("utf-8", { fatal: false, ignoreBOM: true });
const encoder = /* @__PURE__ */ new TextEncoder();

/** A span of text as UTF-8, since engines index bytes several times faster than strings. */
export class Block {
  /** The span, and then a zero byte. */
  bytes: Uint8Array = new Uint8Array();
  view: DataView = new DataView(this.bytes.buffer);
  length = 0;
  isAscii = true;
  /** Undefined while nobody has needed the text of bytes that were loaded as they came. */
  #text: string | undefined = "";
  #loneSlices = 0;
  #slices = 0;
  #start = 0;
  #end = 0;
  /** For each four bytes, the offset in the text of what begins there. It is made when first needed. */
  #offsets: Int32Array = new Int32Array();
  #hasOffsets = false;

  load(text: string, start: number, end: number): void {
    this.#clear(MOST_BYTES_PER_UNIT * (end - start));
    this.length = encoder.encodeInto(text.slice(start, end), this.bytes).written;
    this.bytes[this.length] = 0;
    this.isAscii = this.length === end - start;
    this.#text = text;
    this.#start = start;
    this.#end = end;
  }

  /** Takes bytes without decoding them. False if they are not in the encoding. */
  loadBytes(bytes: Uint8Array, encoding: "ascii" | "utf-8"): boolean {
    const { length } = bytes;
    this.#clear(length);
    this.bytes.set(bytes);
    this.bytes[length] = 0;
    this.length = length;
    this.#text = undefined;
    this.#start = this.#end = 0;
    const found = encodingOf(bytes);
    this.isAscii = found === "ascii";
    // A block is likely to be asked for as many slices as the last.
    const most = MOST_LONE_SLICES[this.isAscii ? "ascii" : "other"];
    this.#loneSlices = this.#slices > most ? 0 : most;
    this.#slices = 0;
    return this.isAscii || found === encoding;
  }

  /** Where in the text the character stands that begins at this byte. */
  offsetOf(byte: number): number {
    if (this.isAscii) return this.#start + byte;
    if (!this.#hasOffsets) this.#countOffsets();
    let offset = this.#offsets[byte >> 2]!;
    if ((this.view.getInt32(byte & ~3, true) & 0x80808080) === 0) return offset + (byte & 3) | 0;
    for (let at = byte & ~3; at < byte; at++) offset += UNITS[this.bytes[at]!]!;
    return offset;
  }

  /** The reverse of `offsetOf`, given a byte at or before the one that is sought. */
  byteOf(offset: number, from: number): number {
    if (this.isAscii) return offset - this.#start;
    const { bytes } = this;
    let at = from;
    for (let reached = this.offsetOf(at); reached < offset || UNITS[bytes[at]!] === 0; at++) {
      reached += UNITS[bytes[at]!]!;
    }
    return at;
  }

  /** Whether the block reaches past this offset of its text. */
  holds(offset: number): boolean {
    return offset < this.#end;
  }

  /** The text of some bytes. */
  slice(start: number, end: number): string {
    this.#slices++;
    if (this.#text === undefined) {
      if (this.#slices <= this.#loneSlices) return decoder.decode(this.bytes.subarray(start, end));
      this.#text = decoder.decode(this.bytes.subarray(0, this.length));
    }
    return this.#text.slice(this.offsetOf(start), this.offsetOf(end));
  }

  #clear(length: number): void {
    this.#hasOffsets = false;
    if (this.bytes.length >= length + MARGIN) return;
    this.bytes = new Uint8Array(2 * (length + MARGIN));
    this.view = new DataView(this.bytes.buffer);
  }

  #countOffsets(): void {
    const words = new Int32Array(this.bytes.buffer, 0, (this.length >> 2) + 1);
    if (this.#offsets.length < words.length) this.#offsets = new Int32Array(2 * words.length);
    countOffsets(words, this.#start, this.#offsets);
    this.#hasOffsets = true;
  }
}

function countOffsets(words: Int32Array, offset: number, offsets: Int32Array): void {
  for (let index = 0; index < words.length; index++) {
    const word = words[index]!;
    offsets[index] = offset;
    offset += (word & 0x80808080) === 0
      ? 4
      : UNITS[word & 0xff]! + UNITS[word >> 8 & 0xff]! + UNITS[word >> 16 & 0xff]! + UNITS[word >>> 24]!;
  }
}
