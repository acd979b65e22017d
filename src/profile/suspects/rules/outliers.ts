// Numbers and dates that lie far outside all the others. A long tail is no fault, so the gap that counts as far grows
// with the gaps that the tail has already.
import { type Suspicion, suspicion } from "./suspicion.ts";
import { commonest, type Counted, totalOf } from "./values.ts";

export interface Measured extends Counted {
  readonly value: number;
}

const LEAST_VALUES = 20;
const LEAST_DISTINCT = 6;
/** A larger group is a second population. */
const MOST_OUTLIERS = 0.05;
/** An outlier is at least so many times as far from the median as the last ordinary value. */
const LEAST_LEAP = 5;
/** How many gaps show the weight of a tail. */
const TAIL_LENGTH = 12;
/** In a Pareto tail, a gap of so many times the usual one comes once in 8,000 columns. */
const SURPRISE = 9;

/** Hill's estimate of how heavy the tail is that ends at `last`. The distances ascend. */
function tailWeight(distances: readonly number[], last: number): number {
  const length = Math.min(TAIL_LENGTH, last >> 1);
  let sum = 0;
  for (let at = last; at > last - length; at--) sum += Math.log(distances[at]! / distances[last - length]!);
  return length === 0 ? Infinity : sum / length;
}

/** The distance from the median past which values are outliers. `side` is ordered outward from the median. */
function reachOf(side: readonly Measured[], median: number, spread: number, total: number, unseen: number): number {
  const distances = side.map(({ value }) => Math.abs(value - median));
  // A short side borrows the other's spread: prices from 1 to 1,000 have a median near their least.
  const reachAt = (last: number): number => {
    const weight = last < LEAST_DISTINCT ? 0.25 : tailWeight(distances, last);
    return Math.max(distances[last] ?? 0, spread) * Math.max(LEAST_LEAP, Math.exp(SURPRISE * weight)) *
      unseen ** weight;
  };
  let reach = reachAt(side.length - 1);
  for (let first = side.length - 1, beyond = 0; first >= 0; first--) {
    beyond += side[first]!.count;
    if (beyond > Math.max(1, MOST_OUTLIERS * total)) break;
    const isLeap = distances[first]! > LEAST_LEAP * (distances[first - 1] ?? 0);
    if (isLeap && distances[first]! > reachAt(first - 1)) reach = reachAt(first - 1);
  }
  return reach;
}

function quantile(sorted: readonly Measured[], total: number, share: number): number {
  let below = 0;
  return sorted.find(({ count }) => (below += count) >= share * total)!.value;
}

export interface Scale {
  /** Whether people write this value when they have none, as they do -999. */
  readonly isStandIn: (value: number) => boolean;
  /** How many different values the column has for each one that was kept. */
  readonly unseen: number;
}

/** Stand-ins beyond the ends of the others, and apart from them. They may be many. */
function standInsOf(sorted: readonly Measured[], { isStandIn }: Scale): Set<number> {
  const others = sorted.filter(({ value }) => !isStandIn(value));
  if (others.length < 2) return new Set();
  const total = totalOf(others);
  const [least, median, most] = [others[0]!.value, quantile(others, total, 0.5), others.at(-1)!.value];
  const step = (most - least) / others.length;
  const isApart = ({ value, count }: Measured): boolean => {
    if (value >= least && value <= most || count > (Math.abs(value) < 999 ? 1 : 10) * total) return false;
    if (others.length < LEAST_DISTINCT) {
      return total >= LEAST_VALUES && Math.abs(value) >= 50 * Math.max(-least, most, 1);
    }
    // Below numbers that are never negative, the sign is evidence enough.
    if (value < -1 && least >= 0 && total >= LEAST_VALUES) return true;
    if (value === -1 && least >= 0) return total >= 5 * LEAST_VALUES && median >= 10;
    const end = value < least ? least : most;
    const gap = Math.abs(value - end);
    return value === 0 ? gap > 1.5 * (most - least) : gap > Math.max(1.5 * Math.abs(end - median), 10 * step);
  };
  return new Set(sorted.filter((entry) => isStandIn(entry.value) && isApart(entry)).map(({ value }) => value));
}

export function outlierRule(values: readonly Measured[], scale: Scale): (value: number) => Suspicion | undefined {
  const all = values.filter(({ value }) => Number.isFinite(value)).sort((a, b) => a.value - b.value);
  const standIns = standInsOf(all, scale);
  const ordinary = all.filter(({ value }) => !standIns.has(value));
  if (ordinary.length < 2) return () => undefined;
  // Where most values are one, such as zero, only the others say how far is far.
  const mode = commonest(ordinary);
  const sorted = mode.count > totalOf(ordinary) / 2 ? ordinary.filter((entry) => entry !== mode) : ordinary;
  const total = totalOf(sorted);
  const median = quantile(sorted, total, 0.5);
  const spread = (quantile(sorted, total, 0.9) - quantile(sorted, total, 0.1)) / 2;
  const [below, above] = [
    sorted.filter(({ value }) => value < median).reverse(),
    sorted.filter(({ value }) => value > median),
  ];
  const reach = (side: Measured[]): number =>
    total < LEAST_VALUES || ordinary.length < LEAST_DISTINCT || spread === 0
      ? Infinity
      : reachOf(side, median, spread, total, scale.unseen);
  const low = Math.min(median - reach(below), sorted === ordinary ? Infinity : mode.value);
  const high = Math.max(median + reach(above), sorted === ordinary ? -Infinity : mode.value);

  const inside = ordinary.filter(({ value }) => value >= low && value <= high);
  const [least, most] = [inside[0]!.text, inside.at(-1)!.text];
  const support = { matching: totalOf(inside), total: totalOf(all) };
  const habit = `values are from ${least} to ${most}`;
  const standIn = suspicion("PLACEHOLDER", "may stand in for a missing value", support, habit, { least, most });
  const outlier = suspicion("OUTLIER", "is far from the others", support, habit, { least, most });
  return (value) => {
    if (standIns.has(value)) return standIn;
    return value < low || value > high ? scale.isStandIn(value) ? standIn : outlier : undefined;
  };
}
