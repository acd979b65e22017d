// Columns whose value nearly always implies another's, as a postcode does a city.
import { UNKNOWN } from "../census/dictionary.ts";
import { type Groups, groupsOf, Vote } from "./groups.ts";

/** A column of the sample. */
export interface Compared {
  readonly slot: number;
  readonly codes: Uint16Array;
  /** By code: 1 for a value that is neither null nor suspect already. */
  readonly isUsable: Uint8Array;
  /** It holds amounts or times, which imply nothing: what goes with one of them does so by chance. */
  readonly isMeasured: boolean;
}

export interface Dependency {
  readonly from: number;
  readonly to: number;
  /** By code of `from`: the code of `to` that two or more of its rows have, and most, or else `UNKNOWN`. */
  readonly implied: Uint16Array;
  /** By code of `from`: how many rows of the sample have that value, and how many have any. */
  readonly matching: Int32Array;
  readonly totals: Int32Array;
  /** Whether the sample has a row that goes against it. */
  readonly isBroken: boolean;
}

/** A pair of columns is first tried on so many groups, and so many rows of each. */
const TRIED_GROUPS = 400;
const TRIED_ROWS = 40;
const LEAST_GROUPS = 5;
const LEAST_AGREEMENTS = 15;
const MOST_PER_COLUMN = 3;

/** Whether so many of a group's rows agree that another value is suspect. */
export const isSettled = (matching: number, total: number): boolean => matching >= 3 && matching >= 0.75 * total;

interface Trial {
  readonly from: Compared;
  readonly groups: Groups;
  /** The share of rows that disagree with their group, over the share that would without the dependency. */
  readonly error: number;
}

function tryPair(from: Compared, groups: Groups, to: Compared, vote: Vote): Trial | undefined {
  const step = Math.ceil(groups.codes.length / TRIED_GROUPS);
  const winners = new Map<number, number>();
  let [count, chances, agreements, large, split] = [0, 0, 0, 0, 0];
  for (let group = 0; group < groups.codes.length; group += step) {
    vote.take(groups, group, to.codes, to.isUsable, TRIED_ROWS);
    if (vote.total < 2) continue;
    count++;
    chances += vote.total - 1;
    agreements += vote.most - 1;
    winners.set(vote.winner, (winners.get(vote.winner) ?? 0) + vote.total - 1);
    if (vote.total >= 4) large++;
    if (vote.second >= 2 && vote.second >= 0.2 * vote.total) split++;
    if (chances > 200 && agreements < chances / 2) return undefined;
  }
  const isOneToOne = winners.size === count;
  if (count < (isOneToOne ? 3 : LEAST_GROUPS) || agreements < LEAST_AGREEMENTS || winners.size < 3) return undefined;
  const error = (chances - agreements) / (chances - Math.max(...winners.values()));
  // Slips scatter. Where groups are split between two values, both are likelier right.
  const mostError = split > 0.02 * large ? 0 : winners.size >= 0.5 * count && count >= 10 ? 0.15 : 0.05;
  return error <= mostError ? { from, groups, error } : undefined;
}

function dependencyOf({ from, groups }: Trial, to: Compared, vote: Vote): Dependency {
  const { length } = from.isUsable;
  const [implied, matching, totals] = [
    new Uint16Array(length).fill(UNKNOWN),
    new Int32Array(length),
    new Int32Array(length),
  ];
  let isBroken = false;
  groups.codes.forEach((code, group) => {
    vote.take(groups, group, to.codes, to.isUsable, Number.MAX_SAFE_INTEGER);
    if (vote.most < 2 || vote.most === vote.second) return;
    implied[code] = vote.winner;
    matching[code] = vote.most;
    totals[code] = vote.total;
    isBroken ||= vote.most < vote.total && isSettled(vote.most, vote.total);
  });
  return { from: from.slot, to: to.slot, implied, matching, totals, isBroken };
}

/** For each column, the few others that imply it best. */
export function findDependencies(columns: readonly Compared[]): Dependency[] {
  const vote = new Vote();
  const sources = columns.filter(({ isMeasured }) => !isMeasured)
    .map((from) => ({ from, groups: groupsOf(from.codes, from.isUsable) }));
  return columns.flatMap((to) =>
    sources.flatMap(({ from, groups }) => from === to ? [] : tryPair(from, groups, to, vote) ?? [])
      .sort((a, b) => a.error - b.error).slice(0, MOST_PER_COLUMN).map((trial) => dependencyOf(trial, to, vote))
  );
}
