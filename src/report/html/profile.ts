import type { ColumnProfile } from "../../../mod.ts";
import { valuesOf } from "../findings/profile_table.ts";
import { shortened } from "../text/printable.ts";
import { grouped, percent } from "../text/words.ts";
import { segment } from "./charts.ts";
import { LONGEST_NAME } from "./examples.ts";
import { type Markup, markup } from "./markup.ts";

/** A card for each column of a file that has no schema. */
export function profileSection(columns: readonly ColumnProfile[], rows: number): Markup {
  return markup`<h2>What the columns hold</h2><div class="cards">${columns.map((column) => card(column, rows))}</div>`;
}

function card(column: ColumnProfile, rows: number): Markup {
  const { name, type, nulls, distinct, distinctCapped } = column;
  const filled = rows - nulls;
  const figures = `${percent(filled, rows)} filled · ${grouped(distinct)}${distinctCapped ? "+" : ""} distinct`;
  return markup`<section class="card">
<h3><bdi>${shortened(name, LONGEST_NAME)}</bdi> <small>${type}</small></h3>
${rows > 0 && markup`<div class="bar track">${segment("plain", filled, rows)}</div><p class="soft">${figures}</p>`}
<p class="range">${shortened(valuesOf(column), 120)}</p>
</section>`;
}
