/** The report as one HTML page, with no script and nothing to fetch. */
import { html, type Markup } from "./markup.js";
import { merged, plot, RELATIVE_AXIS, SHARE_AXIS } from "./plot.js";
import { STYLE } from "./style.js";
import type { Example, OutputRow, QuestionSummary, Report, RoutineSummary } from "./types.js";
import * as wording from "./wording.js";

const MOST_ROWS_UNFOLDED = 12;

function plots(summaries: readonly RoutineSummary[]): Markup {
  const shares = plot(merged(summaries.map(({ shares }) => shares)), SHARE_AXIS);
  return html`<div class="plots">${shares}${plot(merged(summaries.map(({ relatives }) => relatives)), RELATIVE_AXIS)}</div>`;
}

/** Marks the characters from the first that differs. */
function against(value: string, other: string): Markup {
  const common = /^-?\d/.test(value) ? [...value].findIndex((character, i) => character !== other[i]) : 0;
  if (common < 0 || value === other) return html`${value}`;
  return html`${value.slice(0, common)}<mark>${value.slice(common)}</mark>`;
}

function outputRow({ name, ours, library, differs }: OutputRow): Markup {
  return html`<tr class="${differs && "differs"}"><td>${name}</td><td>${ours}</td><td>${against(library, ours)}</td></tr>`;
}

function sideBySide({ inputs, outputs, message, replay }: Example): Markup {
  return html`<dl>${Object.entries(inputs).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>
    <div class="scroll"><table class="values"><tr><th>Output</th><th>nag-shim</th><th>Library</th></tr>${outputs.map(outputRow)}</table></div>
    ${message !== undefined && html`<p class="dim">The library says: ${message}</p>`}
    ${replay !== undefined && html`<pre class="replay">${replay}</pre>`}`;
}

function disagreements({ routines }: Report): Markup | false {
  const articles = routines.flatMap(({ routine, examples }) =>
    examples.map(
      (example, i) => html`<article id="${routine}-${i}"><h3>${routine} <span class="dim">${example.label}</span></h3>
        <ul>${example.differences.map(({ kind, text }) => html`<li><b class="bad">${kind}</b> ${text}</li>`)}</ul>
        ${sideBySide(example)}</article>`,
    ),
  );
  return (
    articles.length > 0 &&
    html`<h2 id="disagreements">Disagreements</h2><p class="dim">The first of each sort. Elements count from 0.</p>${articles}`
  );
}

function table(report: Report): Markup {
  const headings = [report.command === "diff" ? "Cases" : "Calls", "Agree", "Open", "Disagree", "Tolerance used"];
  const rows = report.routines.map((summary) => {
    const { routine, calls, agreed, open, disagreed, nearest } = summary;
    const figures = [
      ...[calls, agreed, open, disagreed].map((n) => n.toLocaleString("en-US")),
      wording.shareText(summary),
    ];
    const target = disagreed > 0 ? `${routine}-0` : nearest && routine;
    return html`<tr class="${disagreed > 0 && "differs"}"><td>${target ? html`<a href="#${target}">${routine}</a>` : routine}</td>
      ${figures.map((figure) => html`<td class="figure">${figure}</td>`)}<td class="bad">${wording.findingsText(summary)}</td></tr>`;
  });
  return html`<h2>Routines</h2><div class="scroll"><table>
    <tr><th>Routine</th>${headings.map((heading) => html`<th class="figure">${heading}</th>`)}<th></th></tr>${rows}</table></div>
    ${report.absent.length > 0 && html`<p class="dim">Absent from the library: ${report.absent.join(", ")}</p>`}
    ${wording.notComparedLines(report).map((line) => html`<p>${line}</p>`)}`;
}

function question(report: Report, summary: QuestionSummary): Markup {
  const { probes, calls, examples } = summary;
  const differs = wording.differsOn(summary);
  const title = summary.title.split("`").map((part, i) => (i % 2 === 1 ? html`<code>${part}</code>` : part));
  const rows = probes
    .toSorted((a, b) => Number(a.same) - Number(b.same))
    .map(
      ({ routine, asks, ours, library, same }) =>
        html`<tr class="${!same && "differs"}"><td>${routine}, ${asks}</td><td>${ours}</td><td>${library}</td></tr>`,
    );
  const cases = examples.map(
    ({ routine, label, text, replay }) =>
      html`<li>${routine}, ${label}: ${text}${replay !== undefined && html`<pre class="replay">${replay}</pre>`}</li>`,
  );
  return html`<details ${differs && rows.length <= MOST_ROWS_UNFOLDED && "open"}><summary><span class="tag ${differs ? "open" : "good"}">${differs ? "differs" : "same"}</span>
    ${title} <span class="dim">${summary.basis}, ${summary.question}</span></summary>
    ${rows.length > 0 && html`<table class="words"><tr><th>Call</th><th>nag-shim</th><th>Library</th></tr>${rows}</table>`}
    ${calls > 0 && html`<p>${wording.counted(calls, wording.unitOf(report))} differed on this point, such as:</p><ul>${cases}</ul>`}</details>`;
}

function openPoints(report: Report): Markup | false {
  const ordered = report.open.toSorted((a, b) => Number(wording.differsOn(b)) - Number(wording.differsOn(a)));
  return (
    ordered.length > 0 &&
    html`<h2 id="open">${wording.OPEN_HEADING}</h2><p class="dim">${wording.OPEN_EXPLANATION}</p>${ordered.map((summary) => question(report, summary))}`
  );
}

function distribution(report: Report, summary: RoutineSummary): Markup {
  const { routine, nearest, largestShare } = summary;
  const spread = largestShare > 0 ? plots([summary]) : html`<p class="dim">Every number is identical.</p>`;
  const caption = `The agreeing ${wording.unitOf(report)} nearest its tolerance: ${nearest?.label}`;
  const example = nearest && html`<details><summary>${caption}</summary>${sideBySide(nearest)}</details>`;
  return html`<article id="${routine}"><h3>${routine}</h3>${spread}${example}</article>`;
}

function distributions(report: Report): Markup {
  const measured = report.routines.filter(({ shares }) => Object.keys(shares).length > 0);
  return html`<h2 id="differences">Differences by routine</h2>${measured.map((summary) => distribution(report, summary))}`;
}

function contents({ result, open }: Report): Markup {
  const differing = open.filter(wording.differsOn).length;
  return html`<nav>${result === "disagree" && html`<a href="#disagreements">Disagreements</a>`}
    ${open.length > 0 && html`<a href="#open">${wording.OPEN_HEADING}: the library differs on ${differing} of ${open.length}</a>`}
    <a href="#differences">Differences by routine</a></nav>`;
}

export function renderHtml(report: Report): string {
  const title = `nag-shim against ${report.library.name}`;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style></head>
<body><h1>${title}</h1><p class="dim">${wording.particulars(report).join(" · ")}</p>
<p class="verdict ${report.result === "agree" ? "good" : "bad"}">${wording.conclusion(report)}</p>
${report.warnings.map((warning) => html`<p class="open">Warning: ${warning}</p>`)}
${contents(report)}${plots(report.routines)}
<p class="dim">Each ${wording.unitOf(report)} with numbers to compare counts once, on a logarithmic scale. Right of the dashed line is a
disagreement. Tolerances follow the conditioning, so a large relative difference can still agree.</p>
${table(report)}${disagreements(report)}${openPoints(report)}${distributions(report)}
</body></html>
`.source;
}
