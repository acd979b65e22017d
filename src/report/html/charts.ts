import type { Report } from "../../../mod.ts";
import { type Findings, type Kind, placeOf } from "../findings/findings.ts";
import type { Spread } from "../findings/spread.ts";
import { shortened } from "../text/printable.ts";
import { countOf, grouped } from "../text/words.ts";
import { type Markup, markup } from "./markup.ts";

const LONGEST_NAME = 80;

const share = (part: number, whole: number): string => `${(100 * part / whole).toFixed(2)}%`;
const bar = (part: number, whole: number): Markup => markup`<i style="width:${share(part, whole)}"></i>`;
const total = (kinds: readonly Kind[]): number => kinds.reduce((sum, { count }) => sum + count, 0);

/** The rejected rows in red, and the valid ones in green. */
export function rowsChart({ rows, rejected }: Report): Markup | undefined {
  if (rows === 0) return undefined;
  return markup`<div class="rows">${rejected > 0 && bar(rejected, rows)}</div>`;
}

/** A bar for each column that has issues, the worst first, with links to its kinds of issue. */
export function columnChart({ kinds, columns }: Findings, anchorOf: (kind: Kind) => string): Markup | undefined {
  const byPlace = new Map<string, Kind[]>();
  for (const kind of kinds) {
    if (!kind.isFileFault) byPlace.set(placeOf(kind), [...byPlace.get(placeOf(kind)) ?? [], kind]);
  }
  const places = [...byPlace].sort(([, a], [, b]) => total(b) - total(a));
  const clean = columns.filter((name) => !byPlace.has(name));
  if (places.length + clean.length === 0) return undefined;
  const link = (kind: Kind): Markup => markup`<a href="#${anchorOf(kind)}">${kind.code} (${grouped(kind.count)})</a> `;
  const rows = places.map(([place, kinds]) => {
    const count = total(kinds);
    return markup`
<dt>${shortened(place, LONGEST_NAME)}</dt>
<dd class="count">${grouped(count)}</dd>
<dd class="kinds">${bar(count, total(places[0]![1]))}<small>${kinds.map(link)}</small></dd>`;
  });
  return markup`<h2>${places.length > 0 ? "Issues by column" : "Columns"}</h2>
${places.length > 0 && markup`<dl class="columns">${rows}</dl>`}
<ul class="clean">${clean.map((name) => markup`<li><span>✓</span> ${shortened(name, LONGEST_NAME)}</li>`)}</ul>`;
}

/** The rejected rows from the top of the file to its end. */
export function spreadChart({ bars, linesPerBar, lastLine }: Spread): Markup | undefined {
  const most = Math.max(...bars);
  if (!(most > 0)) return undefined;
  const stretches = bars.map((count, at) => {
    const [first, last] = [at * linesPerBar + 1, Math.min((at + 1) * linesPerBar, lastLine)];
    const lines = first === last ? `Line ${grouped(first)}` : `Lines ${grouped(first)} to ${grouped(last)}`;
    const filling = count > 0 && markup`<i style="height:${share(count, most)}"></i>`;
    const title = `${lines}: ${countOf(count, "rejected row")}`;
    return markup`<span style="flex:${last - first + 1}" title="${title}">${filling}</span>`;
  });
  const caption = linesPerBar === 1
    ? "Each red bar is a line on which a rejected row starts."
    : `Each bar stands for ${countOf(linesPerBar, "line")}. The tallest holds ${countOf(most, "rejected row")}.`;
  return markup`<h2>Where in the file</h2>
<figure>
<div class="spread" role="img" aria-label="Rejected rows by line">${stretches}</div>
<div class="axis soft"><span>line 1</span><span>line ${grouped(lastLine)}</span></div>
<figcaption>${caption}</figcaption>
</figure>`;
}
