import type { Histogram } from "./types.js";

const WIDEST_DECADE = 20;

/** A double holds no more. */
export const MOST_DIGITS = 15;

export function countIn(histogram: Histogram, value: number): void {
  const decade = Math.max(-WIDEST_DECADE, Math.min(WIDEST_DECADE, Math.floor(Math.log10(value))));
  const bin = value === 0 ? "exact" : String(decade);
  histogram[bin] = (histogram[bin] ?? 0) + 1;
}

export function merged(histograms: readonly Histogram[]): Histogram {
  const sum: Histogram = {};
  for (const [bin, count] of histograms.flatMap(Object.entries)) sum[bin] = (sum[bin] ?? 0) + count;
  return sum;
}

/** From relative differences to counts by the digits that agree, the fewest first. Identical numbers have Infinity. */
export function byDigits(relatives: Histogram): [digits: number, count: number][] {
  const digitsOf = (bin: string): number =>
    bin === "exact" ? Infinity : Math.max(0, Math.min(MOST_DIGITS, -1 - Number(bin)));
  return Object.entries(relatives)
    .map(([bin, count]): [number, number] => [digitsOf(bin), count])
    .sort(([a], [b]) => Number(a > b) - Number(a < b));
}
