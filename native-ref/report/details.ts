/** The part of the page that is for the analyst. What does not fit in it is in the JSON. */
import { MOST_ROUTINES_LISTED, routineRow } from "./digits.js";
import { html, type Markup } from "./markup.js";
import { plot } from "./plot.js";
import { sideBySide, valueTable } from "./side-by-side.js";
import type { QuestionSummary, Report } from "./types.js";
import * as wording from "./wording.js";

const FEWEST_CALLS_PLOTTED = 10;
const MOST_DISAGREEMENTS = 20;
const MOST_NEAREST = 5;
const MOST_ROWS = 12;

function leftOut(count: number): Markup | false {
  return count > 0 && html`<p class="dim">The JSON report has ${count} more.</p>`;
}

function routineTable(report: Report): Markup {
  const isLong = report.routines.length > MOST_ROUTINES_LISTED;
  const headings = ["Agree", "Open", "Disagree", ...(isLong ? ["Fewest digits"] : []), "Tolerance used"];
  const rows = report.routines.map((summary) => {
    const { routine, agreed, open, disagreed } = summary;
    const { purpose, fewest } = routineRow(summary);
    const counts = [agreed, open, disagreed].map((count) => count.toLocaleString("en-US"));
    const figures = [...counts, ...(isLong ? [fewest] : []), wording.shareText(summary)];
    const findings = wording.findingsText(summary);
    return html`<tr${disagreed > 0 && html` class="differs"`}><td>${routine}<td>${isLong && purpose}${findings && html` <span class="bad">${findings}</span>`}${figures.map((figure) => html`<td>${figure}`)}\n`;
  });
  return html`<h3>Routines</h3><p class="dim">${wording.columnsExplanation(report)}</p><div class="scroll"><table class="figures">
<thead><tr><th>Routine<th>${isLong && "What it does"}${headings.map((heading) => html`<th>${heading}`)}</thead>${rows}</table></div>
${report.absent.length > 0 && html`<p class="dim">Absent from the library: ${report.absent.join(", ")}</p>`}
${wording.notComparedLines(report).map((line) => html`<p class="dim">${line}</p>`)}`;
}

/** Each routine's first comes before any routine's second. */
function disagreements({ routines }: Report): Markup | false {
  const all = routines.flatMap(({ routine, examples }) =>
    examples.map((example, rank) => ({ routine, example, rank })),
  );
  const kept = new Set(all.toSorted((a, b) => a.rank - b.rank).slice(0, MOST_DISAGREEMENTS));
  const articles = all
    .filter((entry) => kept.has(entry))
    .map(
      ({ routine, example }) => html`<article><h4>${routine} <span class="dim">${example.label}</span></h4>
<ul>${example.differences.map(({ kind, text }) => html`<li><b class="bad">${kind}</b> ${text}</li>`)}</ul>${sideBySide(example)}</article>`,
    );
  return (
    all.length > 0 &&
    html`<h3 id="disagreements">Disagreements</h3><p class="dim">The first of each sort. Elements count from 0.</p>${articles}${leftOut(all.length - kept.size)}`
  );
}

function questionDetails(report: Report, summary: QuestionSummary): Markup {
  const { probes, calls, examples } = summary;
  const differs = wording.differsOn(summary);
  const title = summary.title.split("`").map((part, i) => (i % 2 === 1 ? html`<code>${part}</code>` : part));
  const rows = probes
    .toSorted((a, b) => Number(a.same) - Number(b.same))
    .slice(0, MOST_ROWS)
    .map(
      ({ routine, asks, ours, library, same }) =>
        html`<tr class="${!same && "differs"}"><td>${routine}, ${asks}</td><td>${ours}</td><td>${library}</td></tr>`,
    );
  const cases = examples
    .slice(0, MOST_ROWS)
    .map(
      ({ routine, label, text, replay }) =>
        html`<li>${routine}, ${label}: ${text}${replay !== undefined && html`<pre class="replay">${replay}</pre>`}</li>`,
    );
  return html`<details ${differs && "open"}><summary><span class="tag ${differs ? "open" : "good"}">${differs ? "differs" : "same"}</span>
${title} <span class="dim">${summary.basis}, ${summary.question}</span></summary>
${rows.length > 0 && html`<table class="words"><tr><th>Call</th><th>nag-shim</th><th>Library</th></tr>${rows}</table>`}${leftOut(probes.length - rows.length)}
${calls > 0 && html`<p>${wording.counted(calls, wording.unitOf(report))} differed on this point, such as:</p><ul>${cases}</ul>`}</details>`;
}

function openPoints(report: Report): Markup | false {
  const ordered = report.open.toSorted((a, b) => Number(wording.differsOn(b)) - Number(wording.differsOn(a)));
  return (
    ordered.length > 0 &&
    html`<h3>${wording.OPEN_HEADING}</h3><p class="dim">${wording.OPEN_EXPLANATION}</p>${ordered.map((summary) => questionDetails(report, summary))}`
  );
}

function nearest(report: Report): Markup | false {
  const closest = wording.nearestFirst(report).filter((summary) => summary.nearest && summary.disagreed === 0);
  const entries = closest.slice(0, MOST_NEAREST).map((summary) => {
    const { routine, nearest: example } = summary;
    return (
      example &&
      html`<details><summary>${routine}, ${example.label}: ${wording.shareText(summary)} of its tolerance</summary>${sideBySide(example)}</details>`
    );
  });
  return (
    entries.length > 0 && html`<h3>The agreeing ${wording.unitOf(report)}s nearest to their tolerances</h3>${entries}`
  );
}

function elements({ port }: Report): Markup | undefined {
  const rows = port?.slip?.rows;
  return rows && html`<h3>Around the first difference</h3>${valueTable(["Element", "Port", "Original"], rows)}`;
}

export function details(report: Report): Markup {
  const { routines, absent, port } = report;
  const hasTable = port ? routines.length > MOST_ROUTINES_LISTED : routines.length + absent.length > 0;
  const hasSpread = routines.some(({ largestShare, disagreed }) => largestShare > 0 || disagreed > 0);
  return html`<section class="details"><h2>Details</h2><p class="dim">${wording.particulars(report).join(" · ")}</p>
${report.warnings.map((warning) => html`<p class="open">Warning: ${warning}</p>`)}${elements(report)}
${hasSpread && wording.total(report, "calls") >= FEWEST_CALLS_PLOTTED && plot(report)}
${disagreements(report)}${hasTable && routineTable(report)}${openPoints(report)}${nearest(report)}</section>`;
}
