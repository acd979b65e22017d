import type { Note, ReadOptions, Report, RowStream } from "../../mod.ts";
import { Collector } from "../report/findings/collector.ts";
import type { Findings } from "../report/findings/findings.ts";
import { Copier } from "./copies/copier.ts";
import type { Copies } from "./copies/copies.ts";
import type { Place, Rejected } from "./copies/cutter.ts";
import { TableCopier } from "./copies/table_copier.ts";
import { tee } from "./copies/tee.ts";
import type { Input } from "./inputs.ts";
import type { Rejects } from "./outputs/rejects.ts";
import type { ValidRows } from "./outputs/valid_rows.ts";
import type { RowSet } from "./row_set.ts";
import type { Schema } from "./schema_file.ts";
import { isTable } from "./table_input.ts";

/** Who takes the rows of a file as they are read. */
export interface Takers {
  /** Without a schema, the rows have no columns. */
  readonly openValid: ((schema: Schema | undefined) => Promise<ValidRows>) | undefined;
  readonly rejects: Rejects | undefined;
  readonly copies: Copies | undefined;
  readonly needsExamples: boolean;
}

interface ResultTakers extends Pick<Takers, "rejects" | "copies"> {
  readonly collector: Collector;
  readonly valid?: ValidRows | undefined;
  readonly rejectedRows?: RowSet | undefined;
}

export function needsRows({ openValid, rejects, copies, needsExamples }: Takers): boolean {
  return !!openValid || !!rejects || !!copies || needsExamples;
}

/** Reads the file once, and keeps no more of it than the reports show. */
export async function checkFile(input: Input, schema: Schema, options: ReadOptions, takers: Takers): Promise<Findings> {
  const collector = new Collector(schema);
  if (!needsRows(takers)) return collector.findings(input.name, await schema.check(input, options));

  const valid = await takers.openValid?.(schema);
  const { report, notes } = await readRows(input, options, schema.stream.bind(schema), { ...takers, collector, valid });
  return collector.findings(input.name, { ...report, notes: [...report.notes, ...valid?.notes() ?? [], ...notes] });
}

/** Hands each result of one reading to those who take it. The notes are those of the copies. */
export async function readRows(
  input: Input,
  options: ReadOptions,
  stream: (source: Input, options: ReadOptions) => RowStream<unknown>,
  { collector, valid, rejects, rejectedRows, copies }: ResultTakers,
): Promise<{ report: Report; notes: Note[] }> {
  const copier = copies && (isTable(input) ? new TableCopier(input, copies) : new Copier(input.name, copies));
  const results = copier instanceof Copier
    ? stream(...tee(input, options, (chunk) => copier.push(chunk)))
    : stream(input, options);
  for await (const result of results) {
    collector.add(result);
    if (!result.ok && result.row !== undefined) rejectedRows?.add(result.row);
    if (copier !== undefined && result.row !== undefined) {
      if (result.row === 1) copier.begin(results.report.dialect, result.line);
      if (!result.ok) copier.reject(result as Rejected);
      copier.settle(result as Place);
    }
    const writing = result.ok ? valid?.add(result) : rejects?.add(input.path, result);
    if (writing !== undefined) await writing;
  }
  const { report } = results;
  return { report, notes: await copier?.end(report) ?? [] };
}
