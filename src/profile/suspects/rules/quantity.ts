// A loose reading of a number in any spelling, with whatever stands around it.

export interface Quantity {
  /** What stands before and after the number, spaces included, with `#` for the number: `$#`, `# oz` or just `#`. */
  readonly frame: string;
  /** The digits and their marks. */
  readonly digits: string;
  readonly exponent: string;
  readonly isNegative: boolean;
}

export type DecimalMark = "." | ",";

export const BARE = "#";

const LONGEST_QUANTITY = 64;
const PLAIN = /^\d+(?:\.\d+)?$/;
const QUANTITY =
  /^([(+−-]?)((?:[<>≤≥~≈]=?|[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|Rs\.?)\s?)?([+−-]?)(\d+(?:[.,'’]\d+|\s\d{3}(?!\d))*\.?|[.,]\d+)([eE][+-]?\d{1,3})?(\D{0,24})$/u;
const SPELLINGS = {
  ".": /^(?:\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  ",": /^(?:\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d+)?$/,
};

export function quantityOf(text: string): Quantity | undefined {
  if (text.length > LONGEST_QUANTITY) return undefined;
  if (PLAIN.test(text)) return { frame: BARE, digits: text, exponent: "", isNegative: false };
  const match = QUANTITY.exec(text);
  if (match === null) return undefined;
  const [, opening, prefix = "", sign, digits, exponent = "", rest] = match as unknown as string[];
  if (!isSpelledWith(".", digits!) && !isSpelledWith(",", digits!)) return undefined;
  if (opening === "(" && !rest!.includes(")")) return undefined;
  const closing = opening === "(" ? ")" : /^(?:-|\s?[CD]R)$/.test(rest!) && digits!.length > 3 ? rest! : "";
  const suffix = rest!.replace(closing, "").replace(/^(?:st|nd|rd)\b/, "th");
  const isNegative = /[(−-]/.test(opening! + sign) || closing === "-";
  return { frame: prefix + BARE + suffix, digits: digits!, exponent, isNegative };
}

export const isSpelledWith = (decimal: DecimalMark, digits: string): boolean => SPELLINGS[decimal].test(digits);

export function wholePartOf({ digits }: Quantity, decimal: DecimalMark): string {
  const end = digits.indexOf(decimal);
  return end < 0 ? digits : digits.slice(0, end);
}

export function valueOf({ digits, exponent, isNegative }: Quantity, decimal: DecimalMark): number {
  const plain = decimal === "." && PLAIN.test(digits)
    ? digits
    : digits.replace(decimal === "." ? /[^\d.]/g : /[^\d,]/g, "").replace(",", ".");
  return isNegative ? -Number(plain + exponent) : Number(plain + exponent);
}
