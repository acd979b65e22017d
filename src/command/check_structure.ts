import { FieldParser, type Note, type Profile, type ProfileOptions, RowParser } from "../../mod.ts";
import { SuspectSearch } from "../profile/suspects/search.ts";
import { Collector } from "../report/findings/collector.ts";
import type { Findings } from "../report/findings/findings.ts";
import { scanRows } from "../rows/scan.ts";
import { readRows, type Sinks } from "./check_file.ts";
import type { Input } from "./inputs.ts";
import { Refusal } from "./refusal.ts";
import { withReplay } from "./replay.ts";
import { RowSet } from "./row_set.ts";
import { type Scanner, scannerOf } from "./scanner.ts";
import type { Schema } from "./schema_file.ts";

const NO_SCHEMA = {
  code: "NO_SCHEMA",
  message: 'Without --schema, cells are only compared with each other: "tamis infer --strict FILE" writes a schema',
};

/**
 * Profiles a file that has no schema. That reading gives every verdict. Another lists the suspect cells, if there may be
 * any, and `--valid` takes one more, as its columns are known only at the end of the first.
 */
export async function checkStructure(input: Input, options: ProfileOptions, sinks: Sinks): Promise<Findings> {
  const collector = new Collector();
  const { openValid } = sinks;
  const malformed = openValid && new RowSet();
  const search = new SuspectSearch(options);

  return await withReplay(input, async (first, again) => {
    const scanner: Scanner = (source, { onProgress }, request) =>
      scanRows(search.plan, { ...search.settings, onProgress }, source, request);
    const read = await readRows(first, options, scanner, { ...sinks, collector, rejectedRows: malformed });
    const found = await search.finish(read.report, () => again, (row) => {
      if (sinks.needsExamples) collector.addFlagged(row);
    });
    const validNotes = openValid ? await writeValid(again, options, found, malformed!, openValid) : [];
    const report = { ...found.report, notes: [...found.notes, ...validNotes, ...read.notes, NO_SCHEMA] };
    return { ...collector.findings(input.name, report), profile: found.columns };
  });
}

/** Writes the rows that the profile took, and gives the notes on that. */
async function writeValid(
  input: Input,
  { widths: _widths, ...options }: ProfileOptions,
  found: Profile,
  malformed: RowSet,
  openValid: NonNullable<Sinks["openValid"]>,
): Promise<Note[]> {
  const { report, columns } = found;
  const schema = columns.length > 0 ? anyCells(found) : undefined;
  const valid = await openValid(schema);
  const readOptions = { ...options, ...found.options, stopOnError: Infinity };
  let written = 0;
  if (schema === undefined) {
    for (; written < report.valid; written++) await valid.add({ value: {}, line: 1 });
  } else if (report.ok) {
    const sinks = { collector: new Collector(), valid, rejects: undefined, copies: undefined };
    written = (await readRows(input, readOptions, scannerOf(schema, valid), sinks)).report.valid;
  } else if (report.valid > 0) {
    for await (const result of schema.stream(input, readOptions)) {
      if (result.row === undefined || result.row > report.rows) break;
      if (malformed.has(result.row)) continue;
      if (!result.ok) throw new Refusal(`Cannot put line ${result.line} in --valid: ${result.error}`);
      const writing = valid.add(result);
      if (writing !== undefined) await writing;
      written++;
    }
  }
  if (written !== report.valid) throw new Refusal(`Cannot write --valid: a second reading of ${input.name} differs`);
  return valid.notes();
}

/** A schema that has the file's columns, and takes each cell as it is. */
function anyCells({ columns, dialect: { delimiter } }: Profile): Schema {
  return RowParser(
    columns.map(({ name, options: { column, start, end } }) => [name, FieldParser({ column, start, end })] as const),
    {
      delimiter,
    },
  );
}
