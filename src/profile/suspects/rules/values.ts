// The rules learn from a column's different values, each with its count.

export interface Counted {
  readonly text: string;
  /** How many cells have it. In a column with very many values, a sampled one stands for others too. */
  readonly count: number;
}

/** The values that have something in common. */
export interface Group<Key, Value extends Counted = Counted> {
  readonly key: Key;
  count: number;
  readonly values: Value[];
}

export function totalOf(values: readonly { readonly count: number }[]): number {
  let total = 0;
  for (const { count } of values) total += count;
  return total;
}

/** Largest first. A value without a key is in no group. */
export function groupBy<Key, Value extends Counted>(
  values: readonly Value[],
  keyOf: (value: Value) => Key | undefined,
): Group<Key, Value>[] {
  const groups = new Map<Key, Group<Key, Value>>();
  for (const value of values) {
    const key = keyOf(value);
    if (key === undefined) continue;
    let group = groups.get(key);
    if (group === undefined) groups.set(key, group = { key, count: 0, values: [] });
    group.count += value.count;
    group.values.push(value);
  }
  return [...groups.values()].sort((a, b) => b.count - a.count);
}

export function commonest<Value extends Counted>(values: readonly Value[]): Value {
  return values.reduce((best, value) => value.count > best.count ? value : best);
}

/** Whether so few are exceptions: at most this share, or a lone one among `least` or more. */
export function isRare(count: number, total: number, share: number, least = Infinity): boolean {
  return count <= share * total || count === 1 && total >= least;
}

/** At most so many of the items, at even steps. */
export function evenSample<T>(items: readonly T[], most: number): T[] {
  const step = Math.ceil(items.length / most);
  return items.filter((_, at) => at % step === 0);
}
