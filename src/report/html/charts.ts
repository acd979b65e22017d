import type { Report } from "../../../mod.ts";
import { type Kind, placeOf, totalOf } from "../findings/findings.ts";
import type { Spread } from "../findings/spread.ts";
import { shortened } from "../text/printable.ts";
import { countOf, grouped } from "../text/words.ts";
import { type AnchorOf, LONGEST_NAME } from "./examples.ts";
import { type Markup, markup } from "./markup.ts";
import { titleOf } from "./titles.ts";

export const share = (part: number, whole: number): string => `${(100 * part / whole).toFixed(2)}%`;

/** A part of a bar, unless it is nothing. */
export function segment(kind: string, part: number, whole: number): Markup | false {
  return part > 0 && markup`<i class="${kind}" style="width:${share(part, whole)}"></i>`;
}

/** The share of the rows that were rejected. */
export function rowsChart({ rows, valid, rejected }: Report): Markup | false {
  return rows > 0 && markup`<div class="bar">${segment("bad", rejected, rows)}${segment("passed", valid, rows)}</div>`;
}

/** A bar for each column that has issues or warnings, the worst first, with links to their kinds. */
export function columnChart(kinds: readonly Kind[], anchorOf: AnchorOf): Markup {
  const byPlace = new Map<string, Kind[]>();
  for (const kind of kinds) byPlace.set(placeOf(kind), [...byPlace.get(placeOf(kind)) ?? [], kind]);
  const places = [...byPlace].map(([place, kinds]) => {
    return { place, kinds, total: totalOf(kinds), issues: totalOf(kinds.filter(({ isWarning }) => !isWarning)) };
  }).sort((a, b) => b.issues - a.issues || b.total - a.total);
  const most = places.reduce((most, { total }) => Math.max(most, total), 0);
  const link = (kind: Kind): Markup =>
    markup`<a href="#${anchorOf(kind)}">${titleOf(kind.code)} (${grouped(kind.count)})</a> `;
  const rows = places.map(({ place, kinds, total, issues }) => {
    const bar = markup`<div class="bar">${segment("bad", issues, most)}${
      segment("warning", total - issues, most)
    }</div>`;
    return markup`
<dt>${shortened(place, LONGEST_NAME)}</dt>
<dd class="count">${grouped(total)}</dd>
<dd class="kinds">${bar}<small>${kinds.map(link)}</small></dd>`;
  });
  return markup`<h2>By column</h2><dl class="columns">${rows}</dl>`;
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
  return markup`<figure>
<h2>Where in the file</h2>
<div class="spread${linesPerBar === 1 && " flat"}" role="img" aria-label="Rejected rows by line">${stretches}</div>
<div class="axis soft"><span>line 1</span><span>line ${grouped(lastLine)}</span></div>
<figcaption>${caption}</figcaption>
</figure>`;
}
