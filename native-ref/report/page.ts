/** The report as one HTML page, with no script and nothing to fetch. Its first screen is for whoever signs it off. */
import { details } from "./details.js";
import { type DigitsRow, MOST_ROUTINES_LISTED, summaryRows } from "./digits.js";
import { html, type Markup } from "./markup.js";
import { factsOf, gapsOf, judgementOf, limitsOf, titleOf } from "./sign-off.js";
import { STYLE } from "./style.js";
import type { Report } from "./types.js";
import { slipParts, unitOf } from "./wording.js";

function definitions(entries: readonly (readonly [string, string])[]): Markup {
  return html`<dl>${entries.map(([term, text]) => html`<dt>${term}</dt><dd>${text}</dd>`)}</dl>`;
}

function verdict(report: Report): Markup {
  const [{ tone, headline, text }, slip] = [judgementOf(report), report.port?.slip];
  const link = report.result === "disagree" && !slip && html` <a href="#disagreements">See them.</a>`;
  return html`<div class="verdict ${tone}"><p><b>${headline}.</b> <span>${text}${link}</span></p>${slip && definitions(slipParts(slip))}</div>`;
}

function notChecked(report: Report): Markup {
  const gaps = gapsOf(report).map((gap) => html`<li><b class="open">Gap:</b> ${gap}.</li>`);
  return html`<h2>Not checked</h2><ul>${gaps}${limitsOf(report).map((limit) => html`<li>${limit}.</li>`)}</ul>`;
}

function digitsRow({ name, purpose, calls, disagreed, typical, fewest }: DigitsRow): Markup {
  const digits =
    disagreed > 0
      ? html`<td colspan="2" class="bad">differs in ${disagreed.toLocaleString("en-US")}`
      : html`<td>${typical}<td>${fewest}`;
  return html`<tr class="${disagreed > 0 && "differs"}"><td>${name}<td>${purpose}<td>${calls.toLocaleString("en-US")}${digits}\n`;
}

function digits(report: Report): Markup | false {
  const [unit, isLong] = [unitOf(report), report.routines.length > MOST_ROUTINES_LISTED];
  const explanation = report.port
    ? "in what the port passes to each routine, and what its callbacks answer"
    : "in the result of each that came nearest to its tolerance. A sensitive problem, or a result near zero, can agree with few";
  return (
    report.routines.length > 0 &&
    html`<h2>Digits of agreement</h2><div class="scroll"><table class="figures">
<thead><tr><th>${isLong ? "Chapter" : "Routine"}<th>What it does<th>${unit === "case" ? "Cases" : "Calls"}<th>Typical<th>Fewest</thead>${summaryRows(report).map(digitsRow)}</table></div>
<p class="dim note">Leading digits that are the same, in the typical ${unit} and in the worst, ${explanation}. “All” means identical; the numbers hold about 16.</p>`
  );
}

export function renderHtml(report: Report): string {
  const title = titleOf(report);
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style></head>
<body><h1>${title}</h1>${verdict(report)}${definitions(factsOf(report))}${notChecked(report)}${digits(report)}
<p class="signature"><span>Reviewed by</span><span>Signature</span><span>Date</span></p>
${details(report)}
</body></html>
`.source;
}
