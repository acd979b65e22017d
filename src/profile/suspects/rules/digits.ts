// How a column's digits are written: their marks, their padding and their number.
import { quote } from "../../../core/quote.ts";
import { namesCode, namesId } from "../../words.ts";
import { type DecimalMark, isSpelledWith, type Quantity, wholePartOf } from "./quantity.ts";
import { firstOf, type Suspicion, suspicion } from "./suspicion.ts";
import { commonest, type Counted, groupBy, isRare, totalOf } from "./values.ts";

export interface CountedQuantity extends Counted, Quantity {}

type QuantityRule = (quantity: Quantity) => Suspicion | undefined;

const WHOLE = /^\d+$/;
const POINT_AND_THREE = /^\d+\.\d{3}$/;
const COMMA_AND_THREE = /^\d+,\d{3}$/;
const isWhole = ({ digits, exponent }: Quantity): boolean => exponent === "" && WHOLE.test(digits);
const isPadded = ({ digits }: Quantity): boolean => digits.length > 1 && digits[0] === "0" && WHOLE.test(digits);

function oddAmong(claim: string, usual: readonly Counted[], total: number, what = "numbers"): Suspicion {
  const example = commonest(usual).text;
  const support = { matching: totalOf(usual), total };
  return suspicion("UNUSUAL_FORMAT", claim, support, `${what} are written like ${quote(example)}`, { example });
}

export function decimalMarkOf(numbers: readonly CountedQuantity[]): DecimalMark {
  const withComma = numbers.filter(({ digits }) => digits.includes(",") && !isSpelledWith(".", digits));
  if (withComma.length === 0) return ".";
  return totalOf(withComma) > totalOf(numbers.filter(({ digits }) => !isSpelledWith(",", digits))) ? "," : ".";
}

/** The mark between thousands, `""` for none, or undefined if the number is too small to show one. */
function groupMarkOf(quantity: Quantity, decimal: DecimalMark): string | undefined {
  const whole = wholePartOf(quantity, decimal);
  return whole.length <= 3 ? undefined : /\D/.exec(whole)?.[0] ?? "";
}

export function learnMarks(
  numbers: readonly CountedQuantity[],
  decimal: DecimalMark,
): { thousands: string | undefined; rule: QuantityRule } {
  // 57,375 could be thousands, but not among numbers such as 56.125.
  const [own, other] = decimal === "." ? [POINT_AND_THREE, COMMA_AND_THREE] : [COMMA_AND_THREE, POINT_AND_THREE];
  const areThousandths = totalOf(numbers.filter(({ digits }) => own.test(digits))) > 0.25 * totalOf(numbers);
  const isSpelled = (digits: string): boolean =>
    isSpelledWith(decimal, digits) && !(areThousandths && other.test(digits));
  const spelled = numbers.filter(({ digits }) => isSpelled(digits));
  const otherMark = oddAmong("has another decimal mark", spelled, totalOf(numbers));
  const groups = groupBy(spelled, (number) => groupMarkOf(number, decimal));
  const [usual] = groups;
  const isSettled = usual !== undefined && usual.count >= 5 && usual.count >= 0.6 * totalOf(groups);
  const otherGroups = isSettled
    ? oddAmong("groups its digits another way", usual.values, totalOf(groups), "large numbers")
    : undefined;
  return {
    thousands: usual?.key || undefined,
    rule(quantity): Suspicion | undefined {
      if (!isSpelled(quantity.digits)) return otherMark;
      const mark = groupMarkOf(quantity, decimal);
      // Many styles group only from five digits on.
      const isOptional = mark === "" && wholePartOf(quantity, decimal).length === 4 && usual?.key !== ",";
      return mark === undefined || mark === usual?.key || isOptional ? undefined : otherGroups;
    },
  };
}

