// Texts that are one slip of the hand apart.

/** `was` became `is`, at this offset. One is empty for a letter too many or too few, and a swap has two letters. */
export interface Edit {
  readonly at: number;
  readonly was: string;
  readonly is: string;
}

export function editBetween(right: string, wrong: string): Edit | undefined {
  let at = 0;
  while (at < right.length && right[at] === wrong[at]) at++;
  let [rightEnd, wrongEnd] = [right.length, wrong.length];
  for (; rightEnd > at && wrongEnd > at && right[rightEnd - 1] === wrong[wrongEnd - 1]; wrongEnd--) rightEnd--;
  const [was, is] = [right.slice(at, rightEnd), wrong.slice(at, wrongEnd)];
  const isSwap = was.length === 2 && is === was[1]! + was[0]!;
  return isSwap || was !== is && was.length <= 1 && is.length <= 1 ? { at, was, is } : undefined;
}

/** Whether Levenshtein's distance is at most `limit`. It fills only the band of the table that can be so near. */
export function isWithinEdits(one: string, other: string, limit: number): boolean {
  if (Math.abs(one.length - other.length) > limit) return false;
  const costs = new Uint16Array(other.length + 1).map((_, at) => at);
  for (let row = 1; row <= one.length; row++) {
    const first = Math.max(1, row - limit);
    let diagonal = costs[first - 1]!;
    let least = costs[first - 1] = first === 1 ? row : limit + 1;
    for (let at = first; at <= Math.min(other.length, row + limit); at++) {
      const replaced = diagonal + Number(one[row - 1] !== other[at - 1]);
      diagonal = costs[at]!;
      costs[at] = Math.min(replaced, diagonal + 1, costs[at - 1]! + 1);
      least = Math.min(least, costs[at]!);
    }
    if (least > limit) return false;
  }
  return costs[other.length]! <= limit;
}

/** Finds the texts that are one edit from another. An edit leaves the start or the end of a text as it was. */
export class EditIndex<Value extends { readonly text: string }> {
  readonly #byHalf = new Map<string, Value[]>();

  constructor(values: readonly Value[]) {
    for (const value of values) {
      for (const half of halvesOf(value.text, value.text.length)) {
        const bucket = this.#byHalf.get(half) ?? [];
        if (bucket.length < MOST_IN_BUCKET) bucket.push(value);
        this.#byHalf.set(half, bucket);
      }
    }
  }

  neighboursOf(text: string): Value[] {
    const found = new Set<Value>();
    for (let length = text.length - 1; length <= text.length + 1; length++) {
      for (const half of halvesOf(text, length)) {
        for (const value of this.#byHalf.get(half) ?? []) if (editBetween(value.text, text)) found.add(value);
      }
    }
    return [...found];
  }
}

/** It bounds the work for each text, where very many begin or end alike. The first values are the ones kept. */
const MOST_IN_BUCKET = 64;

/** The two ends that a text of this length would have. The middle is left out, for a swap across it. */
function halvesOf(text: string, length: number): string[] {
  const half = length - 1 >> 1;
  return [`${length}<${text.slice(0, half)}`, `${length}>${text.slice(text.length - half)}`];
}
