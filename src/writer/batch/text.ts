import { ESCAPED, TAKEN, type Vector } from "../../reader/batch/vector.ts";
import { AS_IT_IS, type CellCopier, LEFT, QUOTE_BYTE, SPARE_ROOM, WRITTEN, type WrittenText } from "./cell_copier.ts";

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

/** By byte: 1 if text that begins with it may be a formula, or nothing but control characters. */
const ODD_OPENINGS = /* @__PURE__ */ Uint8Array.from(
  { length: 256 },
  (_, byte) => Number(byte < 0x20 || "=@+-\x7f\xef".includes(String.fromCharCode(byte))),
);

export function textCopier(vector: Vector, isJson: boolean): CellCopier {
  const { block, starts, ends, states } = vector;
  const classes = byteClasses(isJson);
  return (row, into) => {
    const { bytes, view: from } = block;
    const start = starts[row]!;
    const end = ends[row]!;
    let found = isJson ? NEEDS_QUOTES : ODD_OPENINGS[bytes[start]!]! * NEEDS_WRITER;
    const { view, length: to } = into;
    for (let at = start; at < end; at++) found |= classes[bytes[at]!]!;
    if (found === 0 && states[row] === TAKEN) return AS_IT_IS;
    const hasDoubledQuotes = states[row] === ESCAPED && vector.quote === '"';
    if (found >= NEEDS_WRITER || (found >= IS_QUOTE || states[row] === ESCAPED) && !hasDoubledQuotes) return LEFT;
    into.bytes[to] = QUOTE_BYTE;
    for (let at = start, shift = to + 1 - start; at < end; at += 4) {
      view.setInt32(at + shift, from.getInt32(at, true), true);
    }
    into.bytes[to + 1 + end - start] = QUOTE_BYTE;
    into.length = to + end - start + 2;
    return WRITTEN;
  };
}

export function booleanCopier({ numbers }: Vector, sample: WrittenText): CellCopier | undefined {
  const words = [sample(false), sample(true)].map((word) => new TextEncoder().encode(word));
  if (words.some(({ length }) => length === 0 || length > SPARE_ROOM)) return undefined;
  return (row, into) => {
    into.addBytes(words[numbers[row]!]!);
    return WRITTEN;
  };
}
