import { type Example, NO_LINE } from "../findings/example.ts";
import type { SourceLine } from "../findings/excerpt.ts";
import { type Kind, tellingValues } from "../findings/findings.ts";
import { shortened, withTabsShown } from "../text/printable.ts";
import { countOf, grouped } from "../text/words.ts";
import { type Markup, markup } from "./markup.ts";
import { titleOf } from "./titles.ts";

export type AnchorOf = (kind: Kind) => string;

export const LONGEST_NAME = 80;
const LONGEST_NEIGHBOUR = 24;
/** A date or a number is hard to read across two lines. */
const LONGEST_UNBROKEN = 12;

/** One kind of issue or warning: its examples, and its commonest values. */
export function kindSection(kind: Kind, anchor: string): Markup {
  const { column, code, count, isWarning, examples } = kind;
  const more = count - examples.length;
  const values = tellingValues(kind, examples.length);
  const place = column !== null && markup` in <bdi class="name">${shortened(column, LONGEST_NAME)}</bdi>`;
  return markup`<section class="kind ${isWarning ? "warning" : "bad"}" id="${anchor}">
<h3><span>${titleOf(code)}${place}</span> <b>${
    countOf(count, isWarning ? "warning" : "issue")
  }</b> <small>${code}</small></h3>
${runsOf(examples).map((run) => run[0]!.cells.length > 0 ? grid(run, column) : run.map((one) => quoted(one, column)))}
${more > 0 && examples.length > 0 && markup`<p class="soft">… and ${grouped(more)} more of this kind</p>`}
${
    values.length > 0 &&
    markup`<ul class="chips values"><li class="label">Commonest values</li>${values.map(valueChip)}</ul>`
  }
</section>`;
}

function valueChip({ value, count }: Kind["values"][number]): Markup {
  const text = value === "" ? markup`<em>blank</em>` : markup`<code>${withTabsShown(value)}</code>`;
  return markup`<li>${text} <b>× ${grouped(count)}</b></li>`;
}

/** Examples that follow each other share a grid if they have the same columns, as those of one layout do. */
function runsOf(examples: readonly Example[]): Example[][] {
  const columnsOf = ({ cells }: Example): string => JSON.stringify(cells.map(([name]) => name));
  const runs: Example[][] = [];
  for (const example of examples) {
    const run = runs.at(-1);
    if (run !== undefined && columnsOf(run[0]!) === columnsOf(example)) run.push(example);
    else runs.push([example]);
  }
  return runs;
}

/** Rows under the names of their columns. A narrow screen shows only the first column and the bad one. */
function grid(examples: readonly Example[], column: string | null): Markup {
  const names = examples[0]!.cells.map(([name]) => name);
  const kept = Math.max(1, names.indexOf(column!));

  function classOf(at: number, text: string): string {
    const distance = names[at] === column ? "at" : at === 0 || at === kept ? "near" : "far";
    return text.length <= LONGEST_UNBROKEN ? `${distance} whole` : distance;
  }

  const head = names.map((name, at) =>
    markup`<th scope="col" class="${classOf(at, name)}">${shortened(name, LONGEST_NAME)}</th>`
  );
  const messages = examples.map((example) => messageOf(example, column));
  const rows = examples.map(({ cells, place, line }, index) => {
    const shown = cells.map(([name, text], at) => {
      const content = name === column
        ? markup`<mark>${withTabsShown(text)}</mark>`
        : withTabsShown(shortened(text, LONGEST_NEIGHBOUR));
      return markup`<td class="${classOf(at, text)}">${content}</td>`;
    });
    // Rows that follow each other with the same message have it once, under the last.
    const message = messages[index]!.source !== messages[index + 1]?.source &&
      markup`<tr><th></th><td colspan="${names.length}" class="message">${messages[index]}</td></tr>`;
    return markup`<tr><th scope="row">${place ?? line}</th>${shown}</tr>${message}\n`;
  });
  const corner = examples[0]!.place === undefined ? "Line" : "Where";
  return markup`<table class="grid"><thead><tr><th scope="col">${corner}</th>${head}</tr></thead>
<tbody>${rows}</tbody></table>`;
}

/** A record that has no cells to show, as it stands in the file. */
function quoted(example: Example, column: string | null): Markup {
  const { source, line, place } = example;
  return markup`<div class="example">
${source.length > 0 && markup`<div class="source">${source.map(sourceLine)}</div>`}
<p class="message">${messageOf(example, column)} ${
    source.length === 0 && line !== NO_LINE && markup`<small>${place ?? `Line ${line}`}</small>`
  }</p>
</div>`;
}

function messageOf({ message, path, line, recordLine }: Example, column: string | null): Markup {
  const inner = path !== "" && path !== column && markup`<code>${path}</code>: `;
  return markup`${inner}${message}${
    line !== recordLine && markup` <small>The record starts on line ${recordLine}</small>`
  }`;
}

function sourceLine({ number, before, marked, after }: SourceLine): Markup {
  const cell = marked !== undefined && markup`<mark>${withTabsShown(marked)}</mark>`;
  const text = markup`${withTabsShown(before)}${cell}${withTabsShown(after)}`;
  return markup`<span class="soft">line ${number}</span><code>${text}</code>`;
}
