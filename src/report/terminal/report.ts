import { type Example, isRepeat } from "../findings/example.ts";
import { type Findings, type Kind, MARKS, placeOf, toneOf, verdictOf } from "../findings/findings.ts";
import { tellingValues, valuesText } from "../findings/findings.ts";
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

/** The verdict, the issues, the warnings, the profile if there is one, and the notes. */
export function terminalReport(findings: Findings, display: Display): string {
  const { name, report, kinds, profile } = findings;
  const screen = new Screen(display);
  const tone = toneOf(findings);
  const opening = screen.paragraph(`${MARKS[tone]} `, tone, `${name}: ${verdictOf(findings)}`, "bold");
  const notes = report.notes.flatMap(({ message }) => screen.paragraph("note: ", "note", message));
  if (findings.isDelivery) {
    // Such an issue has no line to show.
    const issues = report.issues.flatMap(({ code, message }) => screen.paragraph(`  ${code}: `, "bad", message));
    return `${[...opening, ...issues, ...notes].join("\n")}\n`;
  }
  const body = [
    ...kindBlocks(name, kinds.filter(({ isWarning }) => !isWarning), screen),
    ...kindBlocks(name, kinds.filter(({ isWarning }) => isWarning), screen),
    ...profile?.length ? [table(profileTable(profile), screen)] : [],
  ];
  const blocks = body.length === 0 ? [[...opening, ...notes]] : [opening, ...body, notes];
  return `${blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** What stands between two reports: one-line verdicts stand together, and a longer report gets room. */
export function gapBetween(earlier: string, later: string): string {
  const isLong = (text: string): boolean => text.trimEnd().includes("\n");
  return earlier !== "" && (isLong(earlier) || isLong(later)) ? "\n" : "";
}

/** A table of the kinds, and examples of each. */
function kindBlocks(name: string, kinds: readonly Kind[], screen: Screen): string[][] {
  if (kinds.length === 0) return [];
  const listed = kinds.slice(0, MOST_KINDS);
  const perKind = Math.max(1, Math.floor(USUAL_EXAMPLES / listed.length));
  const shown = listed.map((kind) => ({ kind, examples: mostTelling(kind.examples, perKind) }));
  const lineNumbers = shown.flatMap(({ examples }) => examples.flatMap(({ source }) => source.map((l) => l.number)));
  const gutter = 2 + String(Math.max(0, ...lineNumbers)).length;
  const examples = shown.flatMap(({ kind, examples }) => [
    ...examples.map((example) => exampleLines(name, kind, example, gutter, screen)),
    restOf(kind, examples.length, screen),
  ]);
  // A table of one issue would only say it twice.
  const isLone = kinds.length === 1 && kinds[0]!.count === 1 && kinds[0]!.examples.length === 1;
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
      { title: kinds[0]!.isWarning ? "Warning" : "Issue", cells: kinds.map(({ code }) => code) },
    ], screen),
    ...unlisted > 0 ? screen.paragraph("  ", "plain", `… and ${countOf(unlisted, "more kind")}`, "dim") : [],
  ];
}

/** What the examples leave out. */
function restOf(kind: Kind, shown: number, screen: Screen): string[] {
  const more = shown > 0 ? kind.count - shown : 0;
  const values = tellingValues(kind, shown);
  const subject = shown > 0 ? "values" : `values of ${kind.code} in ${placeOf(kind)}`;
  return [
    ...more > 0 ? screen.paragraph("  ", "plain", `… and ${grouped(more)} more of this kind`, "dim") : [],
    ...values.length > 0 ? screen.paragraph("  ", "plain", `Commonest ${subject}: ${valuesText(values)}`) : [],
  ];
}

function exampleLines(name: string, kind: Kind, example: Example, gutter: number, screen: Screen): string[] {
  const { message, line, recordLine, source } = example;
  const remark = (text: string): string[] => screen.paragraph(`${" ".repeat(gutter)} = `, "dim", text);
  return [
    ...heading(name, kind, example, screen),
    ...source.flatMap((sourceLine) => snippet(sourceLine, gutter, kind.isWarning ? "warning" : "bad", screen)),
    ...remark(message),
    ...line === recordLine ? [] : remark(`The record starts on line ${recordLine}`),
  ];
}

/** The location stays whole, since editors and terminals follow it. */
function heading(name: string, { code, isWarning }: Kind, { line, place, path }: Example, screen: Screen): string[] {
  const location = printable(`${name}:${place ?? line}:`);
  const title = printable(isWarning ? `warning: ${code}` : code);
  const room = Math.max(8, screen.gridWidth - 2 - title.length);
  const column = path === "" ? "" : keepStart(` in ${printable(path)}`, room);
  const first = screen.paint("bold", location);
  const second = screen.paint(isWarning ? "warning" : "bad", title) + screen.paint("bold", column);
  return widthOf(`${location} ${title}${column}`) <= screen.width ? [`${first} ${second}`] : [first, `  ${second}`];
}
