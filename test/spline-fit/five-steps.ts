/** The method of Hayes and Halliday written plainly, on a dense matrix whose last column is the right-hand side. */
import { dot, times } from "../support/arrays.js";

function rotateIn(triangle: number[][], row: number[]) {
  triangle.forEach((pivot, j) => {
    if (row[j] === 0) return;
    const length = Math.hypot(pivot[j], row[j]);
    const [cosine, sine] = [pivot[j] / length, row[j] / length];
    for (let k = j; k < row.length; k++) {
      const p = pivot[k];
      pivot[k] = cosine * p + sine * row[k];
      row[k] = cosine * row[k] - sine * p;
    }
    row[j] = 0;
  });
}

/** By Gram-Schmidt, done twice, on independent rows. */
export function shortestSolution(rows: number[][]) {
  const n = rows[0].length - 1;
  const units: number[][] = [];
  for (const row of rows) {
    const rest = row.slice(0, n);
    let value = row[n];
    for (const unit of [...units, ...units]) {
      const along = dot(rest, unit);
      for (let k = 0; k < n; k++) rest[k] -= along * unit[k];
      value -= along * unit[n];
    }
    const length = Math.hypot(...rest);
    units.push([...rest, value].map((entry) => entry / length));
  }
  return times(n, (j) => units.reduce((sum, unit) => sum + unit[j] * unit[n], 0));
}

export function fiveSteps(rows: number[][], values: number[], weights: number[], eps: number) {
  const n = rows[0].length;
  const triangle = times(n, () => new Array(n + 1).fill(0));
  for (const [i, row] of rows.entries())
    rotateIn(
      triangle,
      [...row, values[i]].map((entry) => weights[i] * entry),
    );
  const meanSquare = dot(weights, weights) / weights.length;
  const pivots = times(n, (i) => {
    const pivot = triangle[i][i] ** 2 / meanSquare;
    if (pivot < eps) rotateIn(triangle, triangle.splice(i, 1, new Array(n + 1).fill(0))[0].with(i, 0));
    return pivot;
  });
  const kept = triangle.filter((_, i) => pivots[i] >= eps);
  return { pivots, rank: kept.length, coefficients: shortestSolution(kept) };
}
