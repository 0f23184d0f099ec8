import { Markup } from "./markup.js";

export const STYLE: Markup = new Markup(`
:root { --ink: #1c2430; --dim: #5b6676; --paper: #fff; --shade: #f4f6f9; --rule: #dde2ea; --bar: #4477b3; --exact: #93a5bb;
  --good: #16713f; --good-shade: #ecf7f0; --bad: #b4232a; --bad-shade: #fdeeee; --open: #8a5a00; --open-shade: #fdf5e1; }
@media screen and (prefers-color-scheme: dark) {
  :root { color-scheme: dark; --ink: #e4e8ee; --dim: #9aa5b4; --paper: #14181e; --shade: #1d232b; --rule: #323b47;
    --bar: #6ea3e0; --exact: #5d6d80; --good: #5fcf8d; --good-shade: #172b20; --bad: #ff8b8b; --bad-shade: #3a1e21;
    --open: #e5b454; --open-shade: #312814; }
}
body { margin: 0 auto; padding: 1.25rem 1.25rem 4rem; max-width: 62rem; font: 15px/1.45 system-ui, sans-serif;
  color: var(--ink); background: var(--paper); print-color-adjust: exact; }
h1 { margin: 0; font-size: 1.4rem; } h2 { margin: 1rem 0 .25rem; font-size: 1.1rem; }
h3 { margin: 1.75rem 0 .25rem; font-size: 1.05rem; } h4 { margin: 0; } p, ul { margin: .35rem 0; } ul { padding-left: 1.25rem; }
h1, p, li, dd, pre, summary, .words td { overflow-wrap: anywhere; }
a { color: inherit; } code, pre, .inputs, .values td { font: 13px/1.5 ui-monospace, monospace; }
pre { margin: .5rem 0; padding: .5rem .75rem; background: var(--shade); border-radius: 4px; white-space: pre-wrap; }
.replay { user-select: all; } .dim, figcaption, th, dt { color: var(--dim); } .note, figcaption { font-size: .85rem; }
.good { color: var(--good); } .bad { color: var(--bad); } .open { color: var(--open); }
.verdict { margin: .75rem 0; padding: .4rem 1rem; border-left: 6px solid; }
.verdict b { font-size: 1.2rem; } .verdict span, .verdict dd { color: var(--ink); }
.verdict.good { background: var(--good-shade); } .verdict.open { background: var(--open-shade); }
.verdict.bad, tr.differs { background: var(--bad-shade); }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 1rem; margin: .5rem 0; } dd { margin: 0; }
.scroll { overflow-x: auto; } table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .15rem .6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { font-size: .85rem; font-weight: 600; vertical-align: bottom; }
.figures :is(th, td):nth-child(n + 3) { text-align: right; } .figures td:nth-child(n + 3) { white-space: nowrap; }
.words { table-layout: fixed; font-size: .9rem; } .words tr.differs { background: var(--open-shade); }
mark { background: none; color: var(--open); font-weight: 700; } tr.differs mark { color: var(--bad); }
.details { margin-top: 2rem; border-top: 2px solid var(--rule); }
article { margin: 1rem 0; padding: 1rem; border: 1px solid var(--rule); border-radius: 6px; }
details { padding: .35rem 0; border-bottom: 1px solid var(--rule); } summary { cursor: pointer; }
details[open] { padding-bottom: 1rem; } .tag { display: inline-block; width: 4.2rem; font-weight: 600; }
figure { margin: 1rem 0; max-width: 46rem; } svg text { fill: var(--dim); font-size: 11px; text-anchor: middle; }
.under { fill: var(--bar); } .exact { fill: var(--exact); } .over { fill: var(--bad); } .axis { stroke: var(--dim); }
.signature { display: none; }
@page { margin: 16mm; }
@media print {
  html { font-size: 13px; } body { padding: 0; font-size: 12px; } code, pre, .inputs, .values td { font-size: 10px; }
  a { display: none; } .scroll { overflow: visible; } tr, figure, .verdict { break-inside: avoid; }
  .details .figures :is(th, td) { padding: 0 .3rem; font-size: 9px; } h2, h3, h4, h3 + p, summary { break-after: avoid; }
  .signature { display: flex; gap: 2rem; margin-top: 3.5rem; color: var(--dim); }
  .signature span { flex: 1; border-top: 1px solid; }
}
`);
