export const ABSENT = -1;

/** Numbers 64-bit hashes in the order in which they come. The high half is odd, so zero marks a free slot. */
export class HashIndex {
  size = 0;
  /** The two halves of a hash, and its number. */
  #slots = new Int32Array(3 * 8);
  #mask = 7;

  indexOf(low: number, high: number): number {
    const slot = this.#slotOf(low, high);
    return this.#slots[slot + 1] === 0 ? ABSENT : this.#slots[slot + 2]!;
  }

  /** It must not be there yet. */
  add(low: number, high: number): number {
    if (2 * this.size > this.#mask) this.#grow();
    this.#put(low, high, this.size);
    return this.size++;
  }

  #slotOf(low: number, high: number): number {
    const slots = this.#slots, mask = this.#mask;
    for (let place = (low ^ high >>> 16) & mask;; place = place + 1 & mask) {
      const found = slots[3 * place + 1];
      if (found === 0 || found === high && slots[3 * place] === low) return 3 * place;
    }
  }

  #put(low: number, high: number, index: number): void {
    const slot = this.#slotOf(low, high);
    this.#slots[slot] = low;
    this.#slots[slot + 1] = high;
    this.#slots[slot + 2] = index;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    this.#mask = 2 * this.#mask + 1;
    for (let slot = 0; slot < old.length; slot += 3) {
      if (old[slot + 1] !== 0) this.#put(old[slot]!, old[slot + 1]!, old[slot + 2]!);
    }
  }
}
