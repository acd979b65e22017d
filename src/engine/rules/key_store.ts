import { identityOf } from "../../core/identity.ts";
import { contentText } from "./content_text.ts";

const SHARD_BITS = 8;
const FIRST_SLOTS = 8;
/** The most bytes that one number takes below. */
const MOST_NUMBER_BYTES = 8;

const Tag = { integer: 1, text: 2, other: 3 } as const;

/** One part of the table. Parts grow one at a time, so growing never needs twice the memory. */
class Shard {
  /** Pairs of a hash and an offset in `bytes`, which is 0 for a free slot. */
  slots: Uint32Array = new Uint32Array(2 * FIRST_SLOTS);
  /** Each key, followed by its line. */
  bytes: Uint8Array = new Uint8Array(64);
  used = 1;
  keys = 0;

  growSlots(): void {
    const old = this.slots;
    const slots = this.slots = new Uint32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let to = old[from]! << 1 & mask;
      while (slots[to + 1] !== 0) to = to + 2 & mask;
      slots[to] = old[from]!;
      slots[to + 1] = old[from + 1]!;
    }
  }
}

/**
 * An exact map from keys to lines, packed into typed arrays. A `Map` holds at most 2^24 entries in V8, takes several
 * times the memory, and would keep the file's chunks alive through its strings.
 */
export class KeyStore {
  readonly #shards: (Shard | undefined)[] = Array.from({ length: 2 ** SHARD_BITS });
  /** Random, so that no file can be made to collide. Results do not depend on it. */
  readonly #seed = Math.random() * 2 ** 32 | 0;
  #key: Uint8Array = new Uint8Array(64);
  #length = 0;

  /** The line that has the key already. If there is none and `line` is given, that line now has it. */
  find(parts: readonly unknown[], line?: number): number | undefined {
    this.#length = 0;
    for (let index = 0; index < parts.length; index++) this.#encode(parts[index]);
    const key = this.#key;
    const length = this.#length;
    let hash = this.#seed;
    for (let at = 0; at < length; at++) {
      hash = Math.imul(hash ^ key[at]!, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);
    hash = (hash ^ hash >>> 16) >>> 0;

    const shard = this.#shards[hash >>> 32 - SHARD_BITS] ??= new Shard();
    const { slots, bytes } = shard;
    const mask = slots.length - 2;
    let slot = hash << 1 & mask;
    for (; slots[slot + 1] !== 0; slot = slot + 2 & mask) {
      if (slots[slot] !== hash) continue;
      // Every part states its own length, so no key is the start of another.
      const offset = slots[slot + 1]!;
      let same = 0;
      while (same < length && bytes[offset + same] === key[same]) same++;
      if (same === length) return readNumber(bytes, offset + length);
    }
    if (line === undefined) return undefined;

    const into = shard.bytes = withRoom(bytes, shard.used + length + MOST_NUMBER_BYTES);
    slots[slot] = hash;
    slots[slot + 1] = shard.used;
    for (let at = 0; at < length; at++) into[shard.used + at] = key[at]!;
    shard.used = writeNumber(into, shard.used + length, line);
    if (++shard.keys > slots.length / 2 * 0.75) shard.growSlots();
    return undefined;
  }

  #encode(part: unknown): void {
    const identity = identityOf(part);
    const isInteger = Number.isSafeInteger(identity) && identity as number >= 0;
    const text = isInteger ? "" : typeof identity === "string" ? identity : contentText(identity);
    const key = this.#key = withRoom(this.#key, this.#length + 1 + MOST_NUMBER_BYTES + 3 * text.length);
    key[this.#length] = isInteger ? Tag.integer : typeof identity === "string" ? Tag.text : Tag.other;
    let at = writeNumber(key, this.#length + 1, isInteger ? identity as number : text.length);
    for (let index = 0; index < text.length; index++) at = writeNumber(key, at, text.charCodeAt(index));
    this.#length = at;
  }
}

function withRoom(bytes: Uint8Array, length: number): Uint8Array {
  if (length <= bytes.length) return bytes;
  const grown = new Uint8Array(Math.ceil(length * 1.25));
  grown.set(bytes);
  return grown;
}

/** Seven bits to a byte, with the eighth set on all but the last. */
function writeNumber(bytes: Uint8Array, at: number, value: number): number {
  for (; value >= 0x80; value = Math.floor(value / 0x80)) bytes[at++] = value & 0x7f | 0x80;
  bytes[at] = value;
  return at + 1;
}

function readNumber(bytes: Uint8Array, at: number): number {
  const byte = bytes[at]!;
  return byte < 0x80 ? byte : (byte & 0x7f) + 0x80 * readNumber(bytes, at + 1);
}
