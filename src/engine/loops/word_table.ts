/** Whether the text can be told by its bytes. A lone surrogate has those of U+FFFD. */
export function hasOwnBytes(text: string): boolean {
  return !/[\p{Cs}\ufffd]/u.test(text);
}

/** By length, up to eight: the bytes that a word takes of its first four, and of its next four. */
const FIRST_MASKS = /* @__PURE__ */ Int32Array.of(0, 0xff, 0xffff, 0xffffff, -1, -1, -1, -1, -1);
const SECOND_MASKS = /* @__PURE__ */ Int32Array.of(0, 0, 0, 0, 0, 0xff, 0xffff, 0xffffff, -1);
const HEAD_BYTES = 8;

/** A slot holds a word's length, its first eight bytes and its index, or -1 for each. */
const SLOT_LENGTH = 4;

/** Looks up bytes among some words, without making a string of them. */
export class WordTable {
  readonly #words: readonly Uint8Array[];
  readonly #slots: Int32Array;
  /** By byte: 1 if a word begins with it. Most cells that are no word end here. */
  readonly #initials = new Uint8Array(256);

  constructor(words: readonly string[]) {
    const encoder = new TextEncoder();
    this.#words = words.map((word) => encoder.encode(hasOwnBytes(word) ? word : ""));
    this.#slots = new Int32Array(SLOT_LENGTH * 2 ** (32 - Math.clz32(4 * words.length))).fill(-1);
    this.#words.forEach((word, index) => {
      if (word.length === 0) return;
      this.#initials[word[0]!] = 1;
      const padded = new Uint8Array(word.length + HEAD_BYTES);
      padded.set(word);
      const view = new DataView(padded.buffer);
      this.#slots.set(
        [word.length, view.getInt32(0, true), view.getInt32(4, true), index],
        this.#slotOf(view, 0, word.length),
      );
    });
  }

  /** The index of the word that these bytes spell, or -1. There must be one, and the view must hold eight. */
  indexOf(view: DataView, start: number, end: number): number {
    if (this.#initials[view.getUint8(start)] === 0) return -1;
    return this.#slots[this.#slotOf(view, start, end) + 3 | 0]!;
  }

  /** The slot that has these bytes, or else a free one. A short word takes no loop, whose end would be mispredicted. */
  #slotOf(view: DataView, start: number, end: number): number {
    const slots = this.#slots;
    const mask = slots.length - SLOT_LENGTH;
    const length = end - start | 0;
    const first = view.getInt32(start, true) & FIRST_MASKS[Math.min(length, HEAD_BYTES)]!;
    const second = view.getInt32(start + 4, true) & SECOND_MASKS[Math.min(length, HEAD_BYTES)]!;
    let hash = Math.imul(first, 0x85ebca6b) ^ second;
    for (let at = start + HEAD_BYTES; at < end; at += 4) {
      hash = Math.imul(hash ^ hash >>> 15, 0x85ebca6b) ^ view.getInt32(Math.min(at, end - 4), true);
    }
    for (let slot = Math.imul(hash ^ hash >>> 15, 0x9e3779b1) >>> 6 & mask;; slot = slot + SLOT_LENGTH & mask) {
      if (slots[slot]! < 0) return slot;
      if (slots[slot] !== length || slots[slot + 1] !== first || slots[slot + 2] !== second) continue;
      if (length <= HEAD_BYTES || endsAlike(this.#words[slots[slot + 3]!]!, view, start)) return slot;
    }
  }
}

function endsAlike(word: Uint8Array, view: DataView, start: number): boolean {
  for (let at = HEAD_BYTES; at < word.length; at++) if (word[at] !== view.getUint8(start + at)) return false;
  return true;
}
