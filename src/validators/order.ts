import { kindOf } from "../core/kinds.ts";

interface DecimalLike {
  cmp(other: unknown): number;
}

const isNumeric = (kind: string): boolean => kind === "number" || kind === "bigint";

/** Negative, zero or positive; NaN where the two have no order, such as a number and a date. Never throws. */
export function compare(a: unknown, b: unknown): number {
  const kindA = kindOf(a);
  const kindB = kindOf(b);
  try {
    if (isNumeric(kindA) && isNumeric(kindB) || kindA === kindB && (kindA === "string" || kindA === "Date")) {
      const [x, y] = [a as number, b as number];
      return x < y ? -1 : x > y ? 1 : x <= y ? 0 : NaN;
    }
    if (kindA === "Decimal" && (kindB === "Decimal" || isNumeric(kindB))) return (a as DecimalLike).cmp(String(b));
    if (kindB === "Decimal" && isNumeric(kindA)) return -compare(b, a);
    if (kindA === kindB && kindA.startsWith("Temporal.")) {
      return ((a as object).constructor as unknown as { compare(a: unknown, b: unknown): number }).compare(a, b);
    }
  } catch {
    // Durations in months have no order, and an object may only pretend to be of its kind.
  }
  return NaN;
}
