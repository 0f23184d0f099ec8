import { checkChoice, checkNumbers, checkOptions } from "../base/arguments.js";
import { checkLimit, newIntegers } from "../base/memory.js";
import { serialisable } from "../base/serialisable.js";

/** V8 cannot sort a longer typed array with a comparison function. */
const MAX_RANKED = 134_000_000;

/** The indices from `start` up to, but not including, `end`, in the order of their values. */
export function orderOf(values: ArrayLike<number>, start: number, end: number, descending: boolean): Int32Array {
  checkLimit("the number of values to rank", end - start, MAX_RANKED);
  const sign = descending ? -1 : 1;
  const rankOfNaN = (i: number): number => Number(Number.isNaN(values[i]));
  const order = newIntegers(end - start).map((_, k) => start + k);
  return order.sort((i, j) => sign * (values[i] - values[j]) || rankOfNaN(i) - rankOfNaN(j) || i - j);
}

/** Element k is the index of the value that sorting would put at k. Ties keep their order, and NaN goes last. */
export function sortingOrder(values: ArrayLike<number>, options: { readonly descending?: boolean } = {}): Int32Array {
  checkNumbers("values", values);
  checkOptions(options, ["descending"]);
  const { descending = false } = options;
  checkChoice("descending", descending, [false, true]);
  return serialisable(orderOf(values, 0, values.length, descending));
}

/** Where element k of `permutation` is i, element i of the result is k. */
export function inversePermutation(permutation: Int32Array): Int32Array {
  const inverse = newIntegers(permutation.length);
  for (let k = 0; k < permutation.length; k++) inverse[permutation[k]] = k;
  return inverse;
}
