import type { ReadOptions } from "../../mod.ts";
import { Collector } from "./findings/collector.ts";
import type { Findings } from "./findings/findings.ts";
import type { Input } from "./inputs.ts";
import type { Rejects } from "./outputs/rejects.ts";
import type { ValidRows } from "./outputs/valid_rows.ts";
import { hasOneLayout, type Schema } from "./schema_file.ts";

/** Who takes the rows of a file as they are read. */
export interface Takers {
  readonly valid: ValidRows | undefined;
  readonly rejects: Rejects | undefined;
  readonly needsExamples: boolean;
}

/** Reads the file once, and keeps no more of it than the reports show. */
export async function checkFile(input: Input, schema: Schema, options: ReadOptions, takers: Takers): Promise<Findings> {
  const { valid, rejects, needsExamples } = takers;
  const collector = new Collector(hasOneLayout(schema));
  if (!valid && !rejects && !needsExamples) return collector.findings(input.name, await schema.check(input, options));

  const results = schema.stream(input, options);
  for await (const result of results) {
    collector.add(result);
    const writing = result.ok ? valid?.add(result) : rejects?.add(input.path, result);
    if (writing !== undefined) await writing;
  }
  const { report } = results;
  return collector.findings(input.name, { ...report, notes: [...report.notes, ...valid?.notes() ?? []] });
}
