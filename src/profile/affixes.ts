// What stands around the digits of a column's numbers: a unit, and a sign other than the leading minus.
import { quote } from "../core/quote.ts";
import { bareNumber, type NegativeStyle, withoutUnit } from "../parsers/numbers/signs.ts";
import { findNegativeStyle } from "../reader/detect/negative_styles.ts";
import { isIndianNumeral, isNumeral } from "../reader/detect/number_marks.ts";
import { excerptOf } from "./accumulators.ts";

/** Codes that are also words, such as ALL and TOP, are left out. */
const CURRENCIES = "USD EUR GBP JPY CHF CAD AUD NZD CNY INR SEK NOK DKK PLN CZK HUF BRL MXN ZAR kr. kr zł Kč Ft Rs. Rs"
  .split(" ");
const STYLES = ["unicode-minus", "parentheses", "trailing-minus", "CR"] as const;

const isNumber = (text: string): boolean => isNumeral(text) || isIndianNumeral(text);

function unitIn(text: string): string | undefined {
  return /[A-Z]{0,2}\p{Sc}|%/u.exec(text)?.[0] ?? CURRENCIES.find((code) => text.includes(code));
}

/** A column has one unit and one way to mark a negative number: the first that it shows. */
export class AffixSurvey {
  unit: string | undefined;
  negative: NegativeStyle | undefined;
  readonly #declared: NegativeStyle | undefined;
  /** The first signed number of each kind, since those tell whether `(1)` is negative. */
  readonly #signed = new Map<string, string>();
  /** Beside `12%`, this may be a share or a percentage. */
  #withoutUnit: string | undefined;

  constructor(declared: NegativeStyle | undefined) {
    this.#declared = declared;
  }

  get isMoney(): boolean {
    return this.unit !== undefined && this.unit !== "%";
  }

  /** The number with its sign in front and no unit, if the text is one. */
  strip(text: string): string | undefined {
    const bare = [bareNumber(text, this)].find(isNumber) ?? this.#stripNew(text);
    if (bare === undefined) return undefined;
    const hasUnit = this.unit !== undefined && text.includes(this.unit);
    if (!hasUnit && /[1-9]/.test(bare)) this.#withoutUnit ??= excerptOf(text);
    const isMarked = bare !== withoutUnit(text, this.unit);
    const kind = `${isMarked} ${hasUnit} ${/\d\D\d/.test(bare)}`;
    if ((isMarked || bare[0] === "-") && !this.#signed.has(kind)) this.#signed.set(kind, excerptOf(text));
    return bare;
  }

  /** Why the column has to stay text, if it has. */
  get doubt(): string | undefined {
    const { unit, negative } = this;
    if (unit === "%" && this.#withoutUnit !== undefined) {
      return `${quote(this.#withoutUnit)} has no "%", and may be a share or a percentage`;
    }
    const signed = [...this.#signed.values()];
    if (negative === undefined || this.#declared !== undefined || findNegativeStyle(signed, unit)) return undefined;
    const example = quote(signed.find((text) => !isNumber(withoutUnit(text, unit))));
    return negative === "CR"
      ? `nothing shows whether ${example} is negative: set negative: "CR" or "DR", whichever marks those that are`
      : `${example} may be no negative number: set negative: ${quote(negative)} if it is one`;
  }

  #stripNew(text: string): string | undefined {
    const unit = this.unit ?? unitIn(text);
    const styles = this.negative !== undefined ? [] : this.#declared === undefined ? STYLES : [this.#declared];
    for (const negative of [this.negative, ...styles]) {
      const bare = bareNumber(text, { unit, negative });
      if (!isNumber(bare) || negative === "overpunch" && unit !== undefined) continue;
      this.unit = unit && excerptOf(unit);
      this.negative = negative;
      return bare;
    }
  }
}
