import { quoteList } from "../../core/quote.ts";
import { grouped } from "../suspects/rules/suspicion.ts";
import { type Counted, totalOf } from "../suspects/rules/values.ts";

const MOST_QUOTED = 3;

/** Such as "998 of 1,000 values", or "All 12 values". */
export function share(matching: number, total: number, noun: string): string {
  return `${matching === total ? "All" : `${grouped(matching)} of`} ${grouped(total)} ${noun}`;
}

/** `habit` goes on from "998 of 1,000 values", as in "are dates". */
export function habitSentence(habit: string, total: number, rejected: readonly Counted[], isSampled: boolean): string {
  const quoted = rejected.toSorted((a, b) => b.count - a.count).map(({ text }) => text);
  const unlike = quoted.length === 0 ? "" : `, unlike ${quoteList(quoted, "and", MOST_QUOTED)}`;
  const values = isSampled
    ? `In a sample, ${quoted.length === 0 ? "all" : "most"} values`
    : share(total - totalOf(rejected), total, "values");
  return `${values} ${habit}${unlike}.`;
}

export function gapSentence(blanks: number, cells: number): string {
  return `The value is missing in only ${grouped(blanks)} of ${grouped(cells)}.`;
}
