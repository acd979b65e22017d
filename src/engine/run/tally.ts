import type { ErrorCode } from "../../core/error_code.ts";
import { NO_SLOT, type RawRecord, type Rejection } from "../../reader/tokenize/raw_record.ts";
import type { BadValues, Report, RowIssue } from "../results.ts";
import { inputOf } from "./row_issues.ts";

type Count = Report["counts"][number];

const MOST_LISTED_VALUES = 5;
/** With twice as many distinct values of one kind, the rarer half is forgotten. */
const KEPT_VALUES = 256;

interface Kind extends Count {
  /** How often each cell was at fault. Past the limit above, these may be too low. */
  values: Map<string, number>;
}

/** The issues of a run, or its warnings: the first so many, and counts of all. */
export class Tally {
  readonly kept: RowIssue[] = [];
  readonly #mostKept: number;
  readonly #kinds = new Map<string | null, Kind[]>();

  constructor(mostKept: number) {
    this.#mostKept = mostKept;
  }

  get keepsMore(): boolean {
    return this.kept.length < this.#mostKept;
  }

  /** Counts a record's rejections or warnings, without formatting their messages. */
  countAll(rejections: readonly Rejection[], record: RawRecord): void {
    for (const { fault: { codes }, column, slot } of rejections) {
      const input = column === null || slot === NO_SLOT ? "" : inputOf(record, slot);
      for (const code of codes) this.count(column, code, input);
    }
  }

  count(column: string | null, code: ErrorCode, input = ""): void {
    let kinds = this.#kinds.get(column);
    if (kinds === undefined) this.#kinds.set(column, kinds = []);
    let kind = kinds.find((kind) => kind.code === code);
    if (kind === undefined) kinds.push(kind = { column, code, count: 0, values: new Map() });
    kind.count++;
    if (input === "") return;
    const count = kind.values.get(input);
    if (count === undefined && kind.values.size === 2 * KEPT_VALUES) {
      kind.values = new Map(commonest(kind, KEPT_VALUES));
    }
    kind.values.set(count === undefined ? detached(input) : input, (count ?? 0) + 1);
  }

  keep(issues: readonly RowIssue[]): void {
    for (const issue of issues) if (this.keepsMore) this.kept.push(detachedIssue(issue));
  }

  counts(): Count[] {
    return this.#ranked().map(({ column, code, count }) => ({ column, code, count }));
  }

  badValues(isWarning: boolean): BadValues[] {
    return this.#ranked().filter(({ values }) => values.size > 0).map((kind) => {
      const values = commonest(kind, MOST_LISTED_VALUES).map(([value, count]) => ({ value, count }));
      return { column: kind.column!, code: kind.code, isWarning, values };
    });
  }

  #ranked(): Kind[] {
    return [...this.#kinds.values()].flat().sort((a, b) => b.count - a.count);
  }
}

function commonest({ values }: Kind, count: number): [string, number][] {
  return [...values].sort((a, b) => b[1] - a[1]).slice(0, count);
}

/** A slice of a chunk keeps the whole chunk alive, so what is kept is a copy. That also makes it plain JSON. */
function detached<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}

function detachedIssue(issue: RowIssue): RowIssue {
  try {
    return detached(issue);
  } catch {
    // The context of a user's own issue may hold anything.
    return detached({ ...issue, context: {} });
  }
}
