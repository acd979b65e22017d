import type { CheckRequest } from "./command_line.ts";
import { type Findings, totalVerdict } from "../report/findings/findings.ts";
import type { Decision } from "./gates.ts";
import { type Input, STANDARD_STREAM } from "./inputs.ts";
import type { Channel, Io } from "./io.ts";
import { ClosedPipe } from "./refusal.ts";
import { gapBetween, terminalReport } from "../report/terminal/report.ts";
import { Screen } from "../report/terminal/screen.ts";
import { printableCode } from "../report/text/printable.ts";
import { countOf, grouped } from "../report/text/words.ts";

const isFile = (path: string | undefined): boolean => path !== undefined && path !== STANDARD_STREAM;

/** Tells the user what a check found and wrote. */
export class Reporter {
  /** None where rows are being printed on the same screen. */
  readonly progressChannel: Channel | undefined;
  readonly #request: CheckRequest;
  readonly #channel: Channel;
  readonly #stderr: Channel;
  #lastBlock = "";

  constructor(request: CheckRequest, { stdout, stderr }: Io) {
    const isStdoutTaken = Object.values(request.outputs).includes(STANDARD_STREAM);
    this.progressChannel = isStdoutTaken && stdout.columns !== undefined ? undefined : stderr;
    this.#request = request;
    this.#channel = isStdoutTaken ? stderr : stdout;
    this.#stderr = stderr;
  }

  async report({ path, name }: Input, findings: Findings, { passed, gates, reason }: Decision): Promise<void> {
    if (this.#request.json) {
      const gated = gates.length > 0 && { passed, gates };
      const json = JSON.stringify({ file: path, ...findings.report, columns: findings.profile, ...gated });
      return await this.#print(printableCode(`${json}\n`));
    }
    if (this.#request.reporter === "junit") return;
    if (this.#request.reporter === "github") {
      const { githubReport } = await import("../report/github.ts");
      return await this.#print(githubReport(findings, isFile(path) ? path : undefined));
    }
    await this.#printBlock(terminalReport(findings, this.#channel));
    if (reason === undefined) return;
    const screen = new Screen(this.#channel);
    const verdict = screen.paragraph(passed ? "✓ " : "✗ ", passed ? "good" : "bad", `${name} ${reason}`, "bold");
    await this.#printBlock(`${verdict.join("\n")}\n`);
  }

  /** The total of several files, and what became of the outputs. */
  async conclude(files: readonly Findings[], passedFiles: number, hasAllRows: boolean): Promise<void> {
    const { json, reporter, gates, outputs: { valid, rejects, passed, failed, html } } = this.#request;
    const reports = files.map(({ report }) => report);
    const total = Object.keys(gates).length > 0
      ? `${grouped(passedFiles)} of ${countOf(files.length, "file")} passed`
      : totalVerdict(files);
    const rows = reports.reduce((sum, report) => sum + report.valid, 0);
    const rejected = reports.reduce((sum, report) => sum + report.rejected, 0);
    const issues = reports.flatMap(({ counts }) => counts).reduce((sum, { count }) => sum + count, 0);
    const sentences = [
      files.length > 1 && total,
      isFile(valid) && hasAllRows && `Wrote ${countOf(rows, "valid row")} to ${valid}`,
      isFile(passed) && hasAllRows && `Copied ${countOf(rows, "valid record")} to ${passed}`,
      isFile(failed) && hasAllRows && `Copied ${countOf(rejected, "rejected record")} to ${failed}`,
      isFile(rejects) && `Wrote ${countOf(issues, "issue")} to ${rejects}`,
      isFile(html) && `Wrote the report to ${html}`,
    ].filter((sentence) => sentence !== false);
    const screen = new Screen(this.#channel);
    const lines = sentences.flatMap((sentence) => screen.paragraph("", "plain", sentence));
    if (reporter === "junit") {
      const { junitReport } = await import("../report/junit.ts");
      await this.#print(junitReport(files));
    } else if (!json && lines.length > 0) await this.#printBlock(`${lines.join("\n")}\n`);
    const unwritten = hasAllRows ? [] : [valid, passed, failed].filter(isFile);
    if (unwritten.length > 0) {
      const warning = `Did not write ${unwritten.join(" or ")}, since not every row could be read`;
      await this.#stderr.write(`${new Screen(this.#stderr).paragraph("warning: ", "bad", warning).join("\n")}\n`);
    }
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
