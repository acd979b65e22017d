import { type Markup, markup } from "./markup.ts";

export const STYLE: Markup = markup`<style>
:root {
  color-scheme: light dark;
  --page: #f6f6f4; --card: #fff; --ink: #1d2125; --soft: #5d666e; --rule: #e3e4e2; --well: #f4f4f2;
  --good: #1a7449; --bad: #bd2c22; --bad-wash: #fde0dc;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #141618; --card: #1e2124; --ink: #e8eaec; --soft: #9fa8b0; --rule: #353a3f; --well: #16181a;
    --good: #5cc792; --bad: #ff8a7e; --bad-wash: #4d211d;
  }
}
* { box-sizing: border-box; print-color-adjust: exact; }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 62rem; margin: auto; padding: clamp(.5rem, 3vw, 2rem); overflow-wrap: anywhere; }
article, nav {
  margin-bottom: 1.5rem; padding: clamp(1rem, 4vw, 2.25rem); background: var(--card);
  border: 1px solid var(--rule); border-radius: 8px;
}
article { border-top: 4px solid var(--tone); }
.good { --tone: var(--good); }
.bad { --tone: var(--bad); }
h1, h2, h3, p, ul, dl, dd, figure { margin: 0; }
h1 { font-size: 1.1rem; }
h2 { margin: 2.25rem 0 .75rem; font-size: 1.05rem; }
h3 { margin-top: 1.5rem; padding-top: 1rem; border-top: 1px solid var(--rule); font-size: 1rem; }
h2 + h3 { margin-top: 0; }
a { color: inherit; text-decoration-color: var(--soft); text-underline-offset: 3px; }
small, th, figcaption, footer, .soft { color: var(--soft); font-size: .85rem; font-weight: 400; }
code, .source { font: .85rem/1.6 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
ul { padding-left: 1.2rem; }
nav ul { margin-top: .5rem; padding: 0; list-style: none; }
nav li span { color: var(--tone); }
footer { text-align: center; }
.verdict { margin: .25rem 0; color: var(--tone); font-size: clamp(1.25rem, 2.8vw, 1.8rem); font-weight: 650; line-height: 1.25; }
.stopped { margin-top: 1rem; padding: .6rem .8rem; background: var(--bad-wash); border-radius: 4px; }
.rows { margin-top: 1rem; overflow: hidden; background: var(--good); border-radius: 3px; }
.rows, .rows i, .kinds i { display: block; height: 10px; }
.rows i, .kinds i { min-width: 3px; background: var(--bad); }
.columns { display: grid; grid-template-columns: fit-content(30%) auto 1fr; gap: .5rem 1rem; }
.columns dt { font-weight: 600; }
.count { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.kinds i { margin-top: 6px; border-radius: 3px; }
.kinds a { display: inline-block; margin-right: .6rem; }
.clean { display: flex; flex-wrap: wrap; gap: .4rem; margin-top: .75rem; padding: 0; list-style: none; }
.clean li { padding: .1rem .65rem; border: 1px solid var(--rule); border-radius: 1rem; }
.clean span { color: var(--good); }
.spread { display: flex; align-items: flex-end; gap: 1px; height: 6rem; border-bottom: 1px solid var(--soft); }
.spread span { display: flex; min-width: 1px; align-items: flex-end; height: 100%; background: var(--well); }
.spread i { flex: 1; min-height: 2px; background: var(--bad); }
.axis { display: flex; justify-content: space-between; }
figcaption { margin-top: .25rem; }
.example { margin: .9rem 0; break-inside: avoid; }
.source {
  display: grid; grid-template-columns: auto 1fr; gap: 0 .8rem; margin-top: .25rem; padding: .45rem .7rem;
  background: var(--well); border-radius: 4px;
}
.source code { white-space: pre-wrap; word-break: break-all; }
.source .soft { white-space: nowrap; user-select: none; }
mark { padding: 1px 2px; background: var(--bad-wash); color: inherit; border-bottom: 2px solid var(--bad); unicode-bidi: isolate; }
mark:empty { padding-inline: .5ch; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; white-space: nowrap; }
th, td { padding: .35rem 1rem .35rem 0; border-bottom: 1px solid var(--rule); text-align: left; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
h3 small { white-space: nowrap; }
@media (max-width: 36rem) {
  .columns { grid-template-columns: 1fr auto; row-gap: .1rem; }
  .kinds { grid-column: 1 / -1; margin-bottom: .6rem; }
  .source { grid-template-columns: 1fr; }
}
</style>`;
