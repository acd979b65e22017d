import { isObjectLike } from "../../core/kinds.ts";

/** A number as it was written. What only has to know one when it sees it does not load the code that reads it. */
export class WrittenNumber {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  static is(value: unknown): value is WrittenNumber {
    return isObjectLike(value) && #text in value;
  }

  toString(): string {
    return this.#text;
  }
}
