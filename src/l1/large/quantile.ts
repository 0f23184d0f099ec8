import { sampleIndex } from "../../base/pseudorandom.js";

/** The k-th least of a sample errs in rank by about 1/√k of itself. At most a quarter of the values are sampled. */
const MAX_RANK_IN_SAMPLE = 32;

/** About the `rank`-th least of `count` values, from a sample. Infinity if too few of them are finite. */
export function estimateQuantile(count: number, rank: number, valueAt: (i: number) => number): number {
  const least = new Float64Array(Math.min(Math.ceil(rank / 4), MAX_RANK_IN_SAMPLE)).fill(Infinity);
  const last = least.length - 1;
  const size = Math.ceil((count * least.length) / rank);
  for (let k = 0; k < size; k++) {
    const value = valueAt(sampleIndex(k, size, count));
    if (!(value < least[last])) continue;
    let at = last;
    for (; at > 0 && least[at - 1] > value; at--) least[at] = least[at - 1];
    least[at] = value;
  }
  return least[last];
}
