const PAGE_BITS = 12;
/** This keeps the table within 32 MiB, however few the keys. */
export const MOST_SMALL_KEY = 2 ** 23;

/** The lines of small whole numbers, by the number itself. Most ids are such, and need neither a hash nor a copy. */
export class SmallKeys {
  /** Each holds one more than a key's line, or 0. */
  readonly #pages: (Int32Array | undefined)[] = Array.from({ length: MOST_SMALL_KEY >> PAGE_BITS });

  /** As a KeyStore's. */
  find(key: number, line: number | undefined): number | undefined {
    const offset = key & (1 << PAGE_BITS) - 1;
    const stored = this.#pages[key >> PAGE_BITS]?.[offset] ?? 0;
    if (stored !== 0) return stored - 1 >>> 0;
    if (line !== undefined) (this.#pages[key >> PAGE_BITS] ??= new Int32Array(1 << PAGE_BITS))[offset] = line + 1;
    return undefined;
  }
}
