import type { Fault } from "../../core/fault.ts";
import { worded, wordedNote } from "../../core/wording.ts";
import { Notes } from "../../reader/notes.ts";
import type { Settings } from "../../reader/options.ts";
import type { TableOrigin } from "../../reader/source/cell_batches.ts";
import { placeOf } from "../../reader/source/places.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import { type Report, RowFailure, type RowResult, RowSuccess } from "../results.ts";
import type { Plan } from "./plan.ts";
import { rowIssues, type Wording } from "./row_issues.ts";
import { withRowText } from "./row_text.ts";
import { Tally } from "./tally.ts";
import { inTerms } from "./terms.ts";

const PATH_HINT = 'A string is read as content: to read a file, pass file(path) from "@tamis/tamis/fs"';

/** Counts a run's issues and warnings, formats those that are wanted, and makes the report. */
export class ReportBuilder {
  readonly notes = new Notes();
  /** How many rows have been rejected. */
  rejected = 0;

  readonly #wording: Wording;
  readonly #issues: Tally;
  readonly #warnings: Tally;
  #looksLikePath = false;

  constructor(plan: Plan, settings: Settings) {
    this.#wording = { ...settings, terms: plan.terms };
    this.#issues = new Tally(settings.maxIssues);
    this.#warnings = new Tally(settings.maxIssues);
  }

  noteLooksLikePath(): void {
    this.#looksLikePath = true;
    this.notes.add("LOOKS_LIKE_PATH", PATH_HINT);
  }

  /** Counts a record that is rejected or has warnings. */
  count(record: RawRecord): void {
    this.#warnings.countAll(record.warnings, record);
    this.#issues.countAll(record.rejections, record);
    if (record.rejected) this.rejected++;
  }

  /** Whether the report has room for any of the record's issues or warnings. */
  hasRoomFor(record: RawRecord): boolean {
    return record.rejected && this.#issues.keepsMore || record.warnings.length > 0 && this.#warnings.keepsMore;
  }

  /** Formats the issues and warnings of a counted record, and keeps those that there is room for. */
  rowResult<Value>(record: RawRecord, row: number, value: Value, origin: TableOrigin | undefined): RowResult<Value> {
    const warnings = record.warnings.length > 0
      ? rowIssues(record, row, record.warnings, this.#wording, origin)
      : undefined;
    if (warnings !== undefined) this.#warnings.keep(warnings);
    if (!record.rejected) return withRowText(new RowSuccess(value, record.line, row, warnings), record);
    const issues = rowIssues(record, row, record.rejections, this.#wording, origin);
    this.#issues.keep(issues);
    return withRowText(new RowFailure(issues, record.line, row, record.raw(), warnings), record);
  }

  /** Counts, formats and keeps a fault of the whole file. */
  fileFailure(fault: Fault, line: number, origin: TableOrigin | undefined): RowFailure {
    const place = origin?.sheet === undefined ? undefined : { place: placeOf(origin, line, undefined) };
    const issues = fault.issues().map((issue) => {
      const own = inTerms(this.#wording.terms, issue.message);
      const message = this.#looksLikePath && this.#wording.hints !== false ? `${own}. ${PATH_HINT}` : own;
      return worded({ ...issue, message, line, ...place }, this.#wording);
    });
    for (const { path, code } of issues) this.#issues.count(path[0] as string | undefined ?? null, code);
    this.#issues.keep(issues);
    return new RowFailure(issues, line, undefined, "");
  }

  build({ complete, rows, dialect }: Pick<Report, "complete" | "rows" | "dialect">, hasFileFailure: boolean): Report {
    const [issues, warnings, rejected] = [this.#issues, this.#warnings, this.rejected];
    return {
      ok: complete && rejected === 0 && !hasFileFailure,
      complete,
      rows,
      valid: rows - rejected,
      rejected,
      issues: [...issues.kept],
      counts: issues.counts(),
      warnings: [...warnings.kept],
      warningCounts: warnings.counts(),
      badValues: [...issues.badValues(false), ...warnings.badValues(true)],
      notes: this.notes.list()
        .map(({ code, message }) =>
          wordedNote({ code, message: inTerms(this.#wording.terms, message) }, this.#wording)
        ),
      dialect,
    };
  }
}
