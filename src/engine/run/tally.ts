import type { ErrorCode } from "../../core/error_code.ts";
import type { Rejection } from "../../reader/tokenize/raw_record.ts";
import type { Report, RowIssue } from "../results.ts";

type Count = Report["counts"][number];

/** The counts of a run, and the issues that it keeps. */
export class Tally {
  rows = 0;
  rejected = 0;
  readonly issues: RowIssue[] = [];
  readonly #maxIssues: number;
  readonly #counts = new Map<string | null, Count[]>();

  constructor(maxIssues: number) {
    this.#maxIssues = maxIssues;
  }

  get keepsMore(): boolean {
    return this.issues.length < this.#maxIssues;
  }

  countRejected(rejections: readonly Rejection[]): void {
    this.rejected++;
    for (let index = 0; index < rejections.length; index++) {
      const { fault: { codes }, column } = rejections[index]!;
      for (let at = 0; at < codes.length; at++) this.count(column, codes[at]!);
    }
  }

  count(column: string | null, code: ErrorCode): void {
    let counts = this.#counts.get(column);
    if (counts === undefined) this.#counts.set(column, counts = []);
    for (let index = 0; index < counts.length; index++) {
      if (counts[index]!.code === code) return void counts[index]!.count++;
    }
    counts.push({ column, code, count: 1 });
  }

  keep(issues: readonly RowIssue[]): void {
    for (const issue of issues) if (this.keepsMore) this.issues.push(detached(issue));
  }

  counts(): Count[] {
    return [...this.#counts.values()].flat().map((count) => ({ ...count })).sort((a, b) => b.count - a.count);
  }
}

/** A slice of a chunk keeps the whole chunk alive, so a kept issue is a copy. That also makes it plain JSON. */
function detached(issue: RowIssue): RowIssue {
  try {
    return JSON.parse(JSON.stringify(issue));
  } catch {
    // The context of a user's own issue may hold anything.
    return JSON.parse(JSON.stringify({ ...issue, context: {} }));
  }
}
