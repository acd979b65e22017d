/** What `scan` gives where no plain spelling begins. */
export const NO_MATCH = -1;

/** It is in no UTF-8, so it can stand for the end of the bytes. */
export const END_BYTE = 0xff;

/**
 * Reads the plain spellings of some values without being told where they end, so that a row's cells can be found and
 * read in one pass. It is a shortcut: any text that it does not take is read the long way, with the same result.
 */
export interface Scanner<T = unknown> {
  /** Where the spelling that begins at `start` ends, by `limit`. It never begins or ends with white space. */
  readonly scan: (text: string, start: number, limit: number) => number;
  /** The same in UTF-8 that ends with `END_BYTE`, for an alphabet of ASCII. */
  readonly scanBytes: (bytes: Uint8Array, start: number) => number;
  /** The value of the last scan. Call it at once. */
  readonly take: () => T;
  /** Every character that a spelling may hold. */
  readonly alphabet: string;
}
