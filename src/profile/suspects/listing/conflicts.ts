// The cells of a row that go against what its other cells imply.
import { quote } from "../../../core/quote.ts";
import { AS_RECORD } from "../../cell_sink.ts";
import type { Census } from "../census/census.ts";
import { BLANK, UNKNOWN } from "../census/dictionary.ts";
import { hasRivals } from "../findings/agreement.ts";
import { type Dependency, Objection } from "../findings/dependencies.ts";
import { type Suspicion, suspicion } from "../rules/suspicion.ts";

function objects({ implied, tolerated, objections }: Dependency, from: number, to: number): boolean {
  if (from >= UNKNOWN || implied[from] === to) return false;
  if (to === BLANK) return (objections[from]! & Objection.blank) !== 0;
  return (objections[from]! & Objection.otherValue) !== 0 && (to === UNKNOWN || tolerated[from] !== to);
}

/** Marks the rows of a batch that may have a conflict. */
export function markConflicts(
  dependency: Dependency,
  from: Uint16Array,
  to: Uint16Array,
  length: number,
  marks: Uint8Array,
): void {
  const { implied } = dependency;
  for (let row = 0; row < length; row++) {
    const code = from[row]!;
    if (code < UNKNOWN && implied[code] !== to[row] && objects(dependency, code, to[row]!)) marks[row] = AS_RECORD;
  }
}

function conflictWith(
  { from, to, implied, matching, totals }: Dependency,
  codes: Uint16Array,
  { columns, sample }: Census,
  names: readonly string[],
): Suspicion {
  const code = codes[from]!;
  const cause = columns[from]!.dictionary.texts[code]!;
  const [column, suggestion] = [names[from]!, columns[to]!.dictionary.texts[implied[code]!]!];
  const support = { matching: matching[code]!, total: totals[code]! };
  const rows = `${sample.stride > 1 ? "sampled " : ""}rows with ${quote(cause)}`;
  const habit = `${rows} in ${quote(column)} have ${quote(suggestion)} here`;
  return codes[to] === BLANK
    ? suspicion("MISSING_VALUE", "is blank", support, habit, { column, suggestion })
    : suspicion("CONFLICTING_VALUE", "disagrees with other rows", support, habit, { column, suggestion });
}

/** Adds them to `found`. `codes` are the row's by slot, and `isUsable` says that a cell is neither null nor suspect. */
export function addConflicts(
  found: Map<number, Suspicion>,
  codes: Uint16Array,
  isUsable: (slot: number) => boolean,
  dependencies: readonly Dependency[],
  census: Census,
  names: readonly string[],
): void {
  const isOpen = ({ from, to }: Dependency): boolean =>
    isUsable(from) && (codes[to] === BLANK ? !found.has(to) : isUsable(to));
  const broken = dependencies.filter((one) => objects(one, codes[one.from]!, codes[one.to]!) && isOpen(one));
  if (broken.length === 0) return;
  const holding = dependencies.filter((one) =>
    one.implied[codes[one.from]!] === codes[one.to] && codes[one.to]! < UNKNOWN && isOpen(one)
  );
  // Springfield is in many states, and then the row's postcode vouches for its own.
  const vouched = new Set(holding.filter((one) => !hasRivals(one)).map(({ to }) => to));
  const countFrom = (some: readonly Dependency[], slot: number): number =>
    some.filter(({ from }) => from === slot).length;
  const trustIn = (slot: number): number =>
    countFrom(holding, slot) / (countFrom(holding, slot) + countFrom(broken, slot));

  // Of two cells that disagree, the one that the rest of the row bears out is kept, or else the first.
  for (const dependency of broken.toSorted((a, b) => trustIn(b.from) - trustIn(a.from) || b.to - a.to)) {
    const { from, to } = dependency;
    if (found.has(to) || found.has(from) || vouched.has(to)) continue;
    // If all that a value implies is amiss, it is likelier a namesake, or itself the slip.
    const isTrusted = trustIn(from) > 0 || countFrom(broken, from) === 1 || vouched.has(from) ||
      hasRivals(dependency) || codes[to] === BLANK;
    if (isTrusted) found.set(to, conflictWith(dependency, codes, census, names));
  }
}
