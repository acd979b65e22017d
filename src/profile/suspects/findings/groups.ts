import { BLANK, UNKNOWN } from "../census/dictionary.ts";

/** A column of the sample. */
export interface Compared {
  readonly slot: number;
  readonly codes: Uint16Array;
  /** By code: 1 for a value that is neither null nor suspect already. */
  readonly isUsable: Uint8Array;
  /** What goes with an amount or a time does so by chance. Whole numbers may be counts, or the names of things. */
  readonly holds: "labels" | "integers" | "amounts" | "times";
}

/** The rows of a sample, ordered by one column's code. Codes that come only once are left out. */
export interface Groups {
  readonly rows: Int32Array;
  /** By group: its code, and where its rows begin. `starts` has one more entry, for the end. */
  readonly codes: readonly number[];
  readonly starts: readonly number[];
}

/** `isUsable` is by code. */
export function groupsOf(column: Uint16Array, isUsable: Uint8Array): Groups {
  const places = new Int32Array(isUsable.length);
  for (let row = 0; row < column.length; row++) {
    const code = column[row]!;
    if (code < UNKNOWN) places[code]! += isUsable[code]!;
  }
  const [codes, starts] = [[] as number[], [0]];
  places.forEach((size, code) => {
    places[code] = size < 2 ? -1 : starts.at(-1)!;
    if (size < 2) return;
    codes.push(code);
    starts.push(starts.at(-1)! + size);
  });
  const rows = new Int32Array(starts.at(-1)!);
  for (let row = 0; row < column.length; row++) {
    const code = column[row]!;
    if (code < UNKNOWN && places[code]! >= 0) rows[places[code]!++] = row;
  }
  return { rows, codes, starts };
}

/** Counts another column's codes in one group after another. */
export class Vote {
  /** The two commonest codes, and their counts. */
  winner = 0;
  runnerUp = 0;
  most = 0;
  second = 0;
  /** How many cells were usable, and how many blank. */
  total = 0;
  blanks = 0;
  /** Some code came again after another. */
  returns = false;
  readonly #counts = new Int32Array(UNKNOWN);

  /** It looks at no more than about `limit` rows, spread over the group. */
  take({ rows, starts }: Groups, group: number, column: Uint16Array, isUsable: Uint8Array, limit: number): void {
    const start = starts[group]!, end = starts[group + 1]!, counts = this.#counts;
    const step = Math.ceil((end - start) / limit);
    this.most = this.second = 0;
    this.total = this.blanks = 0;
    this.returns = false;
    for (let at = start, last = UNKNOWN; at < end; at += step) {
      const code = column[rows[at]!]!;
      if (code === BLANK) this.blanks++;
      if (code >= UNKNOWN || isUsable[code] === 0) continue;
      this.returns ||= code !== last && counts[code]! > 0;
      counts[code]!++;
      last = code;
    }
    for (let at = start; at < end; at += step) {
      const code = column[rows[at]!]!;
      if (code < UNKNOWN && counts[code]! > 0) this.#rank(code);
    }
  }

  #rank(code: number): void {
    const count = this.#counts[code]!;
    this.#counts[code] = 0;
    this.total += count;
    if (count <= this.second) return;
    this.runnerUp = count > this.most ? this.winner : code;
    this.second = Math.min(count, this.most);
    if (count <= this.most) return;
    this.winner = code;
    this.most = count;
  }
}
