import type { Report, RowFailure, RowIssue, RowResult } from "../../../mod.ts";
import { shortened } from "../text/printable.ts";
import { Excerpts } from "./excerpt.ts";
import { type Example, type Findings, isRepeat, type Kind } from "./findings.ts";
import { SpreadCounter } from "./spread.ts";

const EXAMPLES_PER_KIND = 3;
const LONGEST_MESSAGE = 2000;

type Column = string | number | null;

interface Gathered {
  readonly column: Column;
  readonly code: string;
  readonly isFileFault: boolean;
  readonly examples: Example[];
}

const keyOf = (column: Column, code: string): string => column === null ? code : `${code} ${column}`;

/** Keeps a few examples of each kind of issue, however late in the file it first shows. */
export class Collector {
  readonly #gathered = new Map<string, Gathered>();
  readonly #spread = new SpreadCounter();
  #columns: string[] | undefined;
  #lastLine = 0;

  /** The keys of a tagged row are no columns. */
  constructor(hasOneLayout: boolean) {
    if (!hasOneLayout) this.#columns = [];
  }

  add(result: RowResult<unknown>): void {
    this.#lastLine = result.line;
    if (result.ok) return void (this.#columns ??= Object.keys(result.value as object));
    if (result.row !== undefined) this.#spread.add(result.line);
    this.addIssues(result);
  }

  addIssues({ issues, line, raw }: Pick<RowFailure, "issues" | "line" | "raw">): void {
    const excerpts = new Excerpts(raw, line);
    for (const issue of issues) this.#consider(issue, excerpts);
  }

  findings(name: string, report: Report): Findings {
    const counted = new Set(report.counts.map(({ column, code }) => keyOf(column, code)));
    // A rule's issue whose path names no column is counted under none.
    const strays = [...this.#gathered].flatMap(([key, gathered]) => counted.has(key) ? [] : [gathered]);
    const kinds = report.counts.map(({ column, code, count }): Kind => {
      const own = this.#gathered.get(keyOf(column, code));
      const all = [own ?? [], column === null ? strays.filter((stray) => stray.code === code) : []].flat();
      const examples = all.flatMap(({ examples }) => examples).sort((a, b) => a.line - b.line);
      const isFileFault = own?.isFileFault ?? false;
      return { column, code, count, isFileFault, examples: examples.slice(0, EXAMPLES_PER_KIND) };
    });
    kinds.sort((a, b) => Number(b.isFileFault) - Number(a.isFileFault));
    return { name, report, kinds, columns: this.#columns ?? [], spread: this.#spread.spread(this.#lastLine) };
  }

  #consider(issue: RowIssue, excerpts: Excerpts): void {
    const { code, path: [column = null] } = issue;
    const key = keyOf(column, code);
    if (!this.#gathered.has(key)) {
      this.#gathered.set(key, { column, code, isFileFault: issue.row === undefined, examples: [] });
    }
    const { examples } = this.#gathered.get(key)!;
    const message = shortened(issue.message, LONGEST_MESSAGE);
    if (examples.length === EXAMPLES_PER_KIND) {
      // A new message teaches more than a repeated one.
      const repeat = examples.findLastIndex((example) => isRepeat(example, examples));
      if (repeat < 0 || examples.some((example) => example.message === message)) return;
      examples.splice(repeat, 1);
    }
    const source = excerpts.around(issue.span);
    const example: Example = { message, line: source[0]?.number ?? issue.line, recordLine: issue.line, source };
    // A slice keeps its whole record alive, and a copy does not.
    examples.push(structuredClone(example));
  }
}
