import { spanEquals } from "./text.ts";

interface Entry<T> {
  readonly word: string;
  readonly value: T;
  readonly next: Entry<T> | undefined;
}

const BUCKETS = 256;
const FEW_WORDS = 64;

function bucketOf(text: string, start: number, end: number): number {
  return (text.charCodeAt(start) * 31 + text.charCodeAt(end - 1) * 7 + end - start) & (BUCKETS - 1);
}

/** A map from words to values that looks up a span of text without cutting it out. */
export class WordTable<T> {
  readonly #buckets: (Entry<T> | undefined)[] = Array.from({ length: BUCKETS });
  /** The cheap hash above tells only a few words apart. */
  readonly #many: Map<string, T> | undefined;

  constructor(entries: readonly (readonly [string, T])[]) {
    if (entries.length > FEW_WORDS) this.#many = new Map(entries);
    else {
      for (const [word, value] of entries) {
        const bucket = bucketOf(word, 0, word.length);
        this.#buckets[bucket] = { word, value, next: this.#buckets[bucket] };
      }
    }
  }

  /** The span must not be empty. */
  find(text: string, start: number, end: number): T | undefined {
    if (this.#many !== undefined) return this.#many.get(text.slice(start, end));
    for (let entry = this.#buckets[bucketOf(text, start, end)]; entry !== undefined; entry = entry.next) {
      if (spanEquals(text, start, end, entry.word)) return entry.value;
    }
    return undefined;
  }
}
