import type { Dialect } from "../../../mod.ts";
import type { SourceLine } from "../findings/excerpt.ts";
import { type Example, type Findings, type Kind, verdictOf } from "../findings/findings.ts";
import { profileTable, type TableColumn } from "../findings/profile_table.ts";
import { shortened, withTabsShown } from "../text/printable.ts";
import { countOf, grouped, percent } from "../text/words.ts";
import { VERSION } from "../version.ts";
import { columnChart, rowsChart, spreadChart } from "./charts.ts";
import { type Markup, markup } from "./markup.ts";
import { STYLE } from "./style.ts";

/** One page for all the files. It has no script, and its policy lets it load nothing. */
export function htmlPage(files: readonly Findings[]): string {
  const valid = files.filter(({ report }) => report.ok).length;
  const title = files.length === 1
    ? `${files[0]!.name}: ${verdictOf(files[0]!)}`
    : `${grouped(valid)} of ${countOf(files.length, "file")} valid`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${STYLE}
</head>
<body>
<main>
${files.length > 1 && markup`<nav><h1>${title}</h1><ul>${files.map(contentsEntry)}</ul></nav>`}
${files.map(article)}
<footer>Checked with Tamis ${VERSION}</footer>
</main>
</body>
</html>
`.source;
}

function contentsEntry(findings: Findings, index: number): Markup {
  const { name, report } = findings;
  return markup`<li class="${report.ok ? "good" : "bad"}"><span>${report.ok ? "✓" : "✗"}</span>
<a href="#file-${index}">${name}</a>: ${verdictOf(findings)}</li>`;
}

function article(findings: Findings, index: number): Markup {
  const { name, report, kinds, spread, profile = [] } = findings;
  const { ok, complete, rows, rejected, notes } = report;
  const anchors = new Map(kinds.map((kind, at) => [kind, `file-${index}-kind-${at}`]));
  const anchorOf = (kind: Kind): string => anchors.get(kind)!;
  const facts = [...rejected > 0 ? [`${percent(rejected, rows)} rejected`] : [], ...dialectFacts(report.dialect)];
  return markup`<article id="file-${index}" class="${ok ? "good" : "bad"}">
<h1>${name}</h1>
<p class="verdict">${ok ? "✓" : "✗"} ${verdictOf(findings).replace(/^./, (first) => first.toUpperCase())}</p>
<p class="soft">${facts.join(" · ")}</p>
${rowsChart(report)}
${!complete && markup`<p class="stopped">Reading stopped early, so the rest of the file has not been checked.</p>`}
${columnChart(findings, anchorOf)}
${spreadChart(spread)}
${kinds.length > 0 && markup`<h2>Examples</h2>${kinds.map((kind) => kindSection(kind, anchorOf(kind)))}`}
${profile.length > 0 && markup`<h2>Profile</h2>${table(profileTable(profile))}`}
${notes.length > 0 && markup`<h2>Notes</h2><ul>${notes.map(({ message }) => markup`<li>${message}</li>`)}</ul>`}
</article>`;
}

function dialectFacts({ format, delimiter, encoding, headerLine }: Dialect): string[] {
  return [
    delimiter === undefined ? format : `delimited by ${delimiter === "\t" ? "tabs" : JSON.stringify(delimiter)}`,
    encoding,
    ...headerLine === undefined ? [] : [`header on line ${headerLine}`],
  ];
}

function table(columns: readonly TableColumn[]): Markup {
  const kindOf = ({ isNumeric }: TableColumn): string => isNumeric ? "number" : "text";
  const head = columns.map((column) => markup`<th class="${kindOf(column)}">${column.title}</th>`);
  const rows = columns[0]!.cells.map((_, row) =>
    columns.map((column) => markup`<td class="${kindOf(column)}">${shortened(column.cells[row]!, 60)}</td>`)
  );
  return markup`<div class="scroll"><table>${[head, ...rows].map((cells) => markup`<tr>${cells}</tr>`)}</table></div>`;
}

function kindSection({ column, code, count, examples }: Kind, anchor: string): Markup {
  const more = count - examples.length;
  const title = column === null ? code : `${code} in ${shortened(column, 80)}`;
  return markup`
<h3 id="${anchor}">${title} <small>${countOf(count, "issue")}</small></h3>
${examples.map(example)}
${more > 0 && markup`<p class="soft">… and ${grouped(more)} more of this kind</p>`}`;
}

function example({ message, line, recordLine, source }: Example): Markup {
  const origin = source.length === 0
    ? `Line ${line}`
    : line !== recordLine && `The record starts on line ${recordLine}`;
  return markup`<div class="example">
<p>${message} ${origin && markup`<small>${origin}</small>`}</p>
${source.length > 0 && markup`<div class="source">${source.map(sourceLine)}</div>`}
</div>`;
}

function sourceLine({ number, before, marked, after }: SourceLine): Markup {
  const cell = marked !== undefined && markup`<mark>${withTabsShown(marked)}</mark>`;
  const text = markup`${withTabsShown(before)}${cell}${withTabsShown(after)}`;
  return markup`<span class="soft">line ${number}</span><code>${text}</code>`;
}
