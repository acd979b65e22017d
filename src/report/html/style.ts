import { type Markup, markup } from "./markup.ts";

export const STYLE: Markup = markup`<style>
:root {
  --page: #f5f5f2; --card: #fff; --ink: #1d2125; --soft: #5d666e; --rule: #dfe1df; --well: #f5f5f3;
  --good: #1a7449; --bad: #bd2c22; --warning: #935f00; --plain: #4f6377;
  --bad-wash: #fde3df; --warning-wash: #fdf0cd; --plain-wash: #eaeff4;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    color-scheme: dark;
    --page: #141618; --card: #1e2124; --ink: #e8eaec; --soft: #9fa8b0; --rule: #353a3f; --well: #17191b;
    --good: #5cc792; --bad: #ff8a7e; --warning: #eebd5a; --plain: #9db4ca;
    --bad-wash: #4d211d; --warning-wash: #453512; --plain-wash: #28313a;
  }
}
.good { --tone: var(--good); }
.bad { --tone: var(--bad); --wash: var(--bad-wash); }
.warning { --tone: var(--warning); --wash: var(--warning-wash); }
.plain { --tone: var(--plain); --wash: var(--plain-wash); }
.passed { --tone: var(--good); }
.weak .passed { --tone: var(--plain); }

* { box-sizing: border-box; print-color-adjust: exact; }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 64rem; margin: auto; padding: clamp(.5rem, 3vw, 2rem); overflow-wrap: anywhere; }
article, nav {
  margin-bottom: 1.25rem; padding: clamp(1rem, 4vw, 2.25rem); background: var(--card);
  border: 1px solid var(--rule); border-top: 4px solid var(--tone); border-radius: 8px;
}
h1, h2, h3, p, ul, dl, dd, figure { margin: 0; }
h1 { font-size: 1.1rem; }
h2 { margin: 2.25rem 0 .75rem; font-size: 1.15rem; }
h3 { font-size: 1rem; }
a { color: inherit; text-decoration-color: var(--soft); text-underline-offset: 3px; }
small, figcaption, footer, .soft { color: var(--soft); font-size: .85rem; font-weight: 400; }
code, .source, .grid td, .range { font: .85rem/1.6 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
table { border-collapse: collapse; }
th, td { text-align: left; vertical-align: baseline; }
footer { text-align: center; }
.name { display: inline-block; line-height: 1.3; padding: 0 .3em; background: var(--well); border: 1px solid var(--rule); border-radius: 4px; }

.verdict { margin: .2rem 0 .8rem; color: var(--tone); font-size: clamp(1.3rem, 2.8vw, 1.8rem); font-weight: 650; line-height: 1.25; }
.facts { display: flex; flex-wrap: wrap; justify-content: space-between; gap: .1rem 1.5rem; margin-top: .6rem; }
.callout { margin-top: 1rem; padding: .6rem .8rem; background: var(--wash); border-left: 3px solid var(--tone); border-radius: 4px; }
nav .verdict { margin-bottom: .3rem; }
nav ul { margin-top: 1rem; padding: 0; }
nav li { display: grid; grid-template-columns: 1rem 2fr 3fr; gap: 0 .6rem; padding: .4rem 0; border-top: 1px solid var(--rule); }
nav b { color: var(--tone); text-align: center; }
.notes { padding-left: 1.2rem; }

.bar { display: flex; gap: 2px; height: 10px; }
.bar i { min-width: 3px; background: var(--tone); border-radius: 2px; }
.bar .warning { background: #dd9f1c; }
.bar .repeated { background: var(--plain); opacity: .4; }
.bar .uncounted { background: none; border: 1px solid var(--plain); }
.bar .blank { background: repeating-linear-gradient(135deg, var(--soft) 0 1px, transparent 1px 4px); }
.columns { display: grid; grid-template-columns: fit-content(30%) auto 1fr; gap: .4rem 1rem; }
.columns dt { font-weight: 600; }
.count { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.kinds .bar { height: 8px; margin-top: 7px; }
.kinds a { display: inline-block; margin-right: .6rem; }
.spread { display: flex; align-items: flex-end; gap: 1px; height: 3.5rem; border-bottom: 1px solid var(--soft); }
.spread.flat { height: 10px; border: 0; }
.spread span { display: flex; min-width: 1px; align-items: flex-end; height: 100%; background: var(--well); }
.spread i { flex: 1; min-height: 2px; background: var(--bad); }
.axis { display: flex; justify-content: space-between; }

.kind { margin-top: 1.5rem; }
h2 + .kind { margin-top: 0; }
.kind h3 { display: flex; flex-wrap: wrap; align-items: baseline; gap: .1rem .7rem; }
.kind h3 b { color: var(--tone); font-size: .9rem; white-space: nowrap; }
.kind h3 small { margin-left: auto; font-size: .75rem; }
.kind > .soft, .values, .grid, .example { margin-top: .5rem; }
.grid { width: 100%; }
.grid th, .grid td { padding: .3rem .6rem; border: 1px solid var(--rule); }
.grid th { background: var(--well); color: var(--soft); font-size: .8rem; font-weight: 500; overflow-wrap: normal; }
.grid tbody th:empty { border-top-style: hidden; }
.grid tr > th:first-child { width: 3.5rem; text-align: right; font-variant-numeric: tabular-nums; }
.grid thead th + th { overflow-wrap: anywhere; }
.grid th.at { color: var(--tone); font-weight: 700; }
.grid td { color: var(--soft); white-space: pre-wrap; }
.grid .whole { white-space: pre; }
.grid td.at { background: var(--wash); box-shadow: inset 0 -2px var(--tone); }
.grid td.message { padding-block: .35rem .5rem; color: var(--ink); font: inherit; font-size: .92rem; white-space: normal; }
mark { background: var(--wash); color: var(--ink); unicode-bidi: isolate; }
.grid mark:empty::after { content: "blank"; color: var(--soft); font-style: italic; }
.example { border: 1px solid var(--rule); }
.example .message { padding: .4rem .6rem; font-size: .92rem; }
.source { display: grid; grid-template-columns: auto 1fr; gap: 0 .8rem; padding: .35rem .6rem; background: var(--well); }
.source code { white-space: pre-wrap; word-break: break-all; }
.source .soft { white-space: nowrap; user-select: none; }
.source mark { padding: 1px 2px; border-bottom: 2px solid var(--tone); }
.source mark:empty { padding-inline: .5ch; }

.chips { display: flex; flex-wrap: wrap; align-items: baseline; gap: .3rem; padding: 0; list-style: none; font-size: .87rem; }
.chips li { padding: .05rem .55rem; border: 1px solid var(--rule); border-radius: 6px; }
.chips b { white-space: nowrap; }
.chips a b + b { margin-left: .3rem; }
.chips a { text-decoration: none; }
.chips code { white-space: pre-wrap; unicode-bidi: isolate; }
.chips .label { padding-left: 0; border: 0; color: var(--soft); }
.chips .held b { color: var(--good); }
.chips .open { border-style: dashed; border-color: var(--soft); color: var(--soft); }
.chips .bad, .chips .warning { background: var(--wash); border-color: transparent; }
.chips .bad b, .chips .warning b, .values b { color: var(--tone); }
.rules { width: 100%; }
.rules tr { border-top: 1px solid var(--rule); }
.rules th { width: 24%; padding: .45rem 1rem .45rem 0; font-weight: 600; }
.rules td { padding: .45rem 0; }
.rules em { color: var(--soft); font-weight: 400; }

.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(13.5rem, 1fr)); gap: .75rem; }
.card { padding: .7rem .8rem; border: 1px solid var(--rule); border-radius: 6px; }
.card h3 { display: flex; justify-content: space-between; align-items: baseline; gap: .5rem; }
.card h3 small { white-space: nowrap; }
.card .bar { height: 14px; margin: .4rem 0 .3rem; }
.legend { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; margin-bottom: .75rem; }
.legend .bar { display: inline-flex; width: 1.2rem; margin-right: .35rem; }
.range { margin-top: .3rem; font-size: .8rem; }

@media screen and (max-width: 52rem) {
  .far { display: none; }
}
@media screen and (max-width: 40rem) {
  nav li { grid-template-columns: 1rem 1fr; }
  nav li span { grid-column: 2; }
  .columns { grid-template-columns: 1fr auto; row-gap: 0; }
  .kinds { grid-column: 1 / -1; margin-bottom: .6rem; }
  .kind h3 small { display: none; }
  .source { grid-template-columns: 1fr; }
  .rules th, .rules td { display: block; width: auto; }
  .rules th { padding-bottom: 0; }
}
@media print {
  @page { margin: 15mm; }
  :root { font-size: 13px; }
  body { background: none; font-size: 1rem; }
  main { max-width: none; padding: 0; }
  article, nav { padding: 1rem 0; border-width: 3px 0 0; border-radius: 0; }
  a { text-decoration: none; }
  h2 { break-after: avoid; }
  header, figure, .kind, .card, .rules tr { break-inside: avoid; }
}
</style>`;
