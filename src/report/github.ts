// GitHub Actions reads a line `::error file=a.csv,line=3::Text` as an annotation of that line.
import type { RowIssue } from "../../mod.ts";
import { type Example, messageOf, NO_LINE } from "./findings/example.ts";
import { type Findings, type Kind, MARKS, placeOf, toneOf, verdictOf } from "./findings/findings.ts";
import { tellingValues, valuesText } from "./findings/findings.ts";
import { printable, shortened } from "./text/printable.ts";
import { grouped, pathText } from "./text/words.ts";

const LONGEST_TITLE = 200;

type Annotation = Pick<Kind, "code" | "isWarning"> & Pick<Example, "message" | "recordLine" | "place" | "path">;

/** An annotation for each issue and warning, then a summary for the log. `path` is undefined for standard input. */
export function githubReport(findings: Findings, path: string | undefined): string {
  const { name, report, kinds, gate } = findings;
  const lines = [
    ...annotations(findings).map((annotation) => command(annotation, path, gate?.passed ?? false)),
    ...gate?.passed === false ? [`::error::${escaped(`${name} ${gate.reason}`, /%/g)}`] : [],
    logLine(`${MARKS[toneOf(findings)]} ${name}: ${verdictOf(findings)}`),
    ...gate?.passed ? [logLine(`✓ ${name} ${gate.reason}`)] : [],
    ...kinds.map((kind) => logLine(`- ${kindSummary(kind)}`)),
    ...report.notes.map(({ message }) => logLine(`note: ${message}`)),
  ];
  return `${lines.join("\n")}\n`;
}

/** All that the report lists, and the examples of the kinds that first show after its list is full. */
function annotations({ report: { issues, warnings = [] }, kinds }: Findings): Annotation[] {
  return [false, true].flatMap((isWarning) => {
    const listed = isWarning ? warnings : issues;
    const lastLine = listed.at(-1)?.line ?? 0;
    const late = kinds.filter((kind) => kind.isWarning === isWarning)
      .flatMap(({ code, examples }) => examples.map((example) => ({ ...example, code, isWarning })))
      .filter(({ recordLine }) => recordLine > lastLine)
      .sort((a, b) => a.recordLine - b.recordLine);
    return [...listed.map((issue) => annotationOf(issue, isWarning)), ...late];
  });
}

function annotationOf(issue: RowIssue, isWarning: boolean): Annotation {
  const { code, line, path } = issue;
  return {
    code,
    isWarning,
    message: messageOf(issue),
    recordLine: line,
    place: issue.place,
    path: pathText(path),
  };
}

/** An issue that a gate tolerates fails nothing, and so is no error. */
function command(annotation: Annotation, file: string | undefined, isTolerated: boolean): string {
  const { code, isWarning, message, recordLine, place, path } = annotation;
  const title = shortened(`${code}${path && ` in ${path}`}${place === undefined ? "" : ` at ${place}`}`, LONGEST_TITLE);
  const properties = Object.entries({ file, line: recordLine === NO_LINE ? undefined : recordLine, title })
    .flatMap(([key, value]) => value === undefined ? [] : [`${key}=${escaped(String(value), /[%:,]/g)}`]);
  return `::${isWarning || isTolerated ? "warning" : "error"} ${properties.join(",")}::${escaped(message, /%/g)}`;
}

function kindSummary(kind: Kind): string {
  const values = tellingValues(kind, 1);
  const counted = `${grouped(kind.count)} ${kind.code}${kind.isWarning ? " (warning)" : ""} in ${placeOf(kind)}`;
  return values.length === 0 ? counted : `${counted}: ${valuesText(values)}`;
}

function escaped(text: string, special: RegExp): string {
  return logLine(text).replace(special, encodeURIComponent);
}

/** The runner also takes `##[name]` for a command, anywhere in a line. */
function logLine(text: string): string {
  return printable(text).replaceAll("##[", "##\\u005b");
}
