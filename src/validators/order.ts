import { kindOf } from "../core/kinds.ts";

interface DecimalLike {
  readonly constructor: DecimalClass;
  cmp(other: unknown): number;
}

interface DecimalClass {
  new (value: unknown): DecimalLike;
  readonly minE: number;
  readonly maxE: number;
  clone(settings: { defaults: true }): DecimalClass;
}

interface OrderedClass {
  compare(a: unknown, b: unknown): number;
}

const classOf = (value: unknown): OrderedClass => (value as object).constructor as unknown as OrderedClass;
const isNumeric = (kind: string): boolean => kind === "number" || kind === "bigint";

/** decimal.js's own limit on exponents. */
const WIDEST_EXPONENT = 9e15;
let Unlimited: DecimalClass | undefined;

/** `cmp` takes its argument for zero or Infinity beyond the limits that a user has given `Decimal.set`. */
function compareDecimal(value: unknown, other: unknown): number {
  const decimal = value as DecimalLike;
  const { minE, maxE } = decimal.constructor;
  if (minE === -WIDEST_EXPONENT && maxE === WIDEST_EXPONENT) return decimal.cmp(other);
  Unlimited ??= decimal.constructor.clone({ defaults: true });
  return new Unlimited(String(value)).cmp(String(other));
}

/** Negative, zero or positive; NaN where the two have no order, such as a number and a date. Never throws. */
export function compare(a: unknown, b: unknown): number {
  const kindA = kindOf(a);
  const kindB = kindOf(b);
  try {
    if (isNumeric(kindA) && isNumeric(kindB) || kindA === kindB && (kindA === "string" || kindA === "Date")) {
      const [x, y] = [a as number, b as number];
      return x < y ? -1 : x > y ? 1 : x <= y ? 0 : NaN;
    }
    if (kindA === "Decimal" && (kindB === "Decimal" || isNumeric(kindB))) return compareDecimal(a, String(b));
    if (kindB === "Decimal" && isNumeric(kindA)) return -compare(b, a);
    if (kindA === kindB && kindA.startsWith("Temporal.")) {
      return classOf(a).compare(a, b);
    }
  } catch {
    // Durations in months have no order, and an object may only pretend to be of its kind.
  }
  return NaN;
}

/** `compare` against one bound. Values of the bound's own class, which a column's are, skip the search for their kind. */
export function comparerTo(bound: unknown): (value: unknown) => number {
  const kind = kindOf(bound);
  if (kind !== "Decimal" && !kind.startsWith("Temporal.")) return (value) => compare(value, bound);
  const ownClass = classOf(bound);
  return (value) => {
    try {
      if (classOf(value) !== ownClass) return compare(value, bound);
      return kind === "Decimal" ? compareDecimal(value, bound) : ownClass.compare(value, bound);
    } catch {
      return NaN;
    }
  };
}
