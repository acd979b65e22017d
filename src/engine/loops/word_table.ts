/** Whether the text can be told by its bytes. A lone surrogate has those of U+FFFD. */
export function hasOwnBytes(text: string): boolean {
  return !/[\p{Cs}\ufffd]/u.test(text);
}

/** Looks up bytes among some words, without making a string of them. */
export class WordTable {
  readonly #words: readonly Uint8Array[];
  /** One more than the index of a word, or 0. */
  readonly #slots: Int32Array;
  /** By byte: 1 if a word begins with it. Most cells that are no word end here. */
  readonly #initials = new Uint8Array(256);

  constructor(words: readonly string[]) {
    const encoder = new TextEncoder();
    this.#words = words.map((word) => encoder.encode(hasOwnBytes(word) ? word : ""));
    this.#slots = new Int32Array(2 ** (32 - Math.clz32(4 * words.length)));
    this.#words.forEach((word, index) => {
      if (word.length === 0) return;
      this.#initials[word[0]!] = 1;
      this.#slots[this.#slotOf(word, 0, word.length)] = index + 1;
    });
  }

  /** The index of the word that these bytes spell, or -1. There must be at least one byte. */
  indexOf(bytes: Uint8Array, start: number, end: number): number {
    return this.#initials[bytes[start]!] === 0 ? -1 : this.#slots[this.#slotOf(bytes, start, end)]! - 1;
  }

  /** The slot that has these bytes, or else a free one. */
  #slotOf(bytes: Uint8Array, start: number, end: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash, 31) + bytes[at]! | 0;
    for (let slot = Math.imul(hash, 0x9e3779b1) >>> 8 & mask;; slot = slot + 1 & mask) {
      if (slots[slot] === 0) return slot;
      const word = this.#words[slots[slot]! - 1]!;
      if (word.length !== end - start) continue;
      let same = 0;
      while (same < word.length && word[same] === bytes[start + same]) same++;
      if (same === word.length) return slot;
    }
  }
}
