import type { ColumnProfile } from "../../../mod.ts";
import { valuesOf } from "../findings/profile_table.ts";
import { shortened } from "../text/printable.ts";
import { grouped, percent } from "../text/words.ts";
import { segment } from "./charts.ts";
import { LONGEST_NAME } from "./examples.ts";
import { type Markup, markup } from "./markup.ts";

const PARTS = { plain: "new values", repeated: "repeats", blank: "no value" };
const CAPPED_PARTS = { ...PARTS, uncounted: "not compared" };

/** A card for each column of a file that has no schema. Its bar tells an id from a category, and shows the gaps. */
export function profileSection(columns: readonly ColumnProfile[], rows: number): Markup {
  const legend = Object.entries(columns.some(({ distinctCapped }) => distinctCapped) ? CAPPED_PARTS : PARTS).map((
    [part, label],
  ) => markup`<span><span class="bar">${segment(part, 1, 1)}</span>${label}</span>`);
  return markup`<h2>What the columns hold</h2>
${rows > 0 && markup`<p class="legend soft">${legend}</p>`}
<div class="cards">${columns.map((column) => card(column, rows))}</div>`;
}

function card(column: ColumnProfile, rows: number): Markup {
  const { name, type, nulls, distinct, distinctCapped } = column;
  // Past its limit on distinct values, a profile does not know which are repeats.
  const rest = segment(distinctCapped ? "uncounted" : "repeated", rows - nulls - distinct, rows);
  const parts = [segment("plain", distinct, rows), rest, segment("blank", nulls, rows)];
  const figures = `${grouped(distinct)}${distinctCapped ? "+" : ""} distinct · ${percent(rows - nulls, rows)} filled`;
  return markup`<section class="card">
<h3><bdi>${shortened(name, LONGEST_NAME)}</bdi> <small>${type}</small></h3>
${rows > 0 && markup`<div class="bar">${parts}</div><p class="soft">${figures}</p>`}
<p class="range">${shortened(valuesOf(column), 120)}</p>
</section>`;
}
