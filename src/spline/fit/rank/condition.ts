import { hypotenuse } from "../../../base/hypotenuse.js";
import type { Band } from "../band/band.js";
import { backSubstitute, forwardSubstitute } from "./minimum-norm.js";
import { randomVector } from "./random-vector.js";

/**
 * Estimates ‖S⁻¹‖, where S = R·D⁻¹ is a triangle of full rank with its columns scaled to length 1, by one step of
 * inverse iteration: ‖S⁻¹y‖ / ‖y‖ for y = S⁻ᵀg. O(size·width) time.
 */
export function scaledCondition(triangle: Band): number {
  const norms = triangle.columnNorms();
  const y = randomVector(triangle.size).map((g, j) => g * norms[j]);
  forwardSubstitute(triangle, y);
  const length = y.reduce(hypotenuse, 0);
  return backSubstitute(triangle, y).reduce((norm, z, j) => hypotenuse(norm, z * norms[j]), 0) / length;
}
