import { newIntegers, newReals } from "../../../base/memory.js";
import { firstAtOrAbove } from "../../knots.js";
import type { CurveData } from "./reduction.js";

function isNondecreasing(x: ArrayLike<number>): boolean {
  for (let i = 1; i < x.length; i++) {
    if (x[i] < x[i - 1]) return false;
  }
  return true;
}

/**
 * The data if they are in order of x; else sorted copies, with ties as they came. Sorting bare numbers is much faster
 * than sorting by a comparison.
 */
export function inOrder(data: CurveData): CurveData {
  const { count, x, values, weights } = data;
  if (isNondecreasing(x)) return data;
  const sorted = { count, x: newReals(count), values: newReals(count), weights: newReals(count) };
  sorted.x.set(x);
  sorted.x.sort();
  const tiesPlaced = newIntegers(count);
  for (let i = 0; i < count; i++) {
    const firstTie = firstAtOrAbove(sorted.x, x[i]);
    const place = firstTie + tiesPlaced[firstTie]++;
    sorted.values[place] = values[i];
    sorted.weights[place] = weights === undefined ? 1 : weights[i];
  }
  return sorted;
}
