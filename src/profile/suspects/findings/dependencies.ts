// Columns whose value nearly always implies another's, as a postcode does a city.
import { UNKNOWN } from "../census/dictionary.ts";
import { type Agreement, agreementOf, type Dissent, hasRivals, type Trial } from "./agreement.ts";
import { type Compared, groupsOf, Vote } from "./groups.ts";
import { areRivalsFaults } from "./sources.ts";

/** What a group's rows say of a cell that does not have their value. */
export const Objection = { otherValue: 1, blank: 2 } as const;

export interface Dependency {
  readonly from: number;
  readonly to: number;
  readonly dissent: Dissent;
  /** By code of `from`: the code of `to` that two or more of its rows have, and most, or else `UNKNOWN`. */
  readonly implied: Uint16Array;
  /** By code of `from`: a second code that is right too, as a namesake's is, or else `UNKNOWN`. */
  readonly tolerated: Uint16Array;
  /** By code of `from`: the `Objection`s that hold, as bits. */
  readonly objections: Uint8Array;
  /** By code of `from`: how many rows of the sample have the implied value, and how many have any. */
  readonly matching: Int32Array;
  readonly totals: Int32Array;
  /** Whether the sample has a row that goes against it. */
  readonly isBroken: boolean;
}

const MOST_PER_COLUMN = 3;

/** Whether so many of a group's rows agree that another value is suspect. */
function isSettled({ most, second, total }: Vote, { dissent, isSpecific }: Agreement): boolean {
  if (dissent === "rare") return most >= 3 && most >= 0.75 * total;
  if (dissent !== "even") return most >= 3 && most >= total / 3;
  return most >= (isSpecific ? 2 : 3) && most >= 1.5 * second && most >= 0.4 * total;
}

function dependencyOf(trial: Trial, vote: Vote): Dependency {
  const { from, to, groups, dissent } = trial;
  const { length } = from.isUsable;
  const [implied, tolerated] = [new Uint16Array(length).fill(UNKNOWN), new Uint16Array(length).fill(UNKNOWN)];
  const [matching, totals, objections] = [new Int32Array(length), new Int32Array(length), new Uint8Array(length)];
  let isBroken = false;
  let [withBlanks, withFewBlanks] = [0, 0];
  groups.codes.forEach((code, group) => {
    vote.take(groups, group, to.codes, to.isUsable, Number.MAX_SAFE_INTEGER);
    const { most, second, total, blanks } = vote;
    if (blanks > 0) withBlanks++;
    if (most < 2 || most === second) return;
    implied[code] = vote.winner;
    matching[code] = most;
    totals[code] = total;
    if (!isSettled(vote, trial)) return;
    const isRival = dissent === "rare" && second >= 3 && second >= 0.05 * total && 2 * second > total - most;
    if (isRival) tolerated[code] = vote.runnerUp;
    objections[code] = Objection.otherValue | (blanks <= total ? Objection.blank : 0);
    if (blanks > 0 && blanks < total) withFewBlanks++;
    isBroken ||= most + (isRival ? second : 0) < total;
  });
  // Blanks that fill whole groups mean that there is no value. Those that scatter among values are gaps.
  if (withFewBlanks >= 5 && withFewBlanks >= 0.6 * withBlanks) isBroken = true;
  else for (const code of groups.codes) objections[code]! &= ~Objection.blank;
  return { from: from.slot, to: to.slot, dissent, implied, tolerated, objections, matching, totals, isBroken };
}

function trialsFrom(from: Compared, columns: readonly Compared[], vote: Vote): Trial[] {
  if (from.holds === "amounts" || from.holds === "times") return [];
  const groups = groupsOf(from.codes, from.isUsable);
  // Counts that mostly come once are not the names of things.
  if (from.holds === "integers" && groups.rows.length < 0.7 * from.codes.length) return [];
  return columns.flatMap((to) => {
    if (to === from || from.holds === "integers" && to.holds !== "labels") return [];
    const agreement = agreementOf(groups, to.codes, to.isUsable, vote);
    return agreement && (from.holds === "labels" || agreement.isSpecific) ? { ...agreement, from, to, groups } : [];
  });
}

/** For each column, the few others that imply it best. */
export function findDependencies(columns: readonly Compared[]): Dependency[] {
  const vote = new Vote();
  const bySource = columns.map((from) => trialsFrom(from, columns, vote));
  // A region's districts are no rivals: each has a code or a name that implies it exactly.
  const explained = new Set(
    bySource.flat().filter(({ error, groups, from }) => error <= 0.01 && groups.rows.length >= 0.8 * from.codes.length)
      .map(({ to }) => to),
  );
  const trials = bySource.flatMap((all) => {
    const some = all.filter((trial) => !hasRivals(trial) || !explained.has(trial.to));
    return areRivalsFaults(some, columns, vote) ? some : some.filter((trial) => !hasRivals(trial));
  });
  const contested = new Set(trials.filter(hasRivals).map(({ to }) => to));
  const trusted = trials.filter((trial) => !hasRivals(trial) || !contested.has(trial.from));
  return columns.flatMap((column) =>
    trusted.filter(({ to }) => to === column).sort((a, b) => a.error - b.error).slice(0, MOST_PER_COLUMN)
      .map((trial) => dependencyOf(trial, vote))
  );
}
