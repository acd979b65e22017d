// Tells texts apart by 64 bits of their bytes, so that none has to be made a string or kept.

/** Random, so that no file can be made to collide. */
const SEED = /* @__PURE__ */ (() => Math.random() * 2 ** 32 | 0)();

/** By count: the bits of so many bytes of a word. */
export const BYTE_MASKS: Int32Array = /* @__PURE__ */ Int32Array.of(0, 0xff, 0xffff, 0xffffff, -1);

/** Puts the two halves of the hash at `to`. It reads up to three bytes past the end, for which a Block has room. */
export function hashBytes(
  view: DataView,
  start: number,
  end: number,
  kind: number,
  into: Int32Array,
  to: number,
): void {
  let low = SEED + kind | 0;
  let high = Math.imul(end - start, 0x2c1b3c6d) ^ SEED;
  for (let at = start; at < end; at += 4) {
    const word = view.getInt32(at, true) & BYTE_MASKS[Math.min(end - at, 4)]!;
    low = Math.imul(low ^ word, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul((high << 13 | high >>> 19) + word | 0, 0x85ebca6b);
  }
  into[to] = low;
  into[to + 1] = high | 1;
}

/** A set of hashes, by open addressing. The high half is odd, so zero marks a free slot. */
export class HashSet {
  size = 0;
  #slots = new Int32Array(2 * 8);

  has(low: number, high: number): boolean {
    return this.#slots[this.#slotOf(low, high) + 1] !== 0;
  }

  /** It must not be there yet. */
  add(low: number, high: number): void {
    if (6 * ++this.size > this.#slots.length) this.#grow();
    this.#put(low, high);
  }

  #slotOf(low: number, high: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let slot = (low ^ high >>> 16) & mask;
    while ((slots[slot + 1] !== high || slots[slot] !== low) && slots[slot + 1] !== 0) slot = slot + 2 & mask;
    return slot;
  }

  #put(low: number, high: number): void {
    const slot = this.#slotOf(low, high);
    this.#slots[slot] = low;
    this.#slots[slot + 1] = high;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2) if (old[slot + 1] !== 0) this.#put(old[slot]!, old[slot + 1]!);
  }
}
