import { Markup } from "./markup.js";

export const STYLE: Markup = new Markup(`
:root { color-scheme: light dark; --ink: #1c2430; --dim: #5b6676; --paper: #fff; --shade: #f4f6f9; --rule: #dde2ea;
  --good: #16713f; --bad: #b4232a; --bad-shade: #fdeeee; --open: #8a5a00; --bar: #4477b3; --exact: #93a5bb; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e4e8ee; --dim: #9aa5b4; --paper: #14181e; --shade: #1d232b; --rule: #323b47;
    --good: #5fcf8d; --bad: #ff8b8b; --bad-shade: #3a1e21; --open: #e5b454; --bar: #6ea3e0; --exact: #5d6d80; }
}
body { margin: 0 auto; padding: 2rem 1.25rem 4rem; max-width: 62rem; font: 15px/1.5 system-ui, sans-serif;
  color: var(--ink); background: var(--paper); }
h1 { margin: 0; font-size: 1.5rem; } h2 { margin: 2.5rem 0 .5rem; font-size: 1.2rem; } h3 { margin: 0; font-size: 1rem; }
h1, p, li, dd, pre, summary, .words td { overflow-wrap: anywhere; }
a { color: inherit; } code, pre, dl, .values td { font: 13px/1.5 ui-monospace, monospace; }
pre { margin: .5rem 0; padding: .5rem .75rem; background: var(--shade); border-radius: 4px; white-space: pre-wrap; }
.replay { user-select: all; } .dim, figcaption, th { color: var(--dim); }
.good { color: var(--good); } .bad { color: var(--bad); } .open { color: var(--open); }
.verdict { margin: 1.25rem 0; padding: .75rem 1rem; border-left: 5px solid; background: var(--shade);
  font-size: 1.15rem; font-weight: 600; }
nav { display: flex; flex-wrap: wrap; gap: 0 1.5rem; margin-bottom: 1rem; }
.scroll { overflow-x: auto; } table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { font-size: .85rem; font-weight: 600; } .figure { text-align: right; } tr.differs { background: var(--bad-shade); }
.words { table-layout: fixed; font-size: .9rem; } .words tr.differs { background: var(--shade); color: var(--open); }
mark { background: none; color: var(--open); font-weight: 700; } tr.differs mark { color: var(--bad); }
article { margin: 1rem 0; padding: 1rem; border: 1px solid var(--rule); border-radius: 6px; }
article ul { margin: .5rem 0; padding-left: 1.25rem; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 1rem; margin: .75rem 0; }
dt { color: var(--dim); } dd { margin: 0; }
details { padding: .35rem 0; border-bottom: 1px solid var(--rule); } summary { cursor: pointer; }
details[open] { padding-bottom: 1rem; } .tag { display: inline-block; width: 4.2rem; font-weight: 600; }
.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr)); gap: 0 2.5rem; }
figure { margin: .75rem 0; } figcaption { font-size: .85rem; }
svg text { fill: var(--dim); font-size: 9px; text-anchor: middle; }
.under { fill: var(--bar); } .exact { fill: var(--exact); } .over { fill: var(--bad); }
.axis { stroke: var(--dim); } .limit { stroke: var(--bad); stroke-dasharray: 3 3; }
`);
