import { demand, demandCount } from "../core/options.ts";
import type { Report } from "../engine/results.ts";
import { readAll } from "../engine/run/drivers.ts";
import type { Plan } from "../engine/run/plan.ts";
import { MAX_COLUMNS, mergeOptions, type ReadOptions, type Settings, withDefaults } from "../reader/options.ts";
import type { RowSource } from "../reader/source/source.ts";
import { type Scan, type ScanRequest, scanRows } from "../rows/scan.ts";
import { FileSurvey } from "./file_survey.ts";
import { declaredTable, findFixedTable, type FixedTable } from "./fixed_table.ts";
import type { Profile, ProfileOptions } from "./results.ts";
import { summarize } from "./summary.ts";

/**
 * Describes a delimited, fixed-width or JSON file that has no schema, in one pass and in bounded memory. Each column gets the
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
export async function profile(source: RowSource, options?: ProfileOptions): Promise<Profile> {
  const { plan, settings, profileOf } = startSurvey(options);
  return profileOf(await readAll(plan, settings, source));
}

/** The same reading as `profile`, for a caller that needs the malformed records too. Its valid rows have no value. */
export function rowProfiler(options: ProfileOptions): {
  scan(source: RowSource, options: Pick<ReadOptions, "onProgress">, request: ScanRequest): Scan;
  profileOf(report: Report): Profile;
} {
  const { plan, settings, profileOf } = startSurvey(options);
  return {
    scan: (source, { onProgress }, request) => scanRows(plan, { ...settings, onProgress }, source, request),
    profileOf,
  };
}

function startSurvey(
  options: ProfileOptions = {},
): { plan: Plan; settings: Settings; profileOf(report: Report): Profile } {
  demand(typeof options === "object" && options !== null, "an object of options", options);
  const { widths, ...readOptions } = options;
  const declared = mergeOptions({}, readOptions, false);
  demandWidths(widths, declared);
  const survey = new FileSurvey(declared);
  survey.fixedTable = widths && declaredTable(widths);
  const inferred: ReadOptions = {};
  const plan: Plan = {
    columns: undefined,
    defaultFormat: widths && "fixed-width",
    expectsHeader: true,
    inferred,
    demandFit: () => {},
    findFixedStart(lines, settings): FixedTable | undefined {
      survey.fixedTable = findFixedTable(lines, settings, widths);
      return survey.fixedTable;
    },
    bind: (file, _purpose, notes) => survey.readerFor(file, notes),
  };
  const settings = withDefaults(declared);
  return { plan, settings, profileOf: (report) => summarize(survey, report, { ...inferred, ...declared }) };
}

function demandWidths(widths: readonly number[] | undefined, { format }: ReadOptions): void {
  if (widths === undefined) {
    return demand(format !== "fixed-width", "widths beside this format, or neither to have them detected", format);
  }
  demand((format ?? "fixed-width") === "fixed-width", 'format to be "fixed-width" beside widths', format);
  const isList = Array.isArray(widths) && widths.length >= 1 && widths.length <= MAX_COLUMNS;
  demand(isList, `widths to be a list of 1 to ${MAX_COLUMNS} numbers`, widths);
  for (const width of widths) demandCount("each width", width, 1);
}
