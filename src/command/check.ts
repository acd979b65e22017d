import { checkFile, checkStructure } from "./check_file.ts";
import type { CheckRequest } from "./command_line.ts";
import type { Findings } from "../report/findings/findings.ts";
import { htmlPage } from "../report/html/page.ts";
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

/** Checks each file and reports on it, and then publishes the outputs. True if all are valid. */
export async function check(request: CheckRequest, io: Io): Promise<boolean> {
  const paths = request.outputs;
  const validFormat = paths.valid === undefined ? undefined : formatOf("--valid", paths.valid);
  const rejectsFormat = paths.rejects === undefined ? undefined : formatOf("--rejects", paths.rejects);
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
    const openValid = validFormat && (async (schema: Schema): Promise<ValidRows> => {
      const valid = new ValidRows(schema, validFormat, destinations.get("valid")!);
      if (files.length === 0) await valid.addHeader();
      return valid;
    });
    const takers = { openValid, rejects, needsExamples };
    for (const input of inputs) {
      const findings = await withProgress(input.name, reporter.progressChannel, (progress) => {
        const options = { ...request.options, ...progress };
        return schema ? checkFile(input, schema, options, takers) : checkStructure(input, options, takers);
      });
      await flush();
      await reporter.report(input, findings);
      // The issues that a report lists would otherwise add up over many files.
      files.push({ ...findings, report: { ...findings.report, issues: [] } });
    }

    // The other outputs name the fault that stopped a reading. Some of the valid rows would pass for all of them.
    const hasAllRows = files.every(({ kinds, report }) => report.complete && !kinds.some((kind) => kind.isFileFault));
    await destinations.get("html")?.write(htmlPage(files));
    await publish(hasAllRows ? ["valid", "rejects", "html"] : ["rejects", "html"]);
    await reporter.conclude(files, hasAllRows);
    return files.every(({ report }) => report.ok);
  });
}
