import { Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import { declaredStructure } from "../../reader/detect/structure.ts";
import { Notes } from "../../reader/notes.ts";
import type { Settings } from "../../reader/options.ts";
import { RawRecord } from "../../reader/tokenize/raw_record.ts";
import { type Dialect, type Report, RowFailure, type RowResult, RowSuccess } from "../results.ts";
import { isTotalsRow } from "./causes.ts";
import type { Plan, Purpose, RecordReader } from "./plan.ts";
import { RecordSource } from "./record_source.ts";
import { rowIssues } from "./row_issues.ts";
import { Tally } from "./tally.ts";

const EMPTY = /* @__PURE__ */ stated("EMPTY_INPUT", "Expected a header or a row, got an empty file");
const PATH_HINT = 'A string is read as content: to read a file, pass file(path) from "@tamis/tamis/fs"';

function tooManyErrors(stopOnError: number): Fault {
  const message = `Expected at most ${countOf(stopOnError, "rejected row")}, got more, so reading stopped`;
  return stated("TOO_MANY_ERRORS", `${message}: raise stopOnError to read on`, { stopOnError });
}

/** One reading of one source. It is synchronous: a driver feeds `source` whenever `advance` has nothing to give. */
export class Run<Row> {
  readonly source: RecordSource;
  readonly tally: Tally;
  /** Nothing more will come of `advance`. */
  done = false;

  readonly #plan: Plan;
  readonly #settings: Settings;
  readonly #purpose: Purpose;
  readonly #notes = new Notes();
  readonly #record = new RawRecord();
  #read: RecordReader | undefined;
  #headerLine: number | undefined;
  #looksLikePath = false;
  #complete = false;
  #stop: Fault | undefined;
  #row: unknown;
  #fileFailure: RowFailure | undefined;

  constructor(plan: Plan, settings: Settings, purpose: Purpose) {
    this.#plan = plan;
    this.#settings = settings;
    this.#purpose = purpose;
    this.source = new RecordSource(plan, settings, this.#notes);
    this.tally = new Tally(settings.maxIssues);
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
    const record = this.#record;
    if (this.done) return false;
    const found = this.#stop ?? this.source.next(record);
    if (found !== true) return this.#withoutRecord(found);
    if (this.#read === undefined) return this.#firstRecord();
    return this.#readRecord();
  }

  /** What `advance` moved to. */
  result(): RowResult<Row> {
    const record = this.#record;
    const { rows } = this.tally;
    if (this.#fileFailure !== undefined) return this.#fileFailure;
    if (!record.rejected) return new RowSuccess(this.#row as Row, record.line, rows);
    const issues = rowIssues(record, rows);
    this.tally.keep(issues);
    return new RowFailure(issues, record.line, rows, record.raw());
  }

  /** Reads all that the input so far holds, and words no issue that the report will not keep. */
  drain(validRows?: Row[]): void {
    const record = this.#record;
    while (this.advance() && !this.done) {
      if (!record.rejected) validRows?.push(this.#row as Row);
      else this.#keepIssues();
    }
  }

  report(): Report {
    const { rows, rejected, issues } = this.tally;
    return {
      ok: this.#complete && rejected === 0 && this.#fileFailure === undefined,
      complete: this.#complete,
      rows,
      valid: rows - rejected,
      rejected,
      issues: [...issues],
      counts: this.tally.counts(),
      warnings: [],
      warningCounts: [],
      badValues: [],
      notes: this.#notes.list(),
      dialect: this.#dialect(),
    };
  }

  #keepIssues(): void {
    if (this.tally.keepsMore) this.tally.keep(rowIssues(this.#record, this.tally.rows));
  }

  #readRecord(): boolean {
    const record = this.#record;
    return this.#count(record.rejected ? undefined : this.#read!(record));
  }

  #count(row: unknown): true {
    const record = this.#record;
    const { tally } = this;
    this.#row = row;
    tally.rows++;
    if (!record.rejected) return true;
    tally.countRejected(record.rejections);
    const { stopOnError } = this.#settings;
    if (tally.rejected > stopOnError) this.stop(tooManyErrors(stopOnError));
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
    this.#read = read;
    return hasHeader ? this.advance() : this.#readRecord();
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
    if (this.#read === undefined && source.structure?.syntax.shape !== "json-array") return this.#fail(EMPTY, 1);
    if (this.tally.rows === 0) this.#notes.add("NO_ROWS", "The file has no data rows");
    else if (!this.#record.rejected && isTotalsRow(this.#record)) {
      this.#notes.add("TOTALS_ROW", `Line ${this.#record.line} passed as a row, but looks like the file's totals`);
    }
    this.done = true;
    return false;
  }

  #fail(fault: Fault, line: number): true {
    const issues = fault.issues().map((issue) => {
      return { ...issue, message: this.#looksLikePath ? `${issue.message}. ${PATH_HINT}` : issue.message, line };
    });
    for (const { path, code } of issues) this.tally.count(path[0] as string | undefined ?? null, code);
    this.tally.keep(issues);
    this.#fileFailure = new RowFailure(issues, line, undefined, "");
    return this.done = true;
  }

  #dialect(): Dialect {
    const { shape, delimiter, quote } = (this.source.structure ?? declaredStructure(this.#plan, this.#settings)).syntax;
    return {
      format: shape.startsWith("json") ? "json" : shape,
      encoding: this.source.decoder.encoding,
      ...shape === "delimited" && { delimiter, ...quote !== false && { quote } },
      ...this.#headerLine !== undefined && { headerLine: this.#headerLine },
    };
  }
}
