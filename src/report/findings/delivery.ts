import type { FileIssue, Note, Report } from "../../../mod.ts";
import { Collector } from "./collector.ts";
import { NO_LINE } from "./example.ts";
import type { Findings } from "./findings.ts";

/** What is said of a dataset's files as a whole, if anything. It has the shape of a file's, so every report shows it. */
export function deliveryFindings(name: string, issues: readonly FileIssue[], notes: readonly Note[]): Findings[] {
  if (issues.length + notes.length === 0) return [];
  const counts = new Map<string, Report["counts"][number]>();
  for (const { path: [table], code } of issues) {
    const key = JSON.stringify([table, code]);
    counts.set(key, {
      column: table === undefined ? null : String(table),
      code,
      count: (counts.get(key)?.count ?? 0) + 1,
    });
  }
  const report: Report = {
    ok: issues.length === 0,
    complete: true,
    rows: 0,
    valid: 0,
    rejected: 0,
    issues: issues.map(({ file: _, ...issue }) => ({ ...issue, line: NO_LINE })),
    counts: [...counts.values()],
    warnings: [],
    warningCounts: [],
    badValues: [],
    notes: [...notes],
    dialect: { format: "dataset", encoding: "utf-8" },
  };
  return [{ ...new Collector().findings(name, report), isDelivery: true }];
}
