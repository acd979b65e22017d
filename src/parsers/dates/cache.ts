const SLOT_BITS = 13;
const SLOTS = 1 << SLOT_BITS;

/** The high bits are mixed in, so that keys in steps of an hour use every slot. */
const slotOf = (key: number): number => (key ^ key >> SLOT_BITS) & SLOTS - 1;

/** Remembers values by an integer key, in a fixed space: a new value evicts the one in its slot. */
export class Cache<T> {
  #keys: Float64Array | undefined;
  #values: (T | undefined)[] = [];

  get(key: number): T | undefined {
    const slot = slotOf(key);
    return this.#keys?.[slot] === key ? this.#values[slot] : undefined;
  }

  set(key: number, value: T): T {
    if (this.#keys === undefined) {
      this.#keys = new Float64Array(SLOTS);
      this.#values = new Array<T | undefined>(SLOTS).fill(undefined);
    }
    const slot = slotOf(key);
    this.#keys[slot] = key;
    return this.#values[slot] = value;
  }
}
