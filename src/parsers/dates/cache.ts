/** A prime, so that keys in steps of an hour or a week use every slot. */
const SLOTS = 8191;

/** Remembers values by an integer key, in a fixed space: a new value evicts the one in its slot. */
export class Cache<T> {
  #keys: Float64Array | undefined;
  #values: (T | undefined)[] = [];

  get(key: number): T | undefined {
    const slot = (key >>> 0) % SLOTS;
    return this.#keys?.[slot] === key ? this.#values[slot] : undefined;
  }

  set(key: number, value: T): T {
    if (this.#keys === undefined) {
      this.#keys = new Float64Array(SLOTS);
      this.#values = new Array<T | undefined>(SLOTS).fill(undefined);
    }
    const slot = (key >>> 0) % SLOTS;
    this.#keys[slot] = key;
    return this.#values[slot] = value;
  }
}
