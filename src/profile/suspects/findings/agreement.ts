// How well the rows that share one column's value agree on another's, and whether those that don't are faults.
import type { Compared, Groups, Vote } from "./groups.ts";

/** A pair of columns is tried on so many groups, and so many rows of each, or more where groups are few. */
const TRIED_GROUPS = 400;
const TRIED_ROWS = 40;
const TRIED_IN_ALL = 4000;
const LEAST_GROUPS = 5;
const LEAST_AGREEMENTS = 15;

/**
 * - `rare`: nearly all rows agree.
 * - `even`: many do not, but they fall on all groups alike and scatter, as slips do. A mere correlation is strong in some
 *   groups and weak in others.
 * - `contested`: most groups have a value of their own, and rivals to it, as when several sources describe one thing.
 * - `split`: only some groups have such rivals. That is no evidence by itself.
 */
export type Dissent = "rare" | "even" | "contested" | "split";

export interface Agreement {
  readonly dissent: Dissent;
  /** The share of rows that disagree with their group, over the share that would without the dependency. */
  readonly error: number;
  /** Most groups have a value that no other has, so that rows do not agree by chance. */
  readonly isSpecific: boolean;
}

/** `groups` are those of `from`. */
export interface Trial extends Agreement {
  readonly from: Compared;
  readonly to: Compared;
  readonly groups: Groups;
}

export const hasRivals = ({ dissent }: { dissent: Dissent }): boolean => dissent === "contested" || dissent === "split";

type Tally = Pick<Vote, "winner" | "runnerUp" | "most" | "second" | "total" | "returns">;

function sum(tallies: readonly Tally[], valueOf: (tally: Tally) => number): number {
  return tallies.reduce((total, tally) => total + valueOf(tally), 0);
}

const dissentersOf = ({ total, most }: Tally): number => total - most;

/** Pearson's test that the groups have one rate of dissent. */
function isEven(tallies: readonly Tally[]): boolean {
  const rate = sum(tallies, dissentersOf) / sum(tallies, ({ total }) => total);
  const spread = sum(tallies, (tally) => (dissentersOf(tally) - rate * tally.total) ** 2 / tally.total);
  return spread <= rate * (1 - rate) * (tallies.length + 3 * Math.sqrt(2 * tallies.length));
}

/** Whether dissenters agree with each other hardly more than chance has it, among so many values. */
function isScattered(tallies: readonly Tally[], values: number): boolean {
  const several = tallies.filter((tally) => dissentersOf(tally) >= 2);
  const alike = sum(several, ({ second }) => second - 1);
  return alike <= (0.2 + 1.2 / (values - 1)) * sum(several, (tally) => dissentersOf(tally) - 1);
}

function dissentIn(tallies: readonly Tally[], values: number, error: number, isSpecific: boolean): Dissent | undefined {
  const large = tallies.filter(({ total }) => total >= 4);
  // Where groups are split between two values, both are likelier right.
  const split = large.filter(({ second, total }) => second >= 2 && second >= 0.2 * total);
  const torn = large.filter((tally) => dissentersOf(tally) > 0);
  // A value that gives way to another for good has changed, as a price does.
  const isMingled = torn.filter(({ returns }) => returns).length >= 0.45 * torn.length;
  const rows = sum(large, ({ total }) => total);
  const dissenters = sum(large, dissentersOf);
  const isTelling = rows >= 80 && dissenters >= Math.max(8, (isSpecific ? 0.1 : 0.3) * large.length);
  // Small groups look even whatever their rates, so they have to agree better.
  const mostError = isSpecific || rows >= 10 * large.length ? 0.6 : 0.45;
  const isFew = error <= mostError && dissenters <= (large.length >= 10 ? 0.4 : 0.12) * rows;
  if (isTelling && isFew && isMingled && isEven(large) && isScattered(large, values)) return "even";
  if (error === 0 || split.length <= 0.02 * large.length && error <= (isSpecific ? 0.15 : 0.05)) return "rare";
  const rivals = new Set(torn.flatMap(({ winner, runnerUp }) => [winner, runnerUp]));
  if (!isSpecific || !isMingled || rivals.size < torn.length) return undefined;
  if (large.length < Math.max(10, tallies.length / 2) || dissenters > 0.42 * rows) return undefined;
  return torn.length >= 0.5 * large.length ? "contested" : "split";
}

/** `isUsable` is by code of the column that is implied. Undefined if it is not. */
export function agreementOf(
  groups: Groups,
  codes: Uint16Array,
  isUsable: Uint8Array,
  vote: Vote,
): Agreement | undefined {
  const step = Math.ceil(groups.codes.length / TRIED_GROUPS);
  const limit = Math.max(TRIED_ROWS, TRIED_IN_ALL / groups.codes.length);
  const winners = new Map<number, number>();
  const tallies: Tally[] = [];
  let chances = 0, agreements = 0;
  for (let group = 0; group < groups.codes.length; group += step) {
    vote.take(groups, group, codes, isUsable, limit);
    const { winner, runnerUp, most, second, total, returns } = vote;
    if (total < 2) continue;
    tallies.push({ winner, runnerUp, most, second, total, returns });
    chances += total - 1;
    agreements += most - 1;
    winners.set(winner, (winners.get(winner) ?? 0) + total - 1);
    if (chances > 300 && tallies.length > 2 && agreements < 0.35 * chances) return undefined;
  }
  const { length } = tallies;
  if (length < (winners.size === length ? 3 : LEAST_GROUPS) || winners.size < 3) return undefined;
  if (agreements < LEAST_AGREEMENTS || agreements < 0.4 * chances) return undefined;
  const error = (chances - agreements) / (chances - Math.max(...winners.values()));
  const isSpecific = winners.size >= 0.5 * length && length >= 10;
  const dissent = dissentIn(tallies, winners.size, error, isSpecific);
  return dissent && { dissent, error, isSpecific };
}
