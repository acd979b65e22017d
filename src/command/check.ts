import { basename } from "node:path";
import { checkFile } from "./check_file.ts";
import { checkStructure } from "./check_structure.ts";
import type { CheckRequest } from "./command_line.ts";
import { deliveryFindings } from "../report/findings/delivery.ts";
import type { Findings } from "../report/findings/findings.ts";
import { findWorkload } from "./find_workload.ts";
import { decide } from "./gates.ts";
import type { Io } from "./io.ts";
import { withOutputs } from "./outputs/outputs.ts";
import { outputPaths } from "./outputs/paths.ts";
import { Rejects } from "./outputs/rejects.ts";
import { rowFormat, RowOutputs } from "./row_outputs.ts";
import { withProgress } from "./progress.ts";
import { Refusal } from "./refusal.ts";
import { Reporter } from "./reporter.ts";

/** Checks each file and reports on it, and then publishes the outputs. True if all pass. */
export async function check(request: CheckRequest, io: Io): Promise<boolean> {
  const paths = request.outputs;
  const workload = await findWorkload(request, io);
  const { delivery } = workload;
  const outputs = outputPaths(paths, workload);
  for (const { name, path } of outputs) {
    const isTable = (name === "valid" || name === "rejects") && rowFormat(request, name, path).header;
    if (isTable && name === "valid" && request.schema === undefined && request.files.length > 1) {
      throw new Refusal("--valid: Without --schema, several files may have different columns: name a .jsonl file");
    }
  }
  const reporter = new Reporter(request, io, delivery);
  const needsExamples = !request.json || paths.html !== undefined;

  return await withOutputs(outputs, workload, request, io, async ({ destinations, flush, publish }) => {
    const rejects = paths.rejects === undefined
      ? undefined
      : new Rejects(rowFormat(request, "rejects", paths.rejects), destinations.get(paths.rejects)!);
    await rejects?.addHeader();
    const rowOutputs = new RowOutputs(request, destinations, io.stdout);
    const files: Findings[] = [];
    let passedFiles = 0;
    for await (const job of workload.jobs) {
      const { input, schema } = job;
      const sinks = { ...rowOutputs.sinksFor(job), rejects, needsExamples };
      const findings = await job.open((source) =>
        withProgress(input.name, reporter.progressChannel, (progress) => {
          const options = { ...job.options, ...progress };
          return schema ? checkFile(source, schema, options, sinks) : checkStructure(source, options, sinks);
        })
      );
      await flush();
      const { report } = findings;
      job.finish?.({ ...report, issues: [], warnings: [] });
      report.notes.push(...rowOutputs.notesFor(job, report));
      const decision = decide(report, request.gates);
      if (decision.passed) passedFiles++;
      const { passed, reason } = decision;
      const decided = reason === undefined ? findings : { ...findings, gate: { passed, reason } };
      await reporter.report(job, decided, decision);
      // The issues that a report lists would otherwise add up over many files.
      files.push({ ...decided, report: { ...report, issues: [], warnings: [] } });
    }

    const { name = "", issues = [], notes = [], schemaPath = request.schema } = delivery ?? {};
    for (const issue of issues) await rejects?.add(issue.file, { issues: [{ ...issue, line: 1 }], raw: "" });
    const all = [...deliveryFindings(name, issues, notes), ...files];
    // The other outputs name the fault that stopped a reading. Some of the rows would pass for all of them.
    const hasAllRows = !issues.some(({ code }) => code === "MISSING_FILE") &&
      files.every(({ kinds, report }) => report.complete && !kinds.some((kind) => kind.isFileFault));
    if (paths.html !== undefined) await destinations.get(paths.html)!.write(await pageOf(all, schemaPath));
    if (hasAllRows) await rowOutputs.close();
    await publish(hasAllRows ? ["valid", "passed", "failed", "rejects", "html"] : ["rejects", "html"]);
    await reporter.conclude(all, passedFiles, hasAllRows);
    return passedFiles === files.length && issues.length === 0;
  });
}

/** The page is for someone else, so it names the schema's file without its folders. */
async function pageOf(files: readonly Findings[], schemaPath: string | undefined): Promise<string> {
  const { htmlPage } = await import("../report/html/page.ts");
  return htmlPage(files, { schemaName: schemaPath && basename(schemaPath), checkedAt: new Date() });
}
