/** The equations that nearly hold at a point, as a small problem that stands in for the whole (Portnoy and Koenker). */
import { largest, unitScale } from "../../base/magnitudes.js";
import { withResiduals } from "../problem/residuals.js";
import { copyRow, newScaledRows, type ScaledRows } from "../problem/scaled-rows.js";
import { ZERO_RESIDUAL } from "../tolerances.js";
import { estimateQuantile } from "./quantile.js";

/** Fills a row with Σ slope·row, which is the norm of the merged equations for as long as none changes sign. */
function merge(rows: ScaledRows, slopes: Float64Array, band: ScaledRows, row: number): void {
  const { arena, matrixAt, equations, rhs, width } = rows;
  // In double-double, so that columns which are dependent in every row stay so in the sum.
  const [high, low] = [arena.zeros(width), arena.zeros(width)];
  arena.run.addExactCombination(high.byteOffset, low.byteOffset, matrixAt, slopes.byteOffset, equations, width);
  const merged = high.map((value, j) => value + low[j]);
  const scale = unitScale(largest(merged));
  for (let j = 0; j < width; j++) band.matrix[row * width + j] = scale * merged[j];
  band.rhs[row] = scale * arena.run.dot(slopes.byteOffset, rhs.byteOffset, slopes.length);
  band.weights[row] = 1 / scale;
}

/**
 * About `size` equations that are nearest to holding at x, one that merges the others, and the constraints. Its minimum
 * is that of the whole problem if no merged equation changes sign on the way. Undefined if it would have more than half the rows.
 */
export function bandAt(rows: ScaledRows, x: Float64Array, size: number): ScaledRows | undefined {
  const { arena, unknowns, equations, count, weights } = rows;
  const slopes = arena.zeros(equations);
  const list = arena.list(equations);
  const near = withResiduals(rows, x, ({ values, terms }) => {
    const halfWidth = estimateQuantile(equations, size, (i) => Math.abs(values[i]));
    let listed = 0;
    for (let i = 0; i < equations; i++) {
      if (Math.abs(values[i]) <= halfWidth + ZERO_RESIDUAL * terms[i]) list[listed++] = i;
      else slopes[i] = (2 * Number(values[i] > 0) - 1) * weights[i];
    }
    return listed;
  });
  if (near + 1 + count - equations > count / 2) return undefined;
  const band = newScaledRows(arena, unknowns, near + 1, near + 1 + count - equations);
  for (let i = 0; i < near; i++) copyRow(rows, list[i], band, i);
  merge(rows, slopes, band, near);
  for (let i = equations; i < count; i++) copyRow(rows, i, band, band.equations + i - equations);
  return band;
}
