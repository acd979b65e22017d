import type { CheckRequest } from "./command_line.ts";
import type { Report } from "../../mod.ts";
import { andDelivery, type Findings, totalVerdict } from "../report/findings/findings.ts";
import type { Decision } from "./gates.ts";
import { STANDARD_STREAM } from "./inputs.ts";
import type { Channel, Io } from "./io.ts";
import { ClosedPipe } from "./refusal.ts";
import { gapBetween, terminalReport } from "../report/terminal/report.ts";
import { Screen } from "../report/terminal/screen.ts";
import { printableCode } from "../report/text/printable.ts";
import { countOf, grouped } from "../report/text/words.ts";
import type { DeliverySummary, Entry } from "./workload.ts";

const isFile = (path: string | undefined): boolean => path !== undefined && path !== STANDARD_STREAM;

/** Tells the user what a check found and wrote. */
export class Reporter {
  /** None where rows are being printed on the same screen. */
  readonly progressChannel: Channel | undefined;
  readonly #request: CheckRequest;
  readonly #channel: Channel;
  readonly #stderr: Channel;
  readonly #delivery: DeliverySummary | undefined;
  /** Under `--json`, the files of a delivery wait for its one report. */
  readonly #deliveredFiles: Report[] = [];
  #lastBlock = "";

  constructor(request: CheckRequest, { stdout, stderr }: Io, delivery?: DeliverySummary) {
    const isStdoutTaken = Object.values(request.outputs).includes(STANDARD_STREAM);
    this.progressChannel = isStdoutTaken && stdout.columns !== undefined ? undefined : stderr;
    this.#request = request;
    this.#channel = isStdoutTaken ? stderr : stdout;
    this.#stderr = stderr;
    this.#delivery = delivery;
  }

  async report({ input: { path, name }, table }: Entry, findings: Findings, decision: Decision): Promise<void> {
    const { passed, gates, reason } = decision;
    if (!this.#request.json) await this.#show(findings, isFile(path) ? path : undefined);
    else {
      const gated = gates.length > 0 && { passed, gates };
      const report = { file: path, table, ...findings.report, columns: findings.profile, ...gated };
      if (this.#delivery === undefined) await this.#printJson(report);
      else this.#deliveredFiles.push(report);
    }
    if (reason === undefined || this.#request.json || this.#request.reporter !== "text") return;
    const screen = new Screen(this.#channel);
    const verdict = screen.paragraph(passed ? "✓ " : "✗ ", passed ? "good" : "bad", `${name} ${reason}`, "bold");
    await this.#printBlock(`${verdict.join("\n")}\n`);
  }

  async #show(findings: Findings, path: string | undefined): Promise<void> {
    if (this.#request.reporter === "junit") return;
    if (this.#request.reporter === "github") {
      const { githubReport } = await import("../report/github.ts");
      return await this.#print(githubReport(findings, path));
    }
    await this.#printBlock(terminalReport(findings, this.#channel));
  }

  /** The total of several files, and what became of the outputs. */
  async conclude(all: readonly Findings[], passedFiles: number, hasAllRows: boolean): Promise<void> {
    const { json, reporter, gates, outputs: { valid, rejects, passed, failed, html } } = this.#request;
    const files = all.filter(({ isDelivery }) => !isDelivery);
    const reports = files.map(({ report }) => report);
    const hasGates = Object.keys(gates).length > 0;
    const total = hasGates
      ? `${grouped(passedFiles)} of ${countOf(files.length, "file")} passed${andDelivery(all)}`
      : totalVerdict(all);
    const rows = reports.reduce((sum, report) => sum + report.valid, 0);
    const rejected = reports.reduce((sum, report) => sum + report.rejected, 0);
    const issues = all.flatMap(({ report }) => report.counts).reduce((sum, { count }) => sum + count, 0);
    const sentences = [
      (files.length > 1 || this.#delivery !== undefined) && total,
      isFile(valid) && hasAllRows && `Wrote ${countOf(rows, "valid row")} to ${valid}`,
      isFile(passed) && hasAllRows && `Copied ${countOf(rows, "valid record")} to ${passed}`,
      isFile(failed) && hasAllRows && `Copied ${countOf(rejected, "rejected record")} to ${failed}`,
      isFile(rejects) && `Wrote ${countOf(issues, "issue")} to ${rejects}`,
      isFile(html) && `Wrote the report to ${html}`,
    ].filter((sentence) => sentence !== false);
    if (!json) {
      for (const findings of all.filter(({ isDelivery }) => isDelivery)) await this.#show(findings, undefined);
    }
    if (json && this.#delivery !== undefined) {
      const { name: dataset, issues, notes } = this.#delivery;
      const ok = all.every(({ report }) => report.ok);
      const gated = hasGates && { passed: passedFiles === files.length && issues.length === 0 };
      const counts = { rows: rows + rejected, valid: rows, rejected };
      await this.#printJson({ dataset, ok, ...gated, ...counts, issues, notes, files: this.#deliveredFiles });
    }
    const screen = new Screen(this.#channel);
    const lines = sentences.flatMap((sentence) => screen.paragraph("", "plain", sentence));
    if (reporter === "junit") {
      const { junitReport } = await import("../report/junit.ts");
      await this.#print(junitReport(all));
    } else if (!json && lines.length > 0) await this.#printBlock(`${lines.join("\n")}\n`);
    const unwritten = hasAllRows ? [] : [valid, passed, failed].filter(isFile);
    if (unwritten.length > 0) {
      const warning = `Did not write ${unwritten.join(" or ")}, since not every row could be read`;
      await this.#stderr.write(`${new Screen(this.#stderr).paragraph("warning: ", "bad", warning).join("\n")}\n`);
    }
  }

  async #printJson(report: object): Promise<void> {
    await this.#print(printableCode(`${JSON.stringify(report)}\n`));
  }

  async #printBlock(text: string): Promise<void> {
    const gap = gapBetween(this.#lastBlock, text);
    this.#lastBlock = text;
    await this.#print(gap + text);
  }

  async #print(text: string): Promise<void> {
    try {
      await this.#channel.write(text);
    } catch (error) {
      // `tamis check --valid out.csv … | head` still wants its file.
      if (!(error instanceof ClosedPipe && Object.values(this.#request.outputs).some(isFile))) throw error;
    }
  }
}
