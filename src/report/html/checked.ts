import type { Outline } from "../../rows/outline.ts";
import { type Findings, type Kind, MARKS, totalOf } from "../findings/findings.ts";
import { shortened } from "../text/printable.ts";
import { countOf } from "../text/words.ts";
import { type AnchorOf, LONGEST_NAME } from "./examples.ts";
import { type Markup, markup } from "./markup.ts";
import { type CountedRule, type Rule, rulesOf, takesAnyText, withCounts } from "./rules.ts";

/** How many of the schema's columns take any text. */
export function uncheckedColumns(outline: Outline): number {
  return outline.columns.filter((column) => takesAnyText(rulesOf(column, outline))).length;
}

/** Each column's rules, with how often each was broken. */
export function checkedSection({ outline, kinds, report }: Findings, anchorOf: AnchorOf): Markup | undefined {
  if (outline === undefined) return undefined;
  const byColumn = new Map<string | null, Kind[]>();
  for (const kind of kinds) byColumn.set(kind.column, [...byColumn.get(kind.column) ?? [], kind]);
  // A rule that met no row, or only some, has not held.
  const hasHeld = report.complete && report.rows > 0;
  const chips = (rules: readonly Rule[], kinds: readonly Kind[] = []): Markup[] =>
    withCounts(rules, kinds).map((rule) => chip(rule, hasHeld, anchorOf));

  const columns = outline.columns.map((column) => {
    const { name, description } = column;
    const rules = rulesOf(column, outline);
    const anyText = takesAnyText(rules) && markup`<li class="open">any text</li>`;
    return markup`<tr><th scope="row">${shortened(name, LONGEST_NAME)}</th>
<td><ul class="chips">${chips(rules, byColumn.get(name))}${anyText}</ul>
${description && markup`<small>${shortened(description, 300)}</small>`}</td></tr>`;
  });
  const rowRules = chips(rowRulesOf(outline), byColumn.get(null)?.filter(({ isFileFault }) => !isFileFault));
  return markup`<h2>What was checked</h2>
<table class="rules">${columns}
<tr><th scope="row"><em>Each row</em></th><td><ul class="chips">${rowRules}</ul></td></tr></table>`;
}

function rowRulesOf({ rowRules }: Outline): Rule[] {
  const form = { text: "well-formed", codes: ["COLUMN_COUNT", "INVALID_QUOTE", "INVALID_JSON"] };
  // An issue of such a rule may stand on any column, so it has no count here that could be called whole.
  return rowRules === 0 ? [form] : [form, { text: `${countOf(rowRules, "rule")} across columns`, codes: [] }];
}

function chip({ text, codes, kinds, isWarning }: CountedRule, hasHeld: boolean, anchorOf: AnchorOf): Markup {
  if (kinds.length === 0) {
    return hasHeld && codes.length > 0 ? markup`<li class="held"><b>✓</b> ${text}</li>` : markup`<li>${text}</li>`;
  }
  const tone = isWarning ? "warning" : "bad";
  const label = markup`<b>${MARKS[tone]}</b> ${text} <b>${
    countOf(totalOf(kinds), isWarning ? "warning" : "issue")
  }</b>`;
  return markup`<li class="${tone}"><a href="#${anchorOf(kinds[0]!)}">${label}</a></li>`;
}
