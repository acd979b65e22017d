import { isDigit } from "../../core/text.ts";
import type { JsonShape } from "../layout/json_cells.ts";
import { BACKSLASH, COMMA, numberOf, QUOTE } from "../tokenize/json_values.ts";
import { CR, LF, SPACE } from "../tokenize/text_window.ts";
import { type BatchInput, TextBatch } from "./text_batch.ts";
import type { Vector } from "./vector.ts";

/** What a JSON value is. An `OTHER` is a string with escapes. */
export const JsonKind = { string: 0, number: 1, boolean: 2, null: 3, other: 4 } as const;

const NO_MATCH = -1;

/** A JsonShape with its text as UTF-8. */
interface ByteShape {
  readonly gaps: readonly Uint8Array[];
  readonly slots: readonly number[];
  readonly unfilled: readonly number[];
  readonly lineBreaks: number;
}

const encoder = /* @__PURE__ */ new TextEncoder();
const [TRUE, FALSE, NULL_WORD] = /* @__PURE__ */ ["true", "false", "null"].map((word) => encoder.encode(word));

/** Flat JSON objects of a shape that the layout has met, one to a line or as the items of an array. */
export class JsonBatch extends TextBatch {
  override readonly holdsOnlyText = false;
  readonly #shapes: readonly JsonShape[];
  readonly #byteShapes = new WeakMap<JsonShape, ByteShape | undefined>();
  readonly #isArray: boolean;
  /** By `slot * capacity + row`. */
  readonly kinds: Uint8Array;
  readonly #cellStarts: Int32Array;
  readonly #cellEnds: Int32Array;

  /** The layout goes on adding to `shapes`. */
  constructor(input: BatchInput, shapes: readonly JsonShape[], slots: number) {
    super(input, slots);
    this.#shapes = shapes;
    this.#isArray = input.syntax.shape === "json-array";
    this.kinds = new Uint8Array(slots * this.capacity);
    this.#cellStarts = new Int32Array(slots * this.capacity);
    this.#cellEnds = new Int32Array(slots * this.capacity);
  }

  protected tokenize(from: number): number {
    const { starts, lines, capacity, skipMarks, block: { bytes } } = this;
    const shapes = this.#shapes.flatMap((shape) => this.#byteShape(shape) ?? []);
    let row = 0;
    for (let at = from, line = 0; row < capacity; row++) {
      for (; this.#isArray && (bytes[at] === SPACE || bytes[at] === TAB || lineEndAt(bytes, at) > 0); at++) {
        if (bytes[at] === LF) line++;
      }
      let end = NO_MATCH;
      let index = 0;
      for (; index < shapes.length && end === NO_MATCH; index++) end = this.#readObject(shapes[index]!, row, at);
      const closing = end === NO_MATCH ? 0 : this.#isArray ? Number(bytes[end] === COMMA) : lineEndAt(bytes, end);
      if (closing === 0 || skipMarks[bytes[at]!] === 1) break;
      starts[row] = at;
      lines[row] = line;
      starts[row + 1] = at = end + closing;
      line += this.#isArray ? shapes[index - 1]!.lineBreaks : 1;
    }
    return row;
  }

