// How a file is read when it has no schema.
import { isObjectLike } from "../core/kinds.ts";
import { demand, demandCount } from "../core/options.ts";
import type { Report } from "../engine/results.ts";
import type { Plan } from "../engine/run/plan.ts";
import { MAX_COLUMNS, mergeOptions, type ReadOptions, type Settings, withDefaults } from "../reader/options.ts";
import { CellReader } from "./cell_reader.ts";
import type { CellSink } from "./cell_sink.ts";
import { FileSurvey, type Observer } from "./file_survey.ts";
import { declaredTable, findFixedTable, type FixedTable } from "./fixed_table.ts";
import type { ColumnProfile, Profile, ProfileOptions } from "./results.ts";
import { type Described, summarize } from "./summary.ts";

/** One reading, which describes the file. */
export interface Survey {
  readonly plan: Plan;
  readonly settings: Settings;
  /** `refine` gives the columns anew, from what the observer has seen. */
  profileOf(report: Report, refine?: (plain: Described) => ColumnProfile[]): Profile;
  /** The plan for another reading, which finds the same columns and rows and gives their cells to the sink. */
  planFor(sink: CellSink): Plan;
}

export function startSurvey(options: ProfileOptions = {}, observer?: Observer): Survey {
  demand(isObjectLike(options), "an object of options", options);
  const { widths, ...readOptions } = options;
  const declared = mergeOptions({}, readOptions, false);
  demandWidths(widths, declared);
  const survey = new FileSurvey(declared, observer);
  const reader = new CellReader(declared, survey);
  const inferred: ReadOptions = {};
  return {
    plan: planOf(reader, widths, inferred),
    settings: withDefaults(declared),
    profileOf: (report, refine) => summarize(survey, reader, report, { ...inferred, ...declared }, refine),
    planFor: (sink) => planOf(new CellReader(declared, sink), widths, {}),
  };
}

function planOf(reader: CellReader, widths: readonly number[] | undefined, inferred: ReadOptions): Plan {
  reader.fixedTable = widths && declaredTable(widths);
  return {
    columns: undefined,
    defaultFormat: widths && "fixed-width",
    expectsHeader: true,
    inferred,
    demandFit: () => {},
    findFixedStart(lines, settings): FixedTable | undefined {
      reader.fixedTable = findFixedTable(lines, settings, widths);
      return reader.fixedTable;
    },
    bind: (file, _purpose, notes) => reader.readerFor(file, notes),
  };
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
