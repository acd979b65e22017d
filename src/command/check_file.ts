import { FieldParser, type Profile, profile, type ReadOptions, type Report, RowParser } from "../../mod.ts";
import { structureReader } from "../profile/profile.ts";
import { Collector } from "../report/findings/collector.ts";
import type { Findings } from "../report/findings/findings.ts";
import type { Input } from "./inputs.ts";
import type { Rejects } from "./outputs/rejects.ts";
import type { ValidRows } from "./outputs/valid_rows.ts";
import { withReplay } from "./replay.ts";
import { hasOneLayout, type Schema } from "./schema_file.ts";

/** Who takes the rows of a file as they are read. */
export interface Takers {
  readonly openValid: ((schema: Schema) => Promise<ValidRows>) | undefined;
  readonly rejects: Rejects | undefined;
  readonly needsExamples: boolean;
}

const NO_SCHEMA = {
  code: "NO_SCHEMA",
  message: 'Without --schema, only the structure is checked: "tamis infer FILE" writes a schema to start from',
};

const needsRows = ({ openValid, rejects, needsExamples }: Takers): boolean => !!openValid || !!rejects || needsExamples;

/** Reads the file once, and keeps no more of it than the reports show. */
export async function checkFile(input: Input, schema: Schema, options: ReadOptions, takers: Takers): Promise<Findings> {
  const collector = new Collector(hasOneLayout(schema));
  if (!needsRows(takers)) return collector.findings(input.name, await schema.check(input, options));

  const valid = await takers.openValid?.(schema);
  const results = schema.stream(input, options);
  for await (const result of results) {
    collector.add(result);
    const writing = result.ok ? valid?.add(result) : takers.rejects?.add(input.path, result);
    if (writing !== undefined) await writing;
  }
  const { report } = results;
  return collector.findings(input.name, { ...report, notes: [...report.notes, ...valid?.notes() ?? []] });
}

/** Profiles a file that has no schema. A profile holds no records, so showing or writing any takes a second reading. */
export function checkStructure(input: Input, options: ReadOptions, takers: Takers): Promise<Findings> {
  async function read(first: Input, second: Input): Promise<Findings> {
    const found = await profile(first, options);
    const { report } = found;
    // A file that was refused before its first row has no columns, and a second reading would only guess at some.
    const isRefused = !report.complete && found.columns.length === 0 && report.rows === 0;
    const findings = !isRefused && (takers.openValid || (!report.ok && needsRows(takers)))
      ? await checkFile(second, takers.openValid ? anyCells(found) : structureReader(), {
        ...options,
        ...found.options,
      }, takers)
      : await findingsOf(input, report, takers.rejects);
    const escapes = findings.report.notes.filter(({ code }) => code === "ESCAPED_FORMULAS");
    const notes = [...found.notes, ...escapes, NO_SCHEMA];
    return { ...findings, report: { ...findings.report, notes }, columns: [], profile: found.columns };
  }
  return needsRows(takers) ? withReplay(input, read) : read(input, input);
}

/** The findings of a reading that is not repeated. Only a fault of the whole file can be shown without its record. */
async function findingsOf(input: Input, report: Report, rejects: Rejects | undefined): Promise<Findings> {
  const issues = report.issues.filter(({ row }) => row === undefined);
  const fault = { issues, line: issues[0]?.line ?? 1, raw: "" };
  const collector = new Collector(true);
  collector.addIssues(fault);
  await rejects?.add(input.path, fault);
  return collector.findings(input.name, report);
}

/** A schema that has the file's columns, and takes each cell as it is. */
function anyCells({ columns, dialect: { delimiter } }: Profile): Schema {
  const pairs = columns.map(({ name, options: { column } }) => [name, FieldParser({ column })] as const);
  // A RowParser needs a column even for a file that has none.
  return RowParser(pairs.length > 0 ? pairs : [["value", FieldParser({ optional: true })]], { delimiter });
}
