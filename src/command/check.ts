import { basename } from "node:path";
import { checkFile } from "./check_file.ts";
import { checkStructure } from "./check_structure.ts";
import { openCopies } from "./copies/copies.ts";
import { decide } from "./gates.ts";
import { readBackNotes } from "./outputs/read_back.ts";
import type { CheckRequest } from "./command_line.ts";
import type { Findings } from "../report/findings/findings.ts";
import { findInputs } from "./inputs.ts";
import type { Io } from "./io.ts";
import { formatOf } from "./outputs/formats.ts";
import { withOutputs } from "./outputs/outputs.ts";
import { Rejects } from "./outputs/rejects.ts";
import { ValidRows } from "./outputs/valid_rows.ts";
import { Refusal } from "./refusal.ts";
import { Reporter } from "./reporter.ts";
import { loadSchema, type Schema } from "./schema_file.ts";
import { withProgress } from "./progress.ts";
import { withFormat } from "./table_input.ts";

/** Checks each file and reports on it, and then publishes the outputs. True if all pass. */
export async function check(request: CheckRequest, io: Io): Promise<boolean> {
  const paths = request.outputs;
  const [validFormat, rejectsFormat] = (["valid", "rejects"] as const).map((name) => {
    const path = paths[name];
    return path === undefined ? undefined : { ...formatOf(`--${name}`, path), escapeFormulas: request.escapeFormulas };
  });
  const inputs = findInputs(request.files, io);
  const schema = request.schema === undefined ? undefined : await loadSchema(request.schema);
  if (schema === undefined && inputs.length > 1 && validFormat?.header) {
    throw new Refusal("--valid: Without --schema, several files may have different columns: name a .jsonl file");
  }
  const reporter = new Reporter(request, io);
  const needsExamples = !request.json || paths.html !== undefined;

  return await withOutputs(request, io, async ({ destinations, flush, publish }) => {
    const rejects = rejectsFormat && new Rejects(rejectsFormat, destinations.get("rejects")!);
    await rejects?.addHeader();
    const files: Findings[] = [];
    const openValid = validFormat && (async (schema: Schema | undefined): Promise<ValidRows> => {
      const valid = new ValidRows(schema, validFormat, destinations.get("valid")!);
      if (files.length === 0) await valid.addHeader();
      return valid;
    });
    const copies = openCopies(paths, destinations, io.stdout);
    const takers = { openValid, rejects, copies, needsExamples };
    let passedFiles = 0;
    for (const input of inputs) {
      const findings = await withFormat(
        input,
        request.sheet,
        (source) =>
          withProgress(input.name, reporter.progressChannel, (progress) => {
            const options = { ...request.options, ...progress };
            return schema ? checkFile(source, schema, options, takers) : checkStructure(source, options, takers);
          }),
      );
      await flush();
      const { report } = findings;
      if (schema && validFormat) report.notes.push(...readBackNotes(schema, validFormat, report.dialect));
      const decision = decide(report, request.gates);
      if (decision.passed) passedFiles++;
      const { passed, reason } = decision;
      const decided = reason === undefined ? findings : { ...findings, gate: { passed, reason } };
      await reporter.report(input, decided, decision);
      // The issues that a report lists would otherwise add up over many files.
      files.push({ ...decided, report: { ...report, issues: [], warnings: [] } });
    }

    // The other outputs name the fault that stopped a reading. Some of the rows would pass for all of them.
    const hasAllRows = files.every(({ kinds, report }) => report.complete && !kinds.some((kind) => kind.isFileFault));
    await destinations.get("html")?.write(await pageOf(files, request.schema));
    if (hasAllRows) await copies?.close();
    await publish(hasAllRows ? ["valid", "passed", "failed", "rejects", "html"] : ["rejects", "html"]);
    await reporter.conclude(files, passedFiles, hasAllRows);
    return passedFiles === files.length;
  });
}

/** The page is for someone else, so it names the schema's file without its folders. */
async function pageOf(files: readonly Findings[], schemaPath: string | undefined): Promise<string> {
  const { htmlPage } = await import("../report/html/page.ts");
  return htmlPage(files, { schemaName: schemaPath && basename(schemaPath), checkedAt: new Date() });
}
