import { demand } from "../core/options.ts";
import type { Report, RowStream } from "../engine/results.ts";
import { readAll, streamRows } from "../engine/run/drivers.ts";
import type { Plan } from "../engine/run/plan.ts";
import { mergeOptions, type ReadOptions, type Settings, withDefaults } from "../reader/options.ts";
import type { RowSource } from "../reader/source/source.ts";
import { FileSurvey } from "./file_survey.ts";
import type { Profile } from "./results.ts";
import { summarize } from "./summary.ts";

/**
 * Describes a delimited or JSON file that has no schema, in one pass and in bounded memory. Each column gets the
 * narrowest type that takes all its values, and stays text where a type would be a guess. Faults in the file are in
 * `report`, while an I/O error rejects the promise.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { profile } from "@tamis/tamis";
 *
 * const { columns } = await profile("zip,opened,staff\n02134,31/01/2024,12\n90210,01/02/2024,NA\n");
 *
 * assert.deepEqual(columns.map(({ type }) => type), ["string", "date", "integer"]);
 * assert.deepEqual(columns[2]?.options, { nullValues: ["NA"] });
 * ```
 */
export async function profile(source: RowSource, options?: ReadOptions): Promise<Profile> {
  const { plan, settings, profileOf } = startSurvey(options);
  return profileOf(await readAll(plan, settings, source));
}

/** The same reading as `profile`, for a caller that needs the malformed records too. Its valid rows have no value. */
export function rowProfiler(options: ReadOptions): {
  stream(source: RowSource, options: Pick<ReadOptions, "onProgress">): RowStream<unknown>;
  profileOf(report: Report): Profile;
} {
  const { plan, settings, profileOf } = startSurvey(options);
  return { stream: (source, { onProgress }) => streamRows(plan, { ...settings, onProgress }, source), profileOf };
}

function startSurvey(options?: ReadOptions): { plan: Plan; settings: Settings; profileOf(report: Report): Profile } {
  const declared = mergeOptions({}, options, false);
  const survey = new FileSurvey(declared.nullValues?.map((text) => text.trim()) ?? []);
  const plan: Plan = {
    columns: undefined,
    defaultFormat: undefined,
    expectsHeader: true,
    demandFit: ({ format }) => demand(format !== "fixed-width", 'format to be "delimited" or "json"', format),
    bind: (file, _purpose, notes) => survey.readerFor(file, notes),
  };
  const settings = withDefaults(declared);
  plan.demandFit(settings);
  return { plan, settings, profileOf: (report) => summarize(survey, report, declared) };
}
