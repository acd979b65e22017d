import type { Report, RowIssue } from "../../../mod.ts";
import { type Example, isRepeat, messageOf } from "./example.ts";

const EXAMPLES_PER_KIND = 3;
/** How many issues of a kind are searched for new messages. Wording every one would slow a very dirty file. */
const MOST_CONSIDERED = 5000;

type Column = string | number | null;

interface Group {
  readonly column: Column;
  readonly code: string;
  readonly isFileFault: boolean;
  readonly examples: Example[];
  considered: number;
}

const keyOf = (column: Column, code: string): string => column === null ? code : `${code} ${column}`;

/** Keeps a few examples for each code in each column, however late in the file it first shows. */
export class Examples {
  readonly #groups = new Map<string, Group>();

  has({ path, code }: RowIssue): boolean {
    return this.#groups.has(keyOf(path[0] ?? null, code));
  }

  /** Whether another issue of this kind might be kept. */
  wants(column: Column, code: string): boolean {
    const { examples = [], considered = 0 } = this.#groups.get(keyOf(column, code)) ?? {};
    if (examples.length < EXAMPLES_PER_KIND) return true;
    return considered < MOST_CONSIDERED && examples.some((example) => isRepeat(example, examples));
  }

  /** `make` is called only for an example that is kept. */
  consider(issue: RowIssue, make: () => Example): void {
    const { code, path: [column = null] } = issue;
    const key = keyOf(column, code);
    if (!this.#groups.has(key)) {
      this.#groups.set(key, { column, code, isFileFault: issue.row === undefined, examples: [], considered: 0 });
    }
    const group = this.#groups.get(key)!;
    const { examples } = group;
    group.considered++;
    if (examples.length === EXAMPLES_PER_KIND) {
      // A new message teaches more than a repeated one.
      const repeat = examples.findLastIndex((example) => isRepeat(example, examples));
      if (repeat < 0 || examples.some(({ message }) => message === messageOf(issue))) return;
      examples.splice(repeat, 1);
    }
    examples.push(make());
  }

  /** The report's counts, each with its examples. */
  under(counts: Report["counts"]): (Report["counts"][number] & Pick<Group, "isFileFault" | "examples">)[] {
    const counted = new Set(counts.map(({ column, code }) => keyOf(column, code)));
    // A rule's issue whose path names no column is counted under none.
    const strays = [...this.#groups].flatMap(([key, group]) => counted.has(key) ? [] : [group]);
    return counts.map(({ column, code, count }) => {
      const own = this.#groups.get(keyOf(column, code));
      const groups = [own ?? [], column === null ? strays.filter((stray) => stray.code === code) : []].flat();
      const examples = groups.flatMap(({ examples }) => examples).sort((a, b) => a.line - b.line);
      const isFileFault = own?.isFileFault ?? false;
      return { column, code, count, isFileFault, examples: examples.slice(0, EXAMPLES_PER_KIND) };
    });
  }
}