  protected place(slot: number, vector: Vector): void {
    const { length, kinds, block: { bytes } } = this;
    const literal = JsonKind[vector.literal ?? "string"];
    for (let row = 0, at = slot * this.capacity; row < length; row++, at++) {
      const kind = kinds[at];
      if (kind === JsonKind.string || kind === literal) {
        vector.place(row, bytes, this.#cellStarts[at]!, this.#cellEnds[at]!);
      } else if (kind === JsonKind.null) vector.placeNull(row);
      else vector.leave(row);
    }
  }

  cellAt(slot: number, row: number): unknown {
    const at = slot * this.capacity + row;
    const kind = this.kinds[at];
    if (kind === JsonKind.null) return null;
    const text = this.block.slice(this.#cellStarts[at]!, this.#cellEnds[at]!);
    if (kind === JsonKind.other) return JSON.parse(`"${text}"`);
    return kind === JsonKind.string ? text : kind === JsonKind.number ? numberOf(text) : text === "true";
  }

  #byteShape(shape: JsonShape): ByteShape | undefined {
    if (!this.#byteShapes.has(shape)) {
      const { gaps, slots, unfilled } = shape;
      const text = gaps.join(" ");
      // Bytes do not tell a lone surrogate from U+FFFD, and lines are counted by their line feeds.
      const isPlain = !/[\p{Cs}\ufffd]|\r(?!\n)/u.test(text);
      const lineBreaks = text.split("\n").length - 1;
      const bytes = gaps.map((gap) => encoder.encode(gap));
      this.#byteShapes.set(shape, isPlain ? { gaps: bytes, slots, unfilled, lineBreaks } : undefined);
    }
    return this.#byteShapes.get(shape);
  }

  /** Gives the object's end, or `NO_MATCH`. */
  #readObject({ gaps, slots, unfilled }: ByteShape, row: number, at: number): number {
    const { kinds, capacity, block: { bytes } } = this;
    for (let index = 0; index < slots.length; index++) {
      const start = after(gaps[index]!, bytes, at);
      if (start === NO_MATCH) return NO_MATCH;
      at = this.#readValue(slots[index]! * capacity + row, bytes, start);
      if (at === NO_MATCH) return NO_MATCH;
    }
    for (let index = 0; index < unfilled.length; index++) kinds[unfilled[index]! * capacity + row] = JsonKind.null;
    return after(gaps[slots.length]!, bytes, at);
  }

  #readValue(cell: number, bytes: Uint8Array, start: number): number {
    const first = bytes[start]!;
    let kind: number = JsonKind.number;
    let end = start;
    if (first === QUOTE) {
      kind = JsonKind.string;
      for (end = ++start; bytes[end] !== QUOTE; end++) {
        if (bytes[end]! < SPACE) return NO_MATCH;
        if (bytes[end] !== BACKSLASH) continue;
        kind = JsonKind.other;
        end++;
        if (!isEscape(bytes, end)) return NO_MATCH;
      }
    } else if (first < 0x41) end = afterNumber(bytes, start);
    else {
      kind = first === NULL_WORD![0] ? JsonKind.null : JsonKind.boolean;
      end = after(kind === JsonKind.null ? NULL_WORD! : first === TRUE![0] ? TRUE! : FALSE!, bytes, start);
    }
    this.kinds[cell] = kind;
    this.#cellStarts[cell] = start;
    this.#cellEnds[cell] = end;
    return first === QUOTE ? end + 1 : end;
  }
}

const TAB = 0x09;

/** The length of the LF or CRLF here, or zero. */
function lineEndAt(bytes: Uint8Array, at: number): number {
  return bytes[at] === LF ? 1 : bytes[at] === CR && bytes[at + 1] === LF ? 2 : 0;
}

/** The zero after a block ends every match. */
function after(word: Uint8Array, bytes: Uint8Array, at: number): number {
  for (let index = 0; index < word.length; index++) if (bytes[at + index] !== word[index]) return NO_MATCH;
  return at + word.length;
}

function afterDigits(bytes: Uint8Array, start: number): number {
  let at = start;
  while (isDigit(bytes[at]!)) at++;
  return at === start ? NO_MATCH : at;
}

function afterNumber(bytes: Uint8Array, start: number): number {
  const first = bytes[start] === 0x2d ? start + 1 : start;
  let at = bytes[first] === 0x30 ? first + 1 : afterDigits(bytes, first);
  if (at !== NO_MATCH && bytes[at] === 0x2e) at = afterDigits(bytes, at + 1);
  if (at === NO_MATCH || (bytes[at]! | 0x20) !== 0x65) return at;
  return afterDigits(bytes, bytes[at + 1] === 0x2b || bytes[at + 1] === 0x2d ? at + 2 : at + 1);
}

/** Takes the byte after a backslash. */
function isEscape(bytes: Uint8Array, at: number): boolean {
  const letter = String.fromCharCode(bytes[at]!);
  if (letter !== "u") return '"\\/bfnrt'.includes(letter);
  return /^[\da-f]{4}$/i.test(String.fromCharCode(bytes[at + 1]!, bytes[at + 2]!, bytes[at + 3]!, bytes[at + 4]!));
}
