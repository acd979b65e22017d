import { ESCAPED, TAKEN, type Vector } from "../../reader/batch/vector.ts";
import type { ByteBuffer } from "./byte_buffer.ts";
import { type CellCopier, QUOTE_BYTE, SPARE_ROOM, type WrittenText } from "./cell_copier.ts";

/** What a byte asks of the cell that holds it. */
const NEEDS_QUOTES = 1;
const IS_QUOTE = 2;
const NEEDS_WRITER = 4;

function byteClasses(isJson: boolean): Uint8Array {
  const classes = new Uint8Array(256).fill(isJson ? NEEDS_WRITER : NEEDS_QUOTES, 0, 0x20);
  for (const sign of isJson ? "" : ",;|\x7f") classes[sign.charCodeAt(0)] = NEEDS_QUOTES;
  classes[QUOTE_BYTE] = isJson ? NEEDS_WRITER : IS_QUOTE;
  // In JSON, a backslash and what may be a lone surrogate. Elsewhere, what may be a control character.
  for (const byte of isJson ? [0x5c, 0xef] : [0xc2]) classes[byte] = NEEDS_WRITER;
  return classes;
}

const LETTERS = 0x61616161;

const pairTables: Uint8Array[] = [];

/** By two bytes, what either asks. */
function pairClasses(isJson: boolean): Uint8Array {
  return pairTables[Number(isJson)] ??= pairsOf(byteClasses(isJson));
}

function pairsOf(classes: Uint8Array): Uint8Array {
  const pairs = new Uint8Array(256 * 256);
  classes.forEach((high, byte) => pairs.set(high === 0 ? classes : classes.map((low) => low | high), 256 * byte));
  return pairs;
}

/** By byte: 1 if text that begins with it may be a formula, or nothing but control characters. */
const ODD_OPENINGS = /* @__PURE__ */ Uint8Array.from(
  { length: 256 },
  (_, byte) => Number(byte < 0x20 || "=@+-\x7f\xef".includes(String.fromCharCode(byte))),
);

export function textCopier(vector: Vector, isJson: boolean): CellCopier {
  const { block, starts, ends, states } = vector;
  const classes = pairClasses(isJson);
  const needs = new Uint8Array(states.length);

  function findVerbatim(from: number, to: number, isVerbatim: Uint8Array): void {
    const { bytes, view } = block;
    for (let row = from; row < to; row++) {
      if (states[row]! > ESCAPED) continue;
      const start = starts[row]!;
      const opening = isJson ? NEEDS_QUOTES : ODD_OPENINGS[bytes[start]!]! * NEEDS_WRITER;
      const found = needs[row] = opening | classesIn(view, start, ends[row]!, classes);
      isVerbatim[row] = Number(found === 0 && states[row] === TAKEN);
    }
  }

  function copy(row: number, into: ByteBuffer): boolean {
    const { view: from } = block;
    const start = starts[row]!;
    const end = ends[row]!;
    const found = needs[row]!;
    const { view, length: to } = into;
    const hasDoubledQuotes = states[row] === ESCAPED && vector.quote === '"';
    if (found >= NEEDS_WRITER || (found >= IS_QUOTE || states[row] === ESCAPED) && !hasDoubledQuotes) return false;
    into.bytes[to] = QUOTE_BYTE;
    for (let at = start, shift = to + 1 - start; at < end; at += 4) {
      view.setInt32(at + shift, from.getInt32(at, true), true);
    }
    into.bytes[to + 1 + end - start] = QUOTE_BYTE;
    into.length = to + end - start + 2;
    return true;
  }
  return { findVerbatim, copy };
}

/** What a cell's bytes ask. They are read four at a time, with letters in place of those past the end. */
function classesIn(view: DataView, start: number, end: number, classes: Uint8Array): number {
  let found = 0;
  let at = start;
  for (; at + 4 < end; at = at + 4 | 0) {
    const word = view.getInt32(at, true);
    found |= classes[word & 0xffff]! | classes[word >>> 16]!;
  }
  const beyond = -1 << 8 * (end - at) - 1 << 1;
  const word = view.getInt32(at, true) & ~beyond | LETTERS & beyond;
  return found | classes[word & 0xffff]! | classes[word >>> 16]!;
}

export function booleanCopier({ numbers }: Vector, sample: WrittenText): CellCopier | undefined {
  const words = [sample(false), sample(true)].map((word) => new TextEncoder().encode(word));
  if (words.some(({ length }) => length === 0 || length > SPARE_ROOM)) return undefined;
  return {
    copy(row, into): boolean {
      into.addBytes(words[numbers[row]!]!);
      return true;
    },
  };
}
