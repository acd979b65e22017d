import type { Note, ReadOptions, Report } from "../../mod.ts";
import type { RowFailure } from "../engine/results.ts";
import { Collector } from "../report/findings/collector.ts";
import type { Findings } from "../report/findings/findings.ts";
import type { FlaggedRow } from "../rows/scan.ts";
import { Copier } from "./copies/copier.ts";
import type { Copies } from "./copies/copies.ts";
import { TableCopier } from "./copies/table_copier.ts";
import { tee } from "./copies/tee.ts";
import type { Input } from "./inputs.ts";
import type { Rejects } from "./outputs/rejects.ts";
import { unwritable, type ValidRows } from "./outputs/valid_rows.ts";
import type { RowSet } from "./row_set.ts";
import { type Scanner, scannerOf } from "./scanner.ts";
import type { Schema } from "./schema_file.ts";
import { isTable } from "./table_input.ts";

/** Where the rows of a file go as they are read. */
export interface Sinks {
  /** Without a schema, the rows have no columns. */
  readonly openValid: ((schema: Schema | undefined) => Promise<ValidRows>) | undefined;
  readonly rejects: Rejects | undefined;
  readonly copies: Copies | undefined;
  readonly needsExamples: boolean;
}

interface ResultSinks extends Pick<Sinks, "rejects" | "copies"> {
  readonly collector: Collector;
  readonly valid?: ValidRows | undefined;
  readonly rejectedRows?: RowSet | undefined;
}

function needsRows({ openValid, rejects, copies, needsExamples }: Sinks): boolean {
  return !!openValid || !!rejects || !!copies || needsExamples;
}

/** Reads the file once, and keeps no more of it than the reports show. */
export async function checkFile(input: Input, schema: Schema, options: ReadOptions, sinks: Sinks): Promise<Findings> {
  const collector = new Collector(schema);
  if (!needsRows(sinks)) return collector.findings(input.name, await schema.check(input, options));

  const valid = await sinks.openValid?.(schema);
  const { report, notes } = await readRows(input, options, scannerOf(schema, valid), { ...sinks, collector, valid });
  return collector.findings(input.name, { ...report, notes: [...report.notes, ...valid?.notes() ?? [], ...notes] });
}

/** Hands what one reading finds to those who take it. The notes are those of the copies. */
export async function readRows(
  input: Input,
  options: ReadOptions,
  scanner: Scanner,
  { collector, valid, rejects, rejectedRows, copies }: ResultSinks,
): Promise<{ report: Report; notes: Note[] }> {
  const copier = copies && (isTable(input) ? new TableCopier(input, copies) : new Copier(input.name, copies));
  let failures: RowFailure[] = [];

  function takeFlagged(flagged: FlaggedRow): void {
    const { line, row, isRejected } = flagged;
    collector.addFlagged(flagged);
    if (!isRejected) return;
    rejectedRows?.add(row);
    copier?.reject({ line, row, raw: flagged.raw() });
    if (rejects !== undefined) failures.push(flagged.result() as RowFailure);
  }

  const request = { takeFlagged, write: valid?.format };
  const scan = copier instanceof Copier
    ? scanner(...tee(input, options, (chunk) => copier.push(chunk)), request)
    : scanner(input, options, request);
  let hasBegun = false;
  try {
    for await (const stretch of scan) {
      const { firstLine, line, row, fileFailure } = stretch;
      if (row > 0) {
        if (!hasBegun) copier?.begin(scan.report.dialect, firstLine);
        hasBegun = true;
        copier?.settle({ line, row });
        collector.reach(line);
      }
      if (fileFailure !== undefined) {
        collector.add(fileFailure);
        failures.push(fileFailure);
      }
      await valid?.addWritten(stretch);
      for (const failure of failures) await rejects?.add(input.path, failure);
      failures = [];
    }
  } catch (error) {
    throw unwritable(error);
  }
  const { report } = scan;
  return { report, notes: await copier?.end(report) ?? [] };
}
