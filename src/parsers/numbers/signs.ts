// The ways of marking a number as negative, other than the leading minus that is always read.

/** The sign, and the text without its mark. Undefined where there is no such mark. */
type Unmark = (text: string) => readonly [sign: string, rest: string] | undefined;

function suffixes(negative: string, positive: string): Unmark {
  return (text) => {
    const suffix = text.slice(-negative.length).toUpperCase();
    if (suffix !== negative && suffix !== positive) return undefined;
    return [suffix === negative ? "-" : "+", text.slice(0, -suffix.length).trimEnd()];
  };
}

const trailingSign = /* @__PURE__ */ suffixes("-", "+");

/** In a price such as `80,-` or `CHF 5.-`, the dash stands for no cents. */
export const WHOLE_PRICE: RegExp = /\d[.,] ?-$/;

/** COBOL's signed last digit: 0 to 9 of a positive number, then of a negative one. */
const OVERPUNCHED = "{ABCDEFGHI}JKLMNOPQR";

const STYLES = {
  "minus": () => undefined,
  "unicode-minus": (text) => text[0] === "\u2212" ? ["-", text.slice(1).replace("\u2212", "-")] : undefined,
  "trailing-minus": (text) => WHOLE_PRICE.test(text) ? undefined : trailingSign(text),
  "parentheses": (text) => text[0] === "(" && text.endsWith(")") ? ["-", text.slice(1, -1).trim()] : undefined,
  "CR": /* @__PURE__ */ suffixes("CR", "DR"),
  "DR": /* @__PURE__ */ suffixes("DR", "CR"),
  "overpunch"(text) {
    const index = OVERPUNCHED.indexOf(text.at(-1) ?? " ");
    return index < 0 ? undefined : [index < 10 ? "+" : "-", text.slice(0, -1) + index % 10];
  },
} satisfies Record<NegativeStyle, Unmark>;

/**
 * How negative numbers are marked: only `-5`, or also `−5` (U+2212), `5-`, `(5)`, `5 CR` with `5 DR` positive, `5 DR`
 * with `5 CR` positive, or COBOL's `N`.
 */
export type NegativeStyle = "minus" | "unicode-minus" | "trailing-minus" | "parentheses" | "CR" | "DR" | "overpunch";

export const NEGATIVE_STYLES = /* @__PURE__ */ Object.keys(STYLES) as readonly NegativeStyle[];

/** The text without its unit. The sign may stand on either side of a prefix. */
export function withoutUnit(text: string, unit: string | undefined): string {
  if (unit === undefined) return text;
  const sign = text[0] === "-" || text[0] === "+" ? text[0] : "";
  const unsigned = sign === "" ? text : text.slice(1).trimStart();
  if (unsigned.startsWith(unit)) return sign + unsigned.slice(unit.length).trimStart();
  return text.endsWith(unit) ? text.slice(0, -unit.length).trimEnd() : text;
}

/** What may stand around a number's digits. */
export interface Affixes {
  readonly unit?: string | undefined;
  readonly negative?: NegativeStyle | undefined;
}

/** The text without its unit, and with its sign in front. A number with two signs keeps both, and so is refused. */
export function bareNumber(text: string, { unit, negative }: Affixes): string {
  if (negative === undefined) return withoutUnit(text, unit);
  const outside = STYLES[negative](text);
  if (outside !== undefined) return withoutUnit(outside[0] + outside[1], unit);
  const withinUnit = withoutUnit(text, unit);
  return STYLES[negative](withinUnit)?.join("") ?? withinUnit;
}

/** Moves the sign of plain text onto its last digit. */
export function overpunched(plain: string): string {
  const isNegative = plain[0] === "-";
  return plain.slice(isNegative ? 1 : 0, -1) + OVERPUNCHED[Number(plain.at(-1)) + (isNegative ? 10 : 0)];
}
