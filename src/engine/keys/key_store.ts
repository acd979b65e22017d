import { KeyBuilder } from "./key_builder.ts";
import { MOST_SMALL_KEY, SmallKeys } from "./small_keys.ts";

const SHARD_BITS = 8;
const FIRST_SLOTS = 8;
const MOST_LOAD = 0.75;
const LEAST_LARGE_SHARD = 256;

/** A key's address is its page, and its offset there. A key that is longer than a page has one to itself. */
const PAGE_BITS = 16;
const FIRST_PAGE_WORDS = 256;

/** The line of a key that belongs to no file. */
export const NO_LINE = 0;

/**
 * An exact map from keys to lines, packed into typed arrays. A `Map` holds at most 2^24 entries in V8, takes several
 * times the memory, and would keep the file's chunks alive through its strings.
 */
export class KeyStore {
  /** The key that `find` looks for. */
  readonly key: KeyBuilder = new KeyBuilder();
  /** The line of the key that was stored last. */
  lastLine: number = NO_LINE;
  /**
   * Hash tables of pairs: a hash, and an address, which is 0 for a free slot. They grow one at a time, so growing never
   * needs twice the memory.
   */
  readonly #shards: (Int32Array | undefined)[] = Array.from({ length: 2 ** SHARD_BITS });
  readonly #counts = new Int32Array(2 ** SHARD_BITS);
  /** Each key's words, followed by its line. Pages are never copied, so they leave no garbage. */
  readonly #pages: Int32Array[] = [new Int32Array(FIRST_PAGE_WORDS)];
  #used = 1;
  /** It keeps the reads of `prefetch` from being optimised away. */
  #prefetched = 0;
  #small: SmallKeys | undefined;
  readonly #hashOf: (key: KeyBuilder) => number;

  constructor(hashOf: (key: KeyBuilder) => number = randomHash()) {
    this.#hashOf = hashOf;
  }

  /** Like `find`, for the key of these values. */
  findValues(values: readonly unknown[], line?: number): number | undefined {
    this.key.length = 0;
    for (const value of values) this.key.add(value);
    return this.find(line);
  }

  /** The line that has `key` already. If there is none and `line` is given, that line now has it. */
  find(line?: number): number | undefined {
    const { words, length, small } = this.key;
    if (small >= 0 && small < MOST_SMALL_KEY) return this.#findSmall(small, line);
    const hash = this.#hashOf(this.key);
    const shard = hash >>> 32 - SHARD_BITS;
    const slots = this.#shards[shard] ??= new Int32Array(2 * FIRST_SLOTS);
    const mask = slots.length - 2;
    let slot = hash << 1 & mask;
    for (; slots[slot + 1] !== 0; slot = slot + 2 & mask) {
      if (slots[slot] !== hash) continue;
      const page = this.#pages[slots[slot + 1]! >>> PAGE_BITS]!;
      const offset = slots[slot + 1]! & 2 ** PAGE_BITS - 1;
      let same = 0;
      while (same < length && page[offset + same] === words[same]) same++;
      if (same === length) return page[offset + length]! >>> 0;
    }
    if (line === undefined) return undefined;
    slots[slot] = hash;
    slots[slot + 1] = this.#append(line);
    if (++this.#counts[shard]! > slots.length / 2 * MOST_LOAD) this.#shards[shard] = doubled(slots);
    return undefined;
  }

  /** Whether so many keys have been hashed that their tables lie outside the processor's cache. */
  get isLarge(): boolean {
    return this.#counts[0]! > LEAST_LARGE_SHARD;
  }

  hash(): number {
    return this.#hashOf(this.key);
  }

  /**
   * Reads the slots of these hashes, so that they are in the cache when `find` comes to them. Here the processor waits
   * for many at once, and there it would wait for each.
   */
  prefetch(hashes: Int32Array, count: number): void {
    for (let index = 0; index < count; index++) {
      const hash = hashes[index]!;
      const slots = this.#shards[hash >>> 32 - SHARD_BITS];
      if (slots !== undefined) this.#prefetched ^= slots[hash << 1 & slots.length - 2]!;
    }
  }

  #findSmall(key: number, line: number | undefined): number | undefined {
    const firstLine = (this.#small ??= new SmallKeys()).find(key, line);
    if (firstLine === undefined && line !== undefined) this.lastLine = line;
    return firstLine;
  }

  /** Stores `key`, and gives its address. */
  #append(line: number): number {
    const { words, length } = this.key;
    const pages = this.#pages;
    let page = pages[pages.length - 1]!;
    if (this.#used + length + 1 > page.length) {
      if (pages.length === 2 ** (32 - PAGE_BITS)) throw new RangeError("Expected at most 16 GiB of keys, got more");
      page = new Int32Array(Math.max(Math.min(4 * page.length, 2 ** PAGE_BITS), length + 1));
      pages.push(page);
      this.#used = 0;
    }
    const offset = this.#used;
    for (let index = 0; index < length; index++) page[offset + index] = words[index]!;
    page[offset + length] = this.lastLine = line;
    this.#used += length + 1;
    return pages.length - 1 << PAGE_BITS | offset;
  }
}

/** The seed is random, so that no file can be made to collide. Results do not depend on it. */
function randomHash(): (key: KeyBuilder) => number {
  const seed = Math.random() * 2 ** 32 | 0;
  return ({ words, length }) => {
    let hash = seed;
    for (let index = 0; index < length; index++) {
      hash = Math.imul(hash ^ words[index]!, 0x9e3779b1);
      hash = Math.imul(hash ^ hash >>> 15, 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    return hash;
  };
}

function doubled(old: Int32Array): Int32Array {
  const slots = new Int32Array(2 * old.length);
  const mask = slots.length - 2;
  for (let from = 0; from < old.length; from += 2) {
    if (old[from + 1] === 0) continue;
    let to = old[from]! << 1 & mask;
    while (slots[to + 1] !== 0) to = to + 2 & mask;
    slots[to] = old[from]!;
    slots[to + 1] = old[from + 1]!;
  }
  // This frees the old table at once, where the runtime can. A collection may be long in coming.
  (old.buffer as ArrayBuffer).transfer?.(0);
  return slots;
}
