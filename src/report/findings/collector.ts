import type { Report, RowIssue } from "../../../mod.ts";
import { type Cell, ROW_TEXT, type RowText } from "../../engine/run/row_text.ts";
import { type Outline, outlineOf } from "../../rows/outline.ts";
import type { FlaggedRow } from "../../rows/scan.ts";
import { exampleOf } from "./example.ts";
import { Examples } from "./examples.ts";
import { Excerpts } from "./excerpt.ts";
import { type Findings, type Kind, totalOf } from "./findings.ts";
import { type Spread, SpreadCounter } from "./spread.ts";

/** A row, or without `row` a fault of the whole file. Any RowResult is one. */
export interface SeenRecord {
  readonly line: number;
  readonly row?: number | undefined;
  readonly raw?: string | undefined;
  readonly issues?: readonly RowIssue[] | undefined;
  readonly warnings?: readonly RowIssue[] | undefined;
  readonly [ROW_TEXT]?: RowText;
}

/**
 * Gathers what the reports show, in memory that does not grow with the file. It needs no valid rows. What it has not
 * been shown it takes from the report, which has no source lines.
 */
export class Collector {
  readonly #outline: Outline | undefined;
  readonly #issues = new Examples();
  readonly #warnings = new Examples();
  readonly #spread = new SpreadCounter();
  #rejected = 0;
  #lastLine = 0;

  constructor(schema?: object) {
    this.#outline = schema && outlineOf(schema);
  }

  /** Tells it how far the file has been read. */
  reach(line: number): void {
    if (line > this.#lastLine) this.#lastLine = line;
  }

  /** Like `add`, but it has a row's messages worded only if it may keep one. */
  addFlagged(flagged: FlaggedRow): void {
    const isWanted = flagged.has((column, code, isWarning) =>
      (isWarning ? this.#warnings : this.#issues).wants(column, code)
    );
    if (isWanted) this.add(flagged.result());
    else if (flagged.isRejected) this.#countRejected(flagged.line);
  }

  add(record: SeenRecord): void {
    const { line, row, issues, warnings } = record;
    this.reach(line);
    if (issues === undefined && warnings === undefined) return;
    if (row !== undefined && issues?.length) this.#countRejected(line);
    const raw = record.raw ?? record[ROW_TEXT]?.raw() ?? "";
    const excerpts = new Excerpts(raw, line);
    let cut: Cell[] | undefined;
    function cellsFor(issue: RowIssue): Cell[] {
      cut ??= record[ROW_TEXT]?.cells() ?? [];
      return raw === "" && cut.length === 0 ? ownCell(issue) : cut;
    }
    const consider = (examples: Examples, issue: RowIssue): void =>
      examples.consider(issue, () => exampleOf(issue, excerpts, cellsFor(issue)));
    for (const issue of issues ?? []) consider(this.#issues, issue);
    for (const warning of warnings ?? []) consider(this.#warnings, warning);
  }

  findings(name: string, report: Report): Findings {
    // A report that an earlier release made, or stored, has no warnings and no bad values.
    const { issues, counts, warnings = [], warningCounts = [], badValues = [] } = report;
    const valuesByKind = new Map(badValues.map(({ values, ...kind }) => [keyOf(kind), values]));

    function kindsOf(examples: Examples, listed: RowIssue[], counts: Report["counts"], isWarning: boolean): Kind[] {
      for (const issue of listed.filter((issue) => !examples.has(issue))) {
        const record = issue.path.length === 0 ? issue.input ?? "" : "";
        examples.consider(issue, () => exampleOf(issue, new Excerpts(record, issue.line), ownCell(issue)));
      }
      return examples.under(counts)
        .map((kind) => ({ ...kind, isWarning, values: valuesByKind.get(keyOf({ ...kind, isWarning })) ?? [] }));
    }

    const kinds = [
      ...kindsOf(this.#issues, issues, counts, false).sort((a, b) => Number(b.isFileFault) - Number(a.isFileFault)),
      ...kindsOf(this.#warnings, warnings, warningCounts, true),
    ];
    return { name, report, kinds, spread: this.#spreadOf(report), outline: this.#outline };
  }

  #countRejected(line: number): void {
    this.reach(line);
    this.#spread.add(line);
    this.#rejected++;
  }

  #spreadOf({ issues, counts, rows, rejected, dialect }: Report): Spread | undefined {
    // Each row takes a line at least, unless it shares one in a JSON array.
    const leastLines = dialect.format === "json" ? 1 : rows + (dialect.headerLine ?? 0);
    const lastLine = Math.max(this.#lastLine, leastLines, issues.at(-1)?.line ?? 0, 1);
    if (this.#rejected === rejected) return this.#spread.spread(lastLine);
    if (issues.length < totalOf(counts)) return undefined;
    const counter = new SpreadCounter();
    const lines = new Map(issues.flatMap(({ row, line }) => row === undefined ? [] : [[row, line] as const]));
    for (const line of lines.values()) counter.add(line);
    return counter.spread(lastLine);
  }
}

function keyOf({ isWarning, code, column }: Pick<Kind, "isWarning" | "code" | "column">): string {
  return JSON.stringify([isWarning, code, column]);
}

/** All that an issue itself knows of its row. */
function ownCell({ path: [column], input, row }: RowIssue): Cell[] {
  return column === undefined || input === undefined || row === undefined ? [] : [[String(column), input]];
}
