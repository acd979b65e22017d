import { KeyStore } from "../keys/key_store.ts";

/** The keys of some columns of a table, which outlive a file: other files must not repeat them, or may refer to them. */
export class SharedKeys {
  /** Its lines count on from file to file. */
  readonly store: KeyStore = new KeyStore();
  /** Those of rows with a wrong number of cells. They may be referred to, but make no duplicates. */
  readonly salvaged: KeyStore = new KeyStore();
  readonly #files: { name: string; lineOffset: number }[] = [];

  /** Gives what to add to the lines of the file that is read next. */
  beginFile(name: string): number {
    const lineOffset = this.store.lastLine;
    this.#files.push({ name, lineOffset });
    return lineOffset;
  }

  /** Where a line of the store is. The file that is being read is not named. */
  placeOf(storedLine: number): { firstLine: number; firstFile?: string } {
    const file = this.#files.findLast(({ lineOffset }) => lineOffset < storedLine)!;
    return { firstLine: storedLine - file.lineOffset, ...file !== this.#files.at(-1) && { firstFile: file.name } };
  }
}
