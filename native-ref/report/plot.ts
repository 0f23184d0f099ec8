/** A histogram over decades, as inline SVG. Bar heights are logarithmic, so that a single outlier shows. */
import { html, type Markup } from "./markup.js";
import type { Histogram } from "./types.js";

const [WIDTH, HEIGHT, TOP, BASE] = [360, 132, 16, 108];

export interface Axis {
  readonly title: string;
  /** The decades drawn. What lies beyond them joins the first or the last. */
  readonly first: number;
  readonly last: number;
  /** The decade from which a call disagrees. */
  readonly limit?: number;
}

export const SHARE_AXIS: Axis = { title: "Largest difference over its tolerance", first: -7, last: 4, limit: 0 };
export const RELATIVE_AXIS: Axis = {
  title: "Relative difference in the output nearest its tolerance",
  first: -17,
  last: -6,
};

export function merged(histograms: readonly Histogram[]): Histogram {
  const sum: Histogram = {};
  for (const [bin, count] of histograms.flatMap(Object.entries)) sum[bin] = (sum[bin] ?? 0) + count;
  return sum;
}

/** The exact calls, a gap, and then the decades. */
function binned(histogram: Histogram, { first, last }: Axis): number[] {
  const counts = new Array<number>(last - first + 3).fill(0);
  for (const [bin, count] of Object.entries(histogram)) {
    counts[bin === "exact" ? 0 : 2 + Math.max(first, Math.min(last, Number(bin))) - first] += count;
  }
  return counts;
}

function brief(count: number): string {
  return count < 1000 ? String(count) : count.toLocaleString("en-US", { notation: "compact" });
}

export function plot(histogram: Histogram, axis: Axis): Markup {
  const counts = binned(histogram, axis);
  const step = WIDTH / counts.length;
  const edge = (decade: number): number => (2 + decade - axis.first) * step;
  const bars = counts.map((count, i) => {
    const height = ((BASE - TOP) * Math.log1p(count)) / Math.log1p(Math.max(...counts));
    const kind = i === 0 ? "exact" : axis.limit !== undefined && i * step >= edge(axis.limit) ? "over" : "under";
    const [x, y] = [i * step, BASE - height];
    return (
      count > 0 &&
      html`<rect class="${kind}" x="${(x + 1).toFixed(1)}" y="${y.toFixed(1)}" width="${(step - 2).toFixed(1)}" height="${height.toFixed(1)}"/>
      <text x="${(x + step / 2).toFixed(1)}" y="${(y - 4).toFixed(1)}">${brief(count)}</text>`
    );
  });
  const decades = counts.slice(3).map((_, i) => axis.first + 1 + i);
  const ticks = decades
    .filter((decade) => decade % 2 === 0)
    .map(
      (decade) =>
        html`<text x="${edge(decade).toFixed(1)}" y="${BASE + 16}">${decade === 0 ? "1" : `1e${decade}`}</text>`,
    );
  const limit =
    axis.limit !== undefined && html`<path class="limit" d="M${edge(axis.limit).toFixed(1)} 2V${BASE + 4}"/>`;
  return html`<figure><figcaption>${axis.title}</figcaption>
    <svg viewBox="-4 0 ${WIDTH + 8} ${HEIGHT}" role="img" aria-label="${axis.title}">${bars}${limit}
    <path class="axis" d="M0 ${BASE}H${WIDTH}"/><text x="${(step / 2).toFixed(1)}" y="${BASE + 16}">exact</text>${ticks}</svg></figure>`;
}
