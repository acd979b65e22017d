// From the shape of a column of codes to a regular expression.
import { toRegExp } from "../../validators/pattern.ts";
import { isFormula } from "../../writer/delimited.ts";
import type { ColumnHabits } from "../suspects/rules/column.ts";
import { maskOf } from "../suspects/rules/shapes.ts";
import { commonest, type Counted } from "../suspects/rules/values.ts";

/** With fewer different values, one shape may be chance. */
const LEAST_DISTINCT = 20;

/** The masks that the column's habits suggest, strictest first. */
function masksOf({ type }: ColumnHabits, usual: readonly Counted[], hasFaults: boolean): string[] {
  const own = maskOf(commonest(usual).text);
  if (type.kind === "number") return [type.width === undefined ? own.replace(/9+/g, "9+") : "9".repeat(type.width)];
  if (type.kind !== "text") return [own.replace(/9+/g, "9+")];
  const found = type.shape === undefined ? [] : [type.shape.mask];
  // Words of any length are no code, unless they tell the faults from the rest.
  return hasFaults ? [.../9|^A+$/.test(own) ? [own] : [], ...found] : found.filter((mask) => !/[Xa]\+/.test(mask));
}

function patternOf(mask: string, usual: readonly Counted[]): string {
  const any = usual.some(({ text }) => /[a-z]/.test(text)) ? "[A-Za-z\\d]" : "[A-Z\\d]";
  const classes: Record<string, string> = { 9: "\\d", A: "[A-Z]", a: "[a-z]", X: any };
  const body = mask.replace(/([9AaX])\1*|[\\^$.*+?()[\]{}|/]/g, (run, sign?: string) => {
    return sign === undefined ? `\\${run}` : classes[sign] + (run.length > 1 ? `{${run.length}}` : "");
  });
  // Output puts a quote before what a spreadsheet would run, and the schema has to read its own output.
  return `^${usual.some(({ text }) => isFormula(text)) ? "'?" : ""}${body}$`;
}

/** After a class, the `+` of a mask either repeats it or is a sign of the code. */
const repeating = (pattern: string): string => pattern.replace(/(\\d|\])\\\+/g, "$1+");

/** A pattern that takes every usual value, if they are many or if it rejects some odd ones, and how many. */
export function patternFor(
  habits: ColumnHabits,
  usual: readonly Counted[],
  odd: readonly Counted[],
): { pattern: string; rejected: number } | undefined {
  const isPadded = usual.some(({ text }) => /(?<!\d)0\d/.test(text));
  const masks = masksOf(habits, usual, odd.length > 0).filter((mask) => /^[ -~]+$/.test(mask)).flatMap((mask) => {
    // A lone number without padding may grow by a digit. Several, as in a phone number, have their widths.
    const mayGrow = !isPadded && habits.type.kind === "text" && !/9[^9]+9/.test(mask);
    return mayGrow ? [mask.replace(/9+\+?/g, "9+"), mask] : [mask];
  });
  const candidates = masks.map((mask) => patternOf(mask, usual)).flatMap((pattern) => [repeating(pattern), pattern])
    .map((pattern) => ({ pattern, regex: toRegExp(pattern) }))
    .filter(({ regex }) => usual.every(({ text }) => regex.test(text)))
    .map(({ pattern, regex }) => ({ pattern, rejected: odd.filter(({ text }) => !regex.test(text)).length }));
  const [best] = candidates.sort((a, b) => b.rejected - a.rejected);
  return best !== undefined && (best.rejected > 0 || usual.length >= LEAST_DISTINCT) ? best : undefined;
}
