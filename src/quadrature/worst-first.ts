/** A running total that has fallen to this fraction of its peak has lost digits to cancellation, and is summed afresh. */
export const RESUM_BELOW = 1e-6;

/** A binary heap that gives the region with the largest error first. */
export class WorstFirst<Region extends { readonly error: number }> {
  /** In no particular order. */
  readonly regions: Region[] = [];

  push(region: Region): void {
    const { regions } = this;
    let i = regions.length;
    for (let parent = (i - 1) >> 1; i > 0 && regions[parent].error < region.error; parent = (i - 1) >> 1) {
      regions[i] = regions[parent];
      i = parent;
    }
    regions[i] = region;
  }

  /** The heap must not be empty. */
  pop(): Region {
    const { regions } = this;
    const worst = regions[0];
    const last = regions.pop() as Region;
    let i = 0;
    for (let child = 1; child < regions.length; child = 2 * i + 1) {
      if (child + 1 < regions.length && regions[child + 1].error > regions[child].error) child++;
      if (last.error >= regions[child].error) break;
      regions[i] = regions[child];
      i = child;
    }
    if (i < regions.length) regions[i] = last;
    return worst;
  }
}
