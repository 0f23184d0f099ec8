import { pseudorandom } from "../../base/pseudorandom.js";

/**
 * Weighted selection, in expected linear time. Reorders the first `count` items of `list` and returns the position of
 * the one at which, in ascending order of key, the weights first add up to `target`; smaller keys come before it.
 * Returns `count` if all the weights together fall short. Keys and weights are indexed by item.
 */
export function selectByWeight(
  list: Int32Array,
  count: number,
  keys: Float64Array,
  weights: Float64Array,
  target: number,
): number {
  let low = 0;
  let high = count;
  let remaining = target;
  while (low < high) {
    const pivot = keys[list[low + Math.ceil(pseudorandom(low + high) * (high - low)) - 1]];
    // [low, less) is below the pivot, [less, next) equals it, and [greater, high) is above it.
    let less = low;
    let greater = high;
    let weightBelow = 0;
    for (let next = low; next < greater; ) {
      const item = list[next];
      if (keys[item] < pivot) {
        weightBelow += weights[item];
        list[next++] = list[less];
        list[less++] = item;
      } else if (keys[item] > pivot) {
        list[next] = list[--greater];
        list[greater] = item;
      } else next++;
    }
    if (less > low && weightBelow >= remaining) {
      high = less;
      continue;
    }
    remaining -= weightBelow;
    for (low = less; low < greater; low++) {
      remaining -= weights[list[low]];
      if (remaining <= 0) return low;
    }
  }
  // Short of `count`, only rounding has kept the items before `high` from reaching the target.
  return high < count ? high - 1 : count;
}
