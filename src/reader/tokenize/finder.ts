/** `indexOf` that remembers its last answer, so that a rare needle is not searched for again on every line. */
export class Finder {
  readonly #needle: string;
  #from = 0;
  #found = -1;

  constructor(needle: string) {
    this.#needle = needle;
  }

  /** The next place of the needle, or `text.length`. */
  find(text: string, from: number): number {
    if (from > this.#found || from < this.#from) {
      const found = text.indexOf(this.#needle, from);
      this.#from = from;
      this.#found = found < 0 ? text.length : found;
    }
    return this.#found;
  }

  /** Call when the text changes. */
  forget(): void {
    this.#found = -1;
  }
}
