import type { Dialect } from "../../../mod.ts";
import { type Findings, type Kind, MARKS, type Tone, toneOf, verdictOf } from "../findings/findings.ts";
import { capitalised, countOf, grouped, percent } from "../text/words.ts";
import { columnChart, rowsChart, spreadChart } from "./charts.ts";
import { checkedSection, uncheckedColumns } from "./checked.ts";
import { kindSection } from "./examples.ts";
import { type Markup, markup } from "./markup.ts";
import { profileSection } from "./profile.ts";

/** The part of the page that is about one file. */
export function article(findings: Findings, id: string, origin: Markup | false): Markup {
  const { name, report, kinds, spread, gate, profile = [] } = findings;
  const { complete, rows, valid, rejected, notes } = report;
  const anchors = new Map(kinds.map((kind, at) => [kind, `${id}-kind-${at}`]));
  const anchorOf = (kind: Kind): string => anchors.get(kind)!;
  const facts = findings.isDelivery
    ? []
    : [...rejected > 0 ? [`${percent(rejected, rows)} rejected`] : [], ...dialectFacts(report.dialect)];
  const caveat = caveatOf(findings);

  function section(title: string, isWarning: boolean): Markup | false {
    const own = kinds.filter((kind) => kind.isWarning === isWarning);
    return own.length > 0 && markup`<h2>${title}</h2>${own.map((kind) => kindSection(kind, anchorOf(kind)))}`;
  }

  return markup`<article id="${id}" class="${pageTone(findings)}${isWeak(findings) && " weak"}">
<header>
<h1>${name}</h1>
<p class="verdict">${MARKS[toneOf(findings)]} ${capitalised(verdictOf(findings))}</p>
${rowsChart(report)}
<div class="facts"><p class="soft">${facts.join(" · ")}</p>${origin}</div>
${!complete && markup`<p class="callout bad">Reading stopped early, so the rest of the file has not been checked.</p>`}
${gate && markup`<p class="callout ${gate.passed ? "plain" : "bad"}">The file ${gate.reason}.</p>`}
${caveat && markup`<p class="callout plain">${caveat}</p>`}
</header>
${kinds.length > 2 && columnChart(kinds, anchorOf)}
${section("What to mend", false)}
${section("Warnings: worth a look, though they reject no row", true)}
${spread && spreadChart(spread)}
${profile.length > 0 ? profileSection(profile, valid) : checkedSection(findings, anchorOf)}
${
    notes.length > 0 &&
    markup`<h2>Notes</h2><ul class="notes">${notes.map(({ message }) => markup`<li>${message}</li>`)}</ul>`
  }
</article>`;
}

/** Green is for a file that had something to pass. */
export function pageTone(findings: Findings): Tone | "plain" {
  const tone = findings.gate?.passed === false ? "bad" : toneOf(findings);
  return tone === "good" && isWeak(findings) ? "plain" : tone;
}

/** There was no schema, or it takes any text in most of its columns. */
function isWeak({ outline, profile }: Findings): boolean {
  return profile !== undefined || (outline !== undefined && 2 * uncheckedColumns(outline) > outline.columns.length);
}

function caveatOf(findings: Findings): string | undefined {
  const { outline, profile } = findings;
  if (profile !== undefined) return "There was no schema, so cells were only compared with each other.";
  if (!isWeak(findings)) return undefined;
  const [unchecked, all] = [uncheckedColumns(outline!), outline!.columns.length];
  const columns = unchecked === all ? "every column" : `${grouped(unchecked)} of its ${countOf(all, "column")}`;
  return `The schema takes any text in ${columns}, so a wrong value there would pass.`;
}

function dialectFacts({ format, delimiter, encoding, headerLine }: Dialect): string[] {
  return [
    delimiter === undefined ? format : `delimited by ${delimiter === "\t" ? "tabs" : JSON.stringify(delimiter)}`,
    encoding,
    ...headerLine === undefined ? [] : [`header on line ${headerLine}`],
  ];
}
