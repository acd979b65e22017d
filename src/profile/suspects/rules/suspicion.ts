import type { ErrorCode } from "../../../core/error_code.ts";
import { countOf } from "../../../core/quote.ts";

/** Why a cell is suspect. Its warning reads `"CELL" CLAIM: EVIDENCE`. */
export interface Suspicion {
  readonly code: ErrorCode;
  readonly claim: string;
  readonly evidence: string;
  /** The evidence as data. `matching` of `total` follow the rule, and `suggestion` is the likely value. */
  readonly context: Readonly<Record<string, string | number>>;
}

/** Judges any text of its column, whether the first pass kept it or not. */
export type Rule = (text: string) => Suspicion | undefined;

/** So many of so many follow a rule. */
export interface Support {
  readonly matching: number;
  readonly total: number;
}

export const grouped = (count: number): string => countOf(count, "").replace(/ s?$/, "");

/** `habit` goes on from "998 of 1,000", as in "values are dates". */
export function suspicion(
  code: ErrorCode,
  claim: string,
  { matching, total }: Support,
  habit: string,
  context?: Suspicion["context"],
): Suspicion {
  const evidence = `${grouped(matching)} of ${grouped(total)} ${habit}`;
  return { code, claim, evidence, context: { matching, total, ...context } };
}

/** The first suspicion that any of the rules has. */
export function firstOf<T>(
  ...rules: (((value: T) => Suspicion | undefined) | undefined)[]
): (value: T) => Suspicion | undefined {
  const present = rules.filter((rule) => rule !== undefined);
  return (value) => {
    for (const rule of present) {
      const found = rule(value);
      if (found !== undefined) return found;
    }
  };
}
