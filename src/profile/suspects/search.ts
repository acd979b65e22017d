import { quote } from "../../core/quote.ts";
import type { Report } from "../../engine/results.ts";
import type { Plan } from "../../engine/run/plan.ts";
import type { Note } from "../../reader/notes.ts";
import type { Settings } from "../../reader/options.ts";
import type { RowSource } from "../../reader/source/source.ts";
import { type FlaggedRow, scanRows } from "../../rows/scan.ts";
import type { Profile, ProfileOptions } from "../results.ts";
import { startSurvey, type Survey } from "../survey_plan.ts";
import { Census } from "./census/census.ts";
import { type FileFindings, findHabits } from "./findings/file_findings.ts";
import { Lister } from "./listing/lister.ts";

/** Says where there were too many values to find every repeat. */
function notesOnRepeats({ columns, rowRepeats }: Census, findings: FileFindings): Note[] {
  const keys = columns.filter(({ repeats }, slot) => repeats?.isFull && findings.columns[slot]!.isKey);
  const subjects = [...keys.map(({ header }) => `values in ${quote(header)}`), ...rowRepeats?.isFull ? ["rows"] : []];
  return subjects.map((subject) => ({
    code: "UNCHECKED_KEY",
    message: `There are too many ${subject} to find every repeat: a schema's key has no such limit`,
  }));
}

/** One search for the suspect cells of a file. Whoever has one makes the first reading, with its plan and settings. */
export class SuspectSearch {
  readonly plan: Plan;
  readonly settings: Settings;
  readonly #census = new Census();
  readonly #survey: Survey;
  #learned: { profile: Profile; findings: FileFindings } | undefined;

  constructor(options?: ProfileOptions) {
    this.#survey = startSurvey(options, this.#census);
    this.plan = this.#survey.plan;
    this.settings = this.#survey.settings;
  }

  /** What the first reading, which ended in this report, has shown. */
  learn(report: Report): { profile: Profile; findings: FileFindings } {
    const nullValues = this.settings.nullValues?.map((text) => text.trim()) ?? [];
    return this.#learned ??= {
      profile: this.#survey.profileOf(report),
      findings: findHabits(this.#census, nullValues),
    };
  }

  /** The profile, with each suspect cell as a warning. It reads the source again, unless there can be none. */
  async finish(
    report: Report,
    again: () => RowSource | Promise<RowSource>,
    takeSuspect?: (row: FlaggedRow) => void,
  ): Promise<Profile> {
    const { profile: plain, findings } = this.learn(report);
    const profile = { ...plain, notes: [...plain.notes, ...notesOnRepeats(this.#census, findings)] };
    const lister = new Lister(this.#census, findings);
    if (!lister.isNeeded) return profile;
    const takeFlagged = (row: FlaggedRow): void => row.isRejected ? undefined : takeSuspect?.(row);
    const scan = scanRows(this.#survey.planFor(lister), this.settings, await again(), { takeFlagged });
    for await (const _stretch of scan);
    const { warnings, warningCounts, badValues } = scan.report;
    return { ...profile, report: { ...profile.report, warnings, warningCounts, badValues } };
  }
}
