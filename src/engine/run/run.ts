import { Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import { worded, wordedNote } from "../../core/wording.ts";
import { declaredStructure } from "../../reader/detect/structure.ts";
import { Notes } from "../../reader/notes.ts";
import type { Settings } from "../../reader/options.ts";
import { placeOf } from "../../reader/source/places.ts";
import { RawRecord } from "../../reader/tokenize/raw_record.ts";
import { type Dialect, type Report, RowFailure, type RowResult, RowSuccess } from "../results.ts";
import { isTotalsRow } from "./causes.ts";
import type { Plan, Purpose } from "./plan.ts";
import { RecordSource } from "./record_source.ts";
import { RowCursor, type Sink } from "./row_cursor.ts";
import { rowIssues, type Wording } from "./row_issues.ts";
import { withRowText } from "./row_text.ts";
import { Tally } from "./tally.ts";
import { inTerms } from "./terms.ts";

const EMPTY = /* @__PURE__ */ stated("EMPTY_INPUT", "Expected a header or a row, got an empty file");
const PATH_HINT = 'A string is read as content: to read a file, pass file(path) from "@tamis/tamis/fs"';

function tooManyErrors(stopOnError: number): Fault {
  const message = `Expected at most ${countOf(stopOnError, "rejected row")}, got more, so reading stopped`;
  return stated("TOO_MANY_ERRORS", `${message}: raise stopOnError to read on`, { stopOnError });
}

/** One reading of one source. It is synchronous: a driver feeds `source` whenever `advance` has nothing to give. */
export class Run<Row> {
  readonly source: RecordSource;
  /** How many data rows have been read. */
  rows = 0;
  /** Nothing more will come of `advance`. */
  done = false;
  /** What ended the run early. */
  fileFailure: RowFailure | undefined;

  readonly #plan: Plan;
  readonly #settings: Settings;
  readonly #purpose: Purpose;
  readonly #wording: Wording;
  readonly #notes = new Notes();
  readonly #record = new RawRecord();
  readonly #issues: Tally;
  readonly #warnings: Tally;
  #rejected = 0;
  #cursor: RowCursor | undefined;
  #headerLine: number | undefined;
  #looksLikePath = false;
  #complete = false;
  #stop: Fault | undefined;

  constructor(plan: Plan, settings: Settings, purpose: Purpose) {
    this.#plan = plan;
    this.#settings = settings;
    this.#purpose = purpose;
    this.#wording = { ...settings, terms: plan.terms };
    this.source = new RecordSource(plan, settings, this.#notes);
    this.#issues = new Tally(settings.maxIssues);
    this.#warnings = new Tally(settings.maxIssues);
  }

  noteLooksLikePath(): void {
    this.#looksLikePath = true;
    this.#notes.add("LOOKS_LIKE_PATH", PATH_HINT);
  }

  /** Makes the fault the next and last result. */
  stop(fault: Fault): void {
    this.#stop ??= fault;
  }

  /** Moves to the next row, or to a fault of the whole file. False if that takes more input, or if the run is done. */
  advance(): boolean {
    if (this.done) return false;
    const found = this.#stop ?? this.#cursor?.advance() ?? this.source.next(this.#record);
    if (found !== true) return this.#withoutRecord(found);
    return this.#cursor === undefined ? this.#firstRecord() : this.#count();
  }

  /** What `advance` moved to. */
  result(): RowResult<Row> {
    const record = this.#record;
    if (this.fileFailure !== undefined) return this.fileFailure;
    const value = record.rejected ? undefined : this.#cursor!.value;
    return record.isFlagged ? this.#flaggedResult(value as Row) : new RowSuccess(value as Row, record.line, this.rows);
  }

  /** Reads all that the input so far holds. It formats only the messages that the report keeps or the sink asks for. */
  drain(sink: Sink): void {
    const record = this.#record;
    while (!this.done) {
      if (this.#stop === undefined && this.#cursor !== undefined) this.rows += this.#cursor.skipValid(sink);
      if (!this.advance() || this.done) return;
      if (!record.rejected) this.#cursor!.giveTo(sink);
      if (!record.isFlagged) continue;
      let result: RowResult<undefined> | undefined;
      const resultOf = (): RowResult<undefined> => result ??= this.#flaggedResult(undefined);
      if (record.rejected && this.#issues.keepsMore || record.warnings.length > 0 && this.#warnings.keepsMore) {
        resultOf();
      }
      sink.takeFlagged?.(record, resultOf);
    }
  }

  report(): Report {
    const [issues, warnings, rejected] = [this.#issues, this.#warnings, this.#rejected];
    return {
      ok: this.#complete && rejected === 0 && this.fileFailure === undefined,
      complete: this.#complete,
      rows: this.rows,
      valid: this.rows - rejected,
      rejected,
      issues: [...issues.kept],
      counts: issues.counts(),
      warnings: [...warnings.kept],
      warningCounts: warnings.counts(),
      badValues: [...issues.badValues(false), ...warnings.badValues(true)],
      notes: this.#notes.list()
        .map(({ code, message }) => wordedNote({ code, message: inTerms(this.#plan.terms, message) }, this.#wording)),
      dialect: this.#dialect(),
    };
  }

  #flaggedResult<Value>(value: Value): RowResult<Value> {
    const record = this.#record;
    const { origin } = this.source;
    const warnings = record.warnings.length > 0
      ? rowIssues(record, this.rows, record.warnings, this.#wording, origin)
      : undefined;
    if (warnings !== undefined) this.#warnings.keep(warnings);
    if (!record.rejected) return withRowText(new RowSuccess(value, record.line, this.rows, warnings), record);
    const issues = rowIssues(record, this.rows, record.rejections, this.#wording, origin);
    this.#issues.keep(issues);
    return withRowText(new RowFailure(issues, record.line, this.rows, record.raw(), warnings), record);
  }

  #count(): true {
    const record = this.#record;
    this.rows++;
    if (!record.isFlagged) return true;
    this.#warnings.countAll(record.warnings, record);
    this.#issues.countAll(record.rejections, record);
    const { stopOnError } = this.#settings;
    if (record.rejected && ++this.#rejected > stopOnError) this.stop(tooManyErrors(stopOnError));
    return true;
  }

  #firstRecord(): boolean {
    const record = this.#record;
    const { syntax, hasHeader, sample } = this.source.structure!;
    if (hasHeader) this.#headerLine = record.line;
    if (hasHeader && record.rejected) return this.#failToBegin(record.rejections[0]!.fault);
    const header = hasHeader ? record.cellTexts() : undefined;
    const file = { settings: this.#settings, syntax, header, sample, encoding: () => this.source.decoder.encoding };
    const read = this.#plan.bind(file, this.#purpose, this.#notes);
    if (Fault.is(read)) return this.#failToBegin(read);
    this.#cursor = new RowCursor(this.source, read, record);
    if (hasHeader) return this.advance();
    this.#cursor.readRecord();
    return this.#count();
  }

  /** Where the sample was cut short, what cut it is the cause to name. */
  #failToBegin(fault: Fault): true {
    const { source } = this;
    if (!source.isSampleCut) return this.#fail(fault, this.#record.line);
    let found;
    do found = source.next(this.#record); while (found === true);
    return this.#fail(found || fault, source.line);
  }

  #withoutRecord(fault: Fault | false): boolean {
    const { source } = this;
    if (fault !== false) return this.#fail(fault, fault === this.#stop ? this.#record.line || 1 : source.line);
    if (!source.closed) return false;
    this.#complete = true;
    if (this.#cursor === undefined && source.structure?.syntax.shape !== "json-array") return this.#fail(EMPTY, 1);
    if (this.rows === 0) this.#notes.add("NO_ROWS", "The file has no data rows");
    else if (!this.#record.rejected && isTotalsRow(this.#record)) {
      const message = `Line ${this.#record.line} passed as a row, but looks like the file's totals`;
      this.#notes.add("TOTALS_ROW", `${message}: set footerLines to skip it`);
    }
    this.done = true;
    return false;
  }

  #fail(fault: Fault, line: number): true {
    const { origin } = this.source;
    const place = origin?.sheet === undefined ? undefined : { place: placeOf(origin, line, undefined) };
    const issues = fault.issues().map((issue) => {
      const own = inTerms(this.#plan.terms, issue.message);
      const message = this.#looksLikePath && this.#settings.hints !== false ? `${own}. ${PATH_HINT}` : own;
      return worded({ ...issue, message, line, ...place }, this.#wording);
    });
    for (const { path, code } of issues) this.#issues.count(path[0] as string | undefined ?? null, code);
    this.#issues.keep(issues);
    this.fileFailure = new RowFailure(issues, line, undefined, "");
    return this.done = true;
  }

  #dialect(): Dialect {
    const { shape, delimiter, quote, recordPath } =
      (this.source.structure ?? declaredStructure(this.#plan, this.#settings)).syntax;
    const { origin, filter: { footer, recordLength } } = this.source;
    return {
      format: origin?.format ?? (shape.startsWith("json") ? "json" : shape),
      encoding: this.source.decoder.encoding,
      ...origin?.sheet !== undefined && { sheet: origin.sheet },
      ...shape === "delimited" && origin === undefined && { delimiter, ...quote !== false && { quote } },
      ...this.#headerLine !== undefined && { headerLine: this.#headerLine },
      ...footer.skipped > 0 && { footerLines: footer.skipped },
      ...shape === "json-array" && recordPath !== undefined && { recordPath },
      ...recordLength !== undefined &&
        { recordLength, ...this.#settings.widthUnit === "bytes" && { widthUnit: "bytes" } },
    };
  }
}
