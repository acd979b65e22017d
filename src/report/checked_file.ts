import type { ColumnProfile, DatasetReport, ReadOptions, Report, RowReader, RowSource } from "../../mod.ts";
import { demand } from "../core/options.ts";
import { uploadName } from "../reader/source/source.ts";
import { SCAN, type Scan, type ScanRequest } from "../rows/scan.ts";
import { Collector } from "./findings/collector.ts";
import { deliveryFindings } from "./findings/delivery.ts";
import type { Findings } from "./findings/findings.ts";

/** A report, with what else is known of its file. What `inspect`, `read` and `profile` give is one. */
export interface CheckedFile {
  /** What the check found. */
  readonly report: Report;
  /** What to call the file. */
  readonly name?: string | undefined;
  /** The schema that made the report, so that a page can list its rules. */
  readonly schema?: RowReader<unknown, never> | undefined;
  /** What the columns hold, for a file that had no schema. */
  readonly columns?: readonly ColumnProfile[] | undefined;
}

/** What a report can be made of: one file, several, or a dataset. */
export type Reportable = DatasetReport | Report | CheckedFile | readonly (Report | CheckedFile)[];

/** What `inspect` takes besides the schema's own options. */
export interface InspectOptions {
  /** What to call the file. Defaults to the name of a `File`, or of the file in a form. */
  name?: string | undefined;
}

/** What `inspect` saw of the rows behind a report. The report itself stays plain JSON. */
const collectors = new WeakMap<Report, Collector>();

/**
 * Checks a source as `schema.check` does, and also keeps a few rows for each kind of issue, for a report to show.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { IntegerParser, RowParser } from "@tamis/tamis";
 * import { inspect, textReport } from "@tamis/tamis/report";
 *
 * const checked = await inspect(RowParser({ id: IntegerParser() }), "id\n1\nx\n", { name: "ids.csv" });
 * assert.equal(checked.report.rejected, 1);
 * assert.match(textReport(checked), /ids\.csv:3: INVALID_FORMAT in id/);
 * ```
 */
export async function inspect<Options extends ReadOptions>(
  schema: RowReader<unknown, Options>,
  source: RowSource,
  options?: NoInfer<Options> & InspectOptions,
): Promise<CheckedFile> {
  const { name, ...readOptions } = options ?? {};
  demand(name === undefined || typeof name === "string", "name to be text", name);
  const collector = new Collector(schema);
  const report = await collect(schema, source, readOptions as Options, collector);
  collectors.set(report, collector);
  return { report, name: name ?? nameOf(source), schema };
}

/** A scan builds no valid row. A schema from an earlier release has none. */
async function collect<Options extends ReadOptions>(
  schema: RowReader<unknown, Options>,
  source: RowSource,
  options: Options,
  collector: Collector,
): Promise<Report> {
  const takeFlagged: ScanRequest["takeFlagged"] = (flagged) => collector.addFlagged(flagged);
  const scan: Scan | undefined = Reflect.get(schema, SCAN)?.(source, options, { takeFlagged });
  if (scan === undefined) {
    const results = schema.stream(source, options);
    for await (const result of results) collector.add(result);
    return results.report;
  }
  for await (const { line, fileFailure } of scan) collector.add(fileFailure ?? { line });
  return scan.report;
}

function nameOf(source: RowSource): string | undefined {
  const { name = uploadName(source) } = source as { name?: unknown };
  return typeof name === "string" ? name : undefined;
}

const isDatasetReport = (reportable: Reportable): reportable is DatasetReport =>
  Array.isArray(Object(reportable).files);

export function findingsOf(reportable: Reportable): Findings[] {
  if (isDatasetReport(reportable)) {
    const { issues, notes, files } = reportable;
    return [
      ...deliveryFindings("Dataset", issues, notes),
      ...findingsOf(files.map((report) => ({ name: report.file, report }))),
    ];
  }
  const files = [reportable].flat();
  return files.map((file, index) => {
    const { report, name, schema, columns }: CheckedFile = "report" in Object(file)
      ? file as CheckedFile
      : { report: file as Report };
    demand(Array.isArray(report?.counts), "a report, or what inspect, read or profile gives", file);
    const collector = collectors.get(report) ?? new Collector(schema);
    const findings = collector.findings(name ?? (files.length > 1 ? `File ${index + 1}` : "File"), report);
    return columns === undefined ? findings : { ...findings, profile: columns };
  });
}
