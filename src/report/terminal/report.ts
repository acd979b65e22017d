import { type Example, type Findings, isRepeat, type Kind, placeOf, verdictOf } from "../findings/findings.ts";
import { profileTable } from "../findings/profile_table.ts";
import { printable } from "../text/printable.ts";
import { keepStart, widthOf } from "../text/width.ts";
import { countOf, grouped } from "../text/words.ts";
import { type Display, Screen } from "./screen.ts";
import { snippet } from "./snippet.ts";
import { table } from "./table.ts";

const MOST_KINDS = 30;
/** With many kinds, each gets fewer examples, down to one. */
const USUAL_EXAMPLES = 15;

/** The verdict, the table of issues, examples of each kind, the profile if there is one, and the notes. */
export function terminalReport(findings: Findings, display: Display): string {
  const { name, report, profile } = findings;
  const screen = new Screen(display);
  const verdict = `${name}: ${verdictOf(findings)}`;
  const opening = screen.paragraph(report.ok ? "✓ " : "✗ ", report.ok ? "good" : "bad", verdict, "bold");
  const notes = report.notes.flatMap(({ message }) => screen.paragraph("note: ", "note", message));
  const body = [
    ...report.ok ? [] : issueBlocks(findings, screen),
    ...profile?.length ? [table(profileTable(profile), screen)] : [],
  ];
  const blocks = body.length === 0 ? [[...opening, ...notes]] : [opening, ...body, notes];
  return `${blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function issueBlocks({ name, kinds }: Findings, screen: Screen): string[][] {
  const listed = kinds.slice(0, MOST_KINDS);
  const perKind = Math.max(1, Math.floor(USUAL_EXAMPLES / listed.length));
  const shown = listed.map((kind) => ({ kind, examples: mostTelling(kind.examples, perKind) }));
  const lineNumbers = shown.flatMap(({ examples }) => examples.flatMap(({ source }) => source.map((l) => l.number)));
  const gutter = 2 + String(Math.max(0, ...lineNumbers)).length;
  const examples = shown.flatMap(({ kind, examples }) => {
    const blocks = examples.map((example) => exampleLines(name, kind, example, gutter, screen));
    const more = kind.count - examples.length;
    if (more > 0) blocks.push(screen.paragraph("  ", "plain", `… and ${grouped(more)} more of this kind`, "dim"));
    return blocks;
  });
  // A table of one issue would only say it twice.
  const isLone = kinds.length === 1 && kinds[0]!.count === 1;
  return isLone ? examples : [summary(listed, kinds.length - listed.length, screen), ...examples];
}

/** Those with a message of their own before the repeats, in file order. */
function mostTelling(examples: readonly Example[], count: number): Example[] {
  const rank = (example: Example): number => Number(isRepeat(example, examples));
  return examples.toSorted((a, b) => rank(a) - rank(b)).slice(0, count).sort((a, b) => a.line - b.line);
}

function summary(kinds: readonly Kind[], unlisted: number, screen: Screen): string[] {
  return [
    ...table([
      { title: "Count", cells: kinds.map(({ count }) => grouped(count)), isNumeric: true },
      { title: "Column", cells: kinds.map(placeOf) },
      { title: "Issue", cells: kinds.map(({ code }) => code) },
    ], screen),
    ...unlisted > 0 ? screen.paragraph("  ", "plain", `… and ${countOf(unlisted, "more kind")}`, "dim") : [],
  ];
}

function exampleLines(name: string, kind: Kind, example: Example, gutter: number, screen: Screen): string[] {
  const { message, line, recordLine, source } = example;
  const remark = (text: string): string[] => screen.paragraph(`${" ".repeat(gutter)} = `, "dim", text);
  return [
    ...heading(`${printable(name)}:${line}:`, kind, screen),
    ...source.flatMap((sourceLine) => snippet(sourceLine, gutter, screen)),
    ...remark(message),
    ...line === recordLine ? [] : remark(`The record starts on line ${recordLine}`),
  ];
}

/** The location stays whole, since editors and terminals follow it. */
function heading(location: string, kind: Kind, screen: Screen): string[] {
  const code = printable(kind.code);
  const room = Math.max(8, screen.gridWidth - 2 - code.length);
  const place = kind.column === null ? "" : keepStart(` in ${printable(kind.column)}`, room);
  const parts = [screen.paint("bold", location), screen.paint("bad", code) + screen.paint("bold", place)];
  return widthOf(`${location} ${code}${place}`) <= screen.width ? [parts.join(" ")] : [parts[0]!, `  ${parts[1]}`];
}
