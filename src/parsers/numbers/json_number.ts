import { isObjectLike } from "../../core/kinds.ts";
import { WrittenNumber } from "./written_number.ts";

/** A number from a JSON file that a double might not hold. Each type takes from the digits what it can keep exact. */
export class JsonNumber extends WrittenNumber {
  readonly #text: string;

  constructor(text: string) {
    super(text);
    this.#text = text;
  }

  static override is(value: unknown): value is JsonNumber {
    return isObjectLike(value) && #text in value;
  }

  /** The nearest double, unless that would change the digits of an integer or overflow. */
  toNumber(): number | undefined {
    const value = Number(this.#text);
    if (!Number.isFinite(value)) return undefined;
    if (Number.isSafeInteger(value) || /[.eE]/.test(this.#text)) return value;
    return String(value) === this.#text || BigInt(value) === BigInt(this.#text) ? value : undefined;
  }

  /** For a step that expects plain JavaScript values: a bigint for an integer beyond 2^53, else a number. */
  toValue(): number | bigint {
    const value = Number(this.#text);
    return Number.isSafeInteger(value) || /[.eE]/.test(this.#text) ? value : BigInt(this.#text);
  }

  /** Whether `toValue` gives back every digit. */
  get keepsDigits(): boolean {
    const [written, kept] = [significantDigits(this.#text), significantDigits(String(this.toValue()))];
    return written.padEnd(kept.length, "0") === kept.padEnd(written.length, "0");
  }
}

function significantDigits(text: string): string {
  return text.split(/e/i)[0]!.replace(".", "").replace(/^[-0]+/, "");
}