/** How many digits each value has, where they are codes such as postcodes, and no amounts. */
export function codeWidthOf(numbers: readonly CountedQuantity[], header: string): number | undefined {
  const whole = numbers.filter((number) => isWhole(number) && !number.isNegative);
  const [usual, ...others] = groupBy(whole, ({ digits }) => digits.length);
  if (usual === undefined || usual.count < 0.6 * totalOf(numbers) || usual.count < 5) return undefined;
  // 00 is a shirt number beside 0 and 7.
  const padded = usual.values.filter((number) => isPadded(number) && /[1-9]/.test(number.digits));
  const isPaddedToWidth = totalOf(padded) >= 2 &&
    totalOf(padded) > totalOf(others.flatMap(({ values }) => values.filter(isPadded)));
  const isLong = usual.key >= 5 && namesId(header) && isRare(totalOf(others), totalOf(whole), 0.01);
  const hasNeighbours = others.some(({ values }) => values.some(({ digits }) => /^(?:9{2}|10{2})/.test(digits)));
  return isPaddedToWidth || usual.key >= 4 && namesCode(header) || isLong && !hasNeighbours ? usual.key : undefined;
}

export function widthRule(numbers: readonly CountedQuantity[], width: number): QuantityRule {
  const total = totalOf(numbers);
  const usual = numbers.filter((number) => isWhole(number) && number.digits.length === width);
  const support = { matching: totalOf(usual), total };
  const habit = `values have ${width} digits`;
  const lengths = groupBy(numbers.filter(isWhole), ({ digits }) => digits.length);
  // A counter outgrows its padding, and a code may have a long form.
  const longer = new Set(
    lengths.filter(({ key, count }) => key > width && !isRare(count, total, 0.02, 10)).map(({ key }) => key),
  );
  return (quantity) => {
    const { digits } = quantity;
    if (!isWhole(quantity) || digits.length === width || longer.has(digits.length)) return undefined;
    if (digits.length > width || isPadded(quantity)) {
      return suspicion("UNUSUAL_FORMAT", `has ${digits.length} digits`, support, habit, { digits: width });
    }
    const suggestion = digits.padStart(width, "0");
    return suspicion("DAMAGED_VALUE", "may have lost leading zeros", support, habit, { damage: "zeros", suggestion });
  };
}

/** What is out of place among whole numbers. A fraction is not, unless they are codes or years: most prices may be round. */
export function wholeNumberRule(numbers: readonly CountedQuantity[], isCode: boolean): QuantityRule | undefined {
  const total = totalOf(numbers);
  const whole = numbers.filter(isWhole);
  const support = { matching: totalOf(whole), total };
  if (support.matching < 0.6 * total) return undefined;
  const isShortened = ({ exponent }: Quantity): boolean => /^E\+(?:0?[5-9]|[12]\d)$/i.test(exponent);
  const hasZeroFraction = ({ digits }: Quantity): boolean => /^\d+\.0$/.test(digits);
  const hasFraction = (number: Quantity): boolean => /\.\d/.test(number.digits) && number.exponent === "";
  const fractions = totalOf(numbers.filter((number) => hasFraction(number) && !hasZeroFraction(number)));
  const isIntegral = fractions === 0 || isCode && isRare(fractions, total, 0.02, 10);
  if (!isIntegral) return undefined;

  const habit = "values are whole numbers";
  const shortened = suspicion("DAMAGED_VALUE", "has lost digits to a spreadsheet", support, habit, {
    damage: "exponent",
  });
  const fraction = suspicion("UNUSUAL_FORMAT", "has a fraction", support, habit);
  const isRounded = !isCode &&
    totalOf(whole.filter(({ digits }) => digits.length > 5 && digits.endsWith("000"))) > 0.01 * total;
  const unpadded = whole.filter((number) => !isPadded(number));
  const padding = !isCode && isRare(support.matching - totalOf(unpadded), total, 0.01, 20)
    ? oddAmong("has a leading zero", unpadded, total)
    : undefined;
  return firstOf<Quantity>(
    (number) => isShortened(number) && !isRounded && (isCode || number.exponent[0] === "E") ? shortened : undefined,
    (number) => hasZeroFraction(number) || isCode && hasFraction(number) ? fraction : undefined,
    (number) => isPadded(number) ? padding : undefined,
  );
}
