// The cells of a row that stand in the wrong column.
import { quote } from "../../../core/quote.ts";
import { AS_RECORD } from "../../cell_sink.ts";
import type { Census } from "../census/census.ts";
import type { Strays } from "../findings/misplaced.ts";
import { grouped, type Suspicion } from "../rules/suspicion.ts";

const isMisplaced = ({ counts, isVacant }: Strays, code: number, homeCode: number): boolean =>
  counts.has(code) && isVacant(homeCode);

export function markMisplaced(
  strays: Strays,
  codes: Uint16Array,
  home: Uint16Array,
  length: number,
  marks: Uint8Array,
): void {
  for (let row = 0; row < length; row++) if (isMisplaced(strays, codes[row]!, home[row]!)) marks[row] = AS_RECORD;
}

/** Adds them to `found`, with the cells whose place they should have. `codes` are the row's by slot. */
export function addMisplaced(
  found: Map<number, Suspicion>,
  codes: Uint16Array,
  all: readonly Strays[],
  { columns }: Census,
  names: readonly string[],
): void {
  const present = all.filter((strays) => isMisplaced(strays, codes[strays.slot]!, codes[strays.home]!));
  for (const { slot, home, counts } of present) {
    const [code, column] = [codes[slot]!, names[home]!];
    const [matching, here] = [counts.get(code)!, columns[slot]!.dictionary.counts[code]!];
    const evidence = `${grouped(matching)} rows have it there, and ${grouped(here)} here`;
    const context = { matching, total: matching + here, column };
    found.set(slot, { code: "MISPLACED_VALUE", claim: `may belong in ${quote(column)}`, evidence, context });
  }
  for (const { slot, home } of present) {
    if (found.has(home)) continue;
    const [column, suggestion] = [names[slot]!, columns[slot]!.dictionary.texts[codes[slot]!]!];
    const evidence = `${quote(suggestion)}, a usual value here, stands in ${quote(column)}`;
    found.set(home, {
      code: "MISPLACED_VALUE",
      claim: "may be out of place",
      evidence,
      context: { column, suggestion },
    });
  }
}
