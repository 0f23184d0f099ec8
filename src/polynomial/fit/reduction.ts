/** From weighted points to a `TriangularSystem`, in memory that does not grow with their number. */
import { hypotenuse } from "../../base/hypotenuse.js";
import { unitScale } from "../../base/magnitudes.js";
import { checkLimit, newReals } from "../../base/memory.js";
import { TriangularSystem } from "./triangular-system.js";

/** Time grows as its cube, and as its square times the points. */
const MAX_TERMS = 1000;

export interface WeightedPoints {
  readonly count: number;
  /** Fills `row` with the basis functions at point i. */
  basis(i: number, row: Float64Array): void;
  value(i: number): number;
  /** It multiplies the residual. Its sign does not count, and 0 leaves the point out. */
  weight(i: number): number;
  /** The value at point i, if every admissible fit has the same one there. */
  fixedValue?(i: number): number | undefined;
}

export interface ReducedPoints {
  readonly triangle: TriangularSystem;
  /** The power of two by which the weights were multiplied; NaN if one is not finite. */
  readonly scale: number;
  /** The points with weight. */
  readonly weighted: number;
  /** Those of them that have no fixed value, with each run of ties as one. */
  readonly distinct: number;
}

/** @throws ResourceError */
export function limitTerms(terms: number, limit = MAX_TERMS): void {
  checkLimit("the number of coefficients", terms, limit);
}

/**
 * A run of tied points enters as its weighted mean. Rotating one against another would leave rounding errors in place
 * of zeros, and under heavy weights those would act as data.
 * @throws ResourceError
 */
export function reducePoints(points: WeightedPoints, terms: number): ReducedPoints {
  limitTerms(terms);
  let heaviest = 0;
  for (let i = 0; i < points.count; i++) heaviest = Math.max(heaviest, Math.abs(points.weight(i)));
  const [triangle, scale] = [new TriangularSystem(terms), heaviest < Infinity ? unitScale(heaviest) : NaN];
  const [row, runRow] = [newReals(terms), newReals(terms)];
  let [runWeight, runMean, weighted, distinct] = [0, 0, 0, 0];
  function endRun(): void {
    for (let j = 0; j < terms; j++) runRow[j] *= runWeight;
    triangle.add(runRow, runWeight * runMean);
  }
  for (let i = 0; i < points.count; i++) {
    const weight = Math.abs(points.weight(i)) * scale;
    if (weight === 0) continue;
    weighted++;
    const [value, fixed] = [points.value(i), points.fixedValue?.(i)];
    if (fixed !== undefined) {
      triangle.leave(weight * (value - fixed));
      continue;
    }
    points.basis(i, row);
    if (distinct > 0 && row.every((element, j) => element === runRow[j])) {
      const total = hypotenuse(runWeight, weight);
      const share = weight / total;
      triangle.leave(runWeight * share * (value - runMean));
      runMean += share * share * (value - runMean);
      runWeight = total;
    } else {
      endRun();
      runRow.set(row);
      [runWeight, runMean] = [weight, value];
      distinct++;
    }
  }
  endRun();
  return { triangle, scale, weighted, distinct };
}
