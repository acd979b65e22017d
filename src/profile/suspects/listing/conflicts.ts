// The cells of a row that go against what its other cells imply.
import { quote } from "../../../core/quote.ts";
import { AS_RECORD } from "../../cell_sink.ts";
import type { Census } from "../census/census.ts";
import { UNKNOWN } from "../census/dictionary.ts";
import { type Dependency, isSettled } from "../findings/dependencies.ts";
import { type Suspicion, suspicion } from "../rules/suspicion.ts";

/** Marks the rows of a batch that may have a conflict. */
export function markConflicts(
  { implied }: Dependency,
  from: Uint16Array,
  to: Uint16Array,
  length: number,
  marks: Uint8Array,
): void {
  for (let row = 0; row < length; row++) {
    const code = from[row]!;
    if (code < UNKNOWN && implied[code] !== to[row] && implied[code] !== UNKNOWN && to[row]! <= UNKNOWN) {
      marks[row] = AS_RECORD;
    }
  }
}

/** `codes` are the row's by slot, and `isUsable` says that a cell is neither null nor suspect already. */
export function conflictsIn(
  codes: Uint16Array,
  isUsable: (slot: number) => boolean,
  dependencies: readonly Dependency[],
  { columns }: Census,
  names: readonly string[],
): Map<number, Suspicion> {
  const telling = dependencies.filter(({ from, to, implied }) =>
    codes[from]! < UNKNOWN && implied[codes[from]!] !== UNKNOWN && isUsable(from) && isUsable(to)
  );
  const holds = ({ from, to, implied }: Dependency): boolean => implied[codes[from]!] === codes[to];
  // Springfield is in many states, and then the row's postcode vouches for its own.
  const vouched = new Set(telling.filter(holds).map(({ to }) => to));
  const broken = telling.filter((dependency) => {
    const { from, to, matching, totals } = dependency;
    return !holds(dependency) && !vouched.has(to) && isSettled(matching[codes[from]!]!, totals[codes[from]!]!);
  });

  const found = new Map<number, Suspicion>();
  for (const { from, to, implied, matching, totals } of broken.sort((a, b) => b.to - a.to)) {
    // If all that a value implies is amiss, it is likelier a namesake, or itself the slip.
    const fromIt = telling.filter((other) => other.from === from);
    const isAlone = fromIt.length === 1 || fromIt.some(holds) || vouched.has(from);
    if (found.has(to) || found.has(from) || !isAlone) continue;
    const code = codes[from]!;
    const [cause, suggestion] = [
      columns[from]!.dictionary.texts[code]!,
      columns[to]!.dictionary.texts[implied[code]!]!,
    ];
    const support = { matching: matching[code]!, total: totals[code]! };
    const habit = `rows with ${quote(cause)} there have ${quote(suggestion)} here`;
    const column = names[from]!;
    found.set(
      to,
      suspicion("CONFLICTING_VALUE", `disagrees with ${quote(column)}`, support, habit, { column, suggestion }),
    );
  }
  return found;
}
