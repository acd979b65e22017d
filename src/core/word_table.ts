import { NO_MATCH, type Scanner } from "./scanner.ts";

const ASCII = 128;
/** It keeps the table of moves within 256 KiB. */
const MOST_STATES = 1024;

/** A map from words to values that looks up a span of text without cutting it out. */
export interface WordTable<T> extends Scanner<T> {
  readonly find: (text: string, start: number, end: number) => T | undefined;
}

/** ASCII words go into a trie, which is what `scan` knows. `find` knows the others too. */
export function wordTable<T>(entries: readonly (readonly [string, T])[]): WordTable<T> {
  const links = new Map<number, number>();
  const values: (T | undefined)[] = [undefined];
  const others = new Map<string, T>();
  let alphabet = "";
  for (const [word, value] of entries) {
    if (/[^ -~]|^ | $|^$/.test(word) || values.length + word.length > MOST_STATES) {
      others.set(word, value);
      continue;
    }
    let state = 0;
    for (const character of word) {
      const link = state * ASCII + character.charCodeAt(0);
      if (!links.has(link)) links.set(link, values.push(undefined) - 1);
      state = links.get(link)!;
    }
    values[state] = value;
    alphabet += word;
  }
  const moves = new Uint16Array(values.length * ASCII);
  for (const [link, state] of links) moves[link] = state;
  const reached = new Int32Array(1);

  function scan(text: string, at: number, limit: number): number {
    let state = 0;
    for (; at < limit; at++) {
      const code = text.charCodeAt(at);
      const next = code < ASCII ? moves[state * ASCII + code]! : 0;
      if (next === 0) break;
      state = next;
    }
    reached[0] = state;
    return values[state] === undefined ? NO_MATCH : at;
  }

  function scanBytes(bytes: Uint8Array, at: number): number {
    let state = 0;
    for (let next; bytes[at]! < ASCII && (next = moves[state * ASCII + bytes[at]!]!) !== 0; at++) state = next;
    reached[0] = state;
    return values[state] === undefined ? NO_MATCH : at;
  }

  const take = (): T => values[reached[0]!]!;
  return {
    scan,
    scanBytes,
    take,
    alphabet,
    find: (text, start, end) =>
      scan(text, start, end) === end ? take() : others.size === 0 ? undefined : others.get(text.slice(start, end)),
  };
}
