/** How many calls agree to how many digits, as inline SVG. Bar heights are logarithmic, so that a single outlier shows. */
import { byDigits, MOST_DIGITS, merged } from "./histogram.js";
import { html, type Markup } from "./markup.js";
import type { Report } from "./types.js";
import { total, unitOf } from "./wording.js";

const [WIDTH, HEIGHT, TOP, BASE] = [640, 130, 16, 108];
const FEWEST_DIGITS = 5;

function brief(count: number): string {
  return count < 1000 ? String(count) : count.toLocaleString("en-US", { notation: "compact" });
}

function barsOf(report: Report): { label: string; kind: string; count: number }[] {
  const bins = byDigits(merged(report.routines.map(({ agreeing, relatives }) => agreeing ?? relatives)));
  const countOf = (digits: number): number =>
    bins.reduce((sum, [bin, count]) => sum + (Math.max(bin, FEWEST_DIGITS) === digits ? count : 0), 0);
  const inexact = Array.from({ length: MOST_DIGITS - FEWEST_DIGITS + 1 }, (_, i) => MOST_DIGITS - i);
  return [
    { label: "all", kind: "exact", count: countOf(Infinity) },
    ...inexact.map((digits) => ({
      label: digits === FEWEST_DIGITS ? `0 to ${digits}` : String(digits),
      kind: "under",
      count: countOf(digits),
    })),
    { label: "disagree", kind: "over", count: total(report, "disagreed") },
  ];
}

export function plot(report: Report): Markup {
  const bars = barsOf(report);
  const [step, most] = [WIDTH / bars.length, Math.max(...bars.map(({ count }) => count))];
  const shapes = bars.map(({ label, kind, count }, i) => {
    const height = ((BASE - TOP) * Math.log1p(count)) / Math.log1p(most);
    const [left, middle, top] = [i * step + 3, (i + 0.5) * step, BASE - height].map((at) => at.toFixed(1));
    const bar = html`<rect class="${kind}" x="${left}" y="${top}" width="${(step - 6).toFixed(1)}" height="${height.toFixed(1)}"/><text x="${middle}" y="${top}" dy="-4">${brief(count)}</text>`;
    return html`${count > 0 && bar}<text x="${middle}" y="${BASE + 16}">${label}</text>`;
  });
  const title = `The ${unitOf(report)}s by their digits of agreement. Heights are logarithmic.`;
  return html`<figure><figcaption>${title}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">${shapes}<path class="axis" d="M0 ${BASE}H${WIDTH}"/></svg></figure>`;
}
