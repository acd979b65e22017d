// Digits that are no quantity, and that a number type would change.
import { quote } from "../core/quote.ts";
import type { Numeral } from "../parsers/numbers/numeral.ts";
import { excerptOf } from "./accumulators.ts";
import { namesCode, namesDottedCode, namesId, namesOffset } from "./words.ts";

const SHORTEST_PHONE_NUMBER = 7;
/** A spreadsheet shows a number of 12 digits or more as `5.90123E+12`, and saves what it shows. */
const SHORTENED = /^[1-9](?:[.,]\d{1,5})?E\+(?:1[1-9]|2\d)$/i;

/** The first number of each kind that may be a code, and what else the column shows. */
export class CodeSigns {
  #phone: string | undefined;
  #padded: string | undefined;
  #bareExponent: string | undefined;
  #shortened: string | undefined;
  #hasWhole = false;
  #hasFraction = false;
  /** `+043.517` and `-0012` are measurements in a field of fixed width. A bare `-1` may stand for a missing code. */
  #hasSignedMeasure = false;

  add(text: string, { negative, whole, fraction, exponent }: Numeral): void {
    const isPadded = whole.length > 1 && whole[0] === "0";
    const hasPlus = text[0] === "+";
    if (isPadded) this.#padded ??= excerptOf(text);
    if (hasPlus && fraction === undefined && whole.length >= SHORTEST_PHONE_NUMBER) this.#phone ??= excerptOf(text);
    this.#hasSignedMeasure ||= fraction === undefined ? negative && isPadded : negative || hasPlus;
    if (exponent !== undefined && SHORTENED.test(text)) this.#shortened ??= excerptOf(text);
    else if (fraction !== undefined || exponent !== undefined && /[+-]/.test(exponent)) this.#hasFraction = true;
    else if (exponent !== undefined) this.#bareExponent ??= excerptOf(text);
    else this.#hasWhole = true;
  }

  /** Why the column has to stay text, if it has. Among measurements, `5e3` is one more of them. */
  reason(header: string): string | undefined {
    const isMeasured = this.#hasSignedMeasure && !namesOffset(header);
    const code = (isMeasured ? undefined : this.#phone ?? this.#padded) ??
      (this.#hasFraction ? undefined : this.#bareExponent);
    if (code !== undefined) return `${quote(code)} is a code that a number would change`;
    const shortened = this.#hasFraction ? undefined : this.#shortened;
    if (shortened === undefined) return undefined;
    const isAmongCodes = namesCode(header) || namesId(header) || namesDottedCode(header);
    return isAmongCodes || this.#hasWhole && shortened.includes("E")
      ? `a spreadsheet has dropped digits of ${quote(shortened)}`
      : undefined;
  }
}

/** Two texts that differ only in zeros at the end of a fraction, such as `345.10` and `345.1`. `has` knows the column. */
export function twinsAmong(
  numerals: readonly string[],
  decimal: string,
  has: (text: string) => boolean,
): [string, string] | undefined {
  for (const text of numerals) {
    if (!text.includes(decimal) || /e/i.test(text)) continue;
    for (let end = text.length - 1; text[end] === "0"; end--) {
      const twin = text.slice(0, text[end - 1] === decimal ? end - 1 : end);
      if (has(twin)) return [text, twin];
    }
  }
}

/** Whether the part after the point counts on from `1.9` to `1.10`, and is never padded as cents are. */
export function areVersions(numerals: readonly string[]): boolean {
  const countsPastNine = (text: string): boolean =>
    text.endsWith(".10") && numerals.includes(text.slice(0, -1)) && numerals.includes(`${text.slice(0, -2)}9`);
  return numerals.every((text) => /^\d+\.(?:0|[1-9]\d*)$/.test(text)) && numerals.some(countsPastNine);
}
