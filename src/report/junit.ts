// JUnit XML, which most CI systems show as tests: a suite for each file, and a case for each column.
import { NO_LINE } from "./findings/example.ts";
import {
  type Findings,
  type Kind,
  placeOf,
  tellingValues,
  totalOf,
  valuesText,
  verdictOf,
} from "./findings/findings.ts";
import { type Markup, markup } from "./html/markup.ts";
import { countOf, grouped } from "./text/words.ts";

interface Case {
  readonly name: string;
  readonly failure?: { readonly type: string; readonly message: string; readonly details: readonly string[] };
  readonly isSkipped?: boolean;
  /** What is worth telling, and fails nothing. */
  readonly output?: readonly string[];
}

export function junitReport(files: readonly Findings[]): string {
  const suites = files.map((findings) => ({ findings, cases: casesOf(findings) }));
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="tamis" ${totals(suites.flatMap(({ cases }) => cases))}>
${suites.map(({ findings, cases }) => suite(findings, cases))}</testsuites>
`.source;
}

function casesOf(findings: Findings): Case[] {
  const { kinds, outline, profile, gate } = findings;
  const names = ["(file)", ...(profile ?? outline?.columns ?? []).map(({ name }) => name), ...kinds.map(placeOf)];
  const byName = new Map(names.map((name): [string, Kind[]] => [name, []]));
  for (const kind of kinds) byName.get(placeOf(kind))!.push(kind);
  const cases = [...byName].map(([name, kinds]) => columnCase(name, kinds, findings));
  if (gate === undefined) return cases;
  const outcome = gate.passed
    ? { output: [gate.reason] }
    : { failure: { type: "GATE", message: gate.reason, details: [] } };
  return [...cases, { name: "(gates)", ...outcome }];
}

/** An issue that a gate tolerates fails nothing. */
function columnCase(name: string, kinds: readonly Kind[], { name: file, report, gate }: Findings): Case {
  const fails = ({ isWarning }: Kind): boolean => !isWarning && !gate?.passed;
  const linesOf = (kinds: readonly Kind[]): string[] => kinds.flatMap((kind) => kindLines(file, kind));
  const issues = kinds.filter(fails);
  const output = linesOf(kinds.filter((kind) => !fails(kind)));
  if (issues.length === 0) return { name, output, isSkipped: !report.complete };
  const { code, examples: [example] } = issues[0]!;
  const message = countOf(totalOf(issues), "issue") + (example ? `: ${example.message}` : "");
  return { name, output, failure: { type: code, message, details: linesOf(issues) } };
}

function totals(cases: readonly Case[]): Markup {
  return markup`tests="${cases.length}" failures="${cases.filter(({ failure }) => failure).length}" errors="0"`;
}

function suite(findings: Findings, cases: readonly Case[]): Markup {
  const { name, report: { notes } } = findings;
  const log = [verdictOf(findings), ...notes.map(({ message }) => `note: ${message}`)];
  return markup`  <testsuite name="${name}" ${totals(cases)} skipped="${
    cases.filter(({ isSkipped }) => isSkipped).length
  }">
${cases.map((one) => testCase(name, one))}    <system-out>${lines(log)}</system-out>
  </testsuite>
`;
}

function testCase(file: string, { name, failure, isSkipped, output = [] }: Case): Markup {
  const children = [
    failure && markup`<failure type="${failure.type}" message="${failure.message}">${lines(failure.details)}</failure>`,
    isSkipped && markup`<skipped message="Reading stopped early"/>`,
    output.length > 0 && markup`<system-out>${lines(output)}</system-out>`,
  ];
  return markup`    <testcase classname="${file}" name="${name}" file="${file}">${children}</testcase>\n`;
}

function kindLines(file: string, kind: Kind): string[] {
  const { code, count, isWarning, examples } = kind;
  const title = isWarning ? `warning: ${code}` : code;
  const values = tellingValues(kind, examples.length);
  const more = count - examples.length;
  return [
    ...examples.map(({ line, place, path, message }) =>
      `${file}${line === NO_LINE ? "" : `:${place ?? line}`}: ${title}${path && ` in ${path}`}: ${message}`
    ),
    ...more > 0 ? [`… and ${grouped(more)} more of this kind`] : [],
    ...values.length > 0 ? [`Commonest values: ${valuesText(values)}`] : [],
  ];
}

function lines(texts: readonly string[]): Markup[] {
  return texts.map((text) => markup`${text}\n`);
}
