import { Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import { declaredStructure } from "../../reader/detect/structure.ts";
import type { Settings } from "../../reader/options.ts";
import { looksLikePath } from "../../reader/source/source.ts";
import { RawRecord } from "../../reader/tokenize/raw_record.ts";
import { type Report, type RowFailure, type RowResult, RowSuccess } from "../results.ts";
import { isTotalsRow } from "./causes.ts";
import { reportedDialect } from "./dialect.ts";
import { Input } from "./input.ts";
import type { Plan, Purpose } from "./plan.ts";
import { RecordSource } from "./record_source.ts";
import { ReportBuilder } from "./report_builder.ts";
import { RowCursor, type Sink } from "./row_cursor.ts";

const EMPTY = /* @__PURE__ */ stated("EMPTY_INPUT", "Expected a header or a row, got an empty file");

function tooManyErrors(stopOnError: number): Fault {
  const message = `Expected at most ${countOf(stopOnError, "rejected row")}, got more, so reading stopped`;
  return stated("TOO_MANY_ERRORS", `${message}: raise stopOnError to read on`, { stopOnError });
}

/** One reading of one source. It is synchronous: a driver feeds `input` whenever `advance` has nothing to give. */
export class Run<Row> {
  readonly input: Input;
  /** How many data rows have been read. */
  rows = 0;
  /** Nothing more will come of `advance`. */
  done = false;
  /** What ended the run early. */
  fileFailure: RowFailure | undefined;

  readonly #plan: Plan;
  readonly #settings: Settings;
  readonly #purpose: Purpose;
  readonly #report: ReportBuilder;
  readonly #source: RecordSource;
  readonly #record = new RawRecord();
  #cursor: RowCursor | undefined;
  #headerLine: number | undefined;
  #complete = false;
  #stop: Fault | undefined;

  constructor(plan: Plan, settings: Settings, purpose: Purpose, source: unknown) {
    this.#plan = plan;
    this.#settings = settings;
    this.#purpose = purpose;
    this.#report = new ReportBuilder(plan, settings);
    const { notes } = this.#report;
    this.input = new Input(plan, settings, notes);
    this.#source = new RecordSource(this.input, plan, settings, notes);
    if (looksLikePath(source)) this.#report.noteLooksLikePath();
  }

  /** Makes the fault the next and last result. */
  stop(fault: Fault): void {
    this.#stop ??= fault;
  }

  /** Moves to the next row, or to a fault of the whole file. False if that takes more input, or if the run is done. */
  advance(): boolean {
    if (this.done) return false;
    const found = this.#stop ?? this.#cursor?.advance() ?? this.#source.next(this.#record);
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
      if (this.#report.hasRoomFor(record)) resultOf();
      sink.takeFlagged?.(record, resultOf);
    }
  }

  report(): Report {
    const { syntax } = this.#source.structure ?? declaredStructure(this.#plan, this.#settings);
    const dialect = reportedDialect(this.input, syntax, this.#settings, this.#headerLine);
    return this.#report.build({ complete: this.#complete, rows: this.rows, dialect }, this.fileFailure !== undefined);
  }

  #flaggedResult<Value>(value: Value): RowResult<Value> {
    return this.#report.rowResult(this.#record, this.rows, value, this.input.origin);
  }

  #count(): true {
    const record = this.#record;
    this.rows++;
    if (!record.isFlagged) return true;
    this.#report.count(record);
    const { stopOnError } = this.#settings;
    if (record.rejected && this.#report.rejected > stopOnError) this.stop(tooManyErrors(stopOnError));
    return true;
  }

  #firstRecord(): boolean {
    const record = this.#record;
    const { syntax, hasHeader, sample } = this.#source.structure!;
    if (hasHeader) this.#headerLine = record.line;
    if (hasHeader && record.rejected) return this.#failToBegin(record.rejections[0]!.fault);
    const header = hasHeader ? record.cellTexts() : undefined;
    const file = { settings: this.#settings, syntax, header, sample, encoding: () => this.input.decoder.encoding };
    const read = this.#plan.bind(file, this.#purpose, this.#report.notes);
    if (Fault.is(read)) return this.#failToBegin(read);
    this.#cursor = new RowCursor(this.#source, read, record);
    if (hasHeader) return this.advance();
    this.#cursor.readRecord();
    return this.#count();
  }

  /** Where the sample was cut short, what cut it is the cause to name. */
  #failToBegin(fault: Fault): true {
    if (!this.#source.isSampleCut) return this.#fail(fault, this.#record.line);
    let found;
    do found = this.#source.next(this.#record); while (found === true);
    return this.#fail(found || fault, this.input.line);
  }

  #withoutRecord(fault: Fault | false): boolean {
    if (fault !== false) return this.#fail(fault, fault === this.#stop ? this.#record.line || 1 : this.input.line);
    if (!this.input.closed) return false;
    this.#complete = true;
    if (this.#cursor === undefined && this.#source.structure?.syntax.shape !== "json-array") {
      return this.#fail(EMPTY, 1);
    }
    if (this.rows === 0) this.#report.notes.add("NO_ROWS", "The file has no data rows");
    else if (!this.#record.rejected && isTotalsRow(this.#record)) {
      const message = `Line ${this.#record.line} passed as a row, but looks like the file's totals`;
      this.#report.notes.add("TOTALS_ROW", `${message}: set footerLines to skip it`);
    }
    this.done = true;
    return false;
  }

  #fail(fault: Fault, line: number): true {
    this.fileFailure = this.#report.fileFailure(fault, line, this.input.origin);
    this.done = true;
    return true;
  }
}
