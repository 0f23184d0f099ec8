/** Smaller problems that stand in for a large one. Each keeps all the constraints. */
import { exponentOf, largest, powerOfTwo } from "../../base/magnitudes.js";
import { withResiduals } from "../problem/residuals.js";
import { copyRow, newScaledRows, rowAddress, type ScaledRows } from "../problem/scaled-rows.js";
import { scatter } from "../scatter.js";
import { ZERO_RESIDUAL } from "../tolerances.js";

/** How many residuals are looked at to find the width of a band. */
const SAMPLED_RESIDUALS = 500;

/** The listed equations, then `spare` rows for the caller to fill, then the constraints. */
function subproblem(rows: ScaledRows, list: Int32Array, spare: number): ScaledRows {
  const constraints = rows.count - rows.equations;
  const equations = list.length + spare;
  const reduced = newScaledRows(rows.arena, rows.unknowns, equations, equations + constraints);
  for (let i = 0; i < list.length; i++) copyRow(rows, list[i], reduced, i);
  for (let i = 0; i < constraints; i++) copyRow(rows, rows.equations + i, reduced, equations + i);
  return reduced;
}

/** About `size` equations, and at most `room`, each drawn with a probability in proportion to its weight. */
export function sampleOf(rows: ScaledRows, size: number, room: number): ScaledRows {
  const { arena, equations, weights } = rows;
  let share = 0;
  for (let i = 0; i < equations; i++) share += weights[i] / size;
  const list = arena.list(room);
  let listed = 0;
  for (let i = 0; i < equations && listed < room; i++) {
    if (scatter(i + equations) * share <= weights[i]) list[listed++] = i;
  }
  const sample = subproblem(rows, list.subarray(0, listed), 0);
  // Importance sampling: a row drawn with probability p gets its weight over p, to a power of two.
  const least = powerOfTwo(exponentOf(share));
  for (let i = 0; i < listed; i++) sample.weights[i] = Math.max(sample.weights[i] / least, 1);
  return sample;
}

export interface NearRows {
  readonly rows: ScaledRows;
  /** How many of the equations left out are on their other side at a point. With none, the band's minimum is the true one. */
  countStrays(x: Float64Array): number;
}

function halfWidth(equations: number, residuals: Float64Array, size: number): number {
  const sample = new Float64Array(SAMPLED_RESIDUALS);
  for (let i = 0; i < SAMPLED_RESIDUALS; i++)
    sample[i] = Math.abs(residuals[Math.floor(((i + 1 - scatter(i)) * equations) / SAMPLED_RESIDUALS)]);
  return sample.sort()[Math.ceil((SAMPLED_RESIDUALS * size) / equations)];
}

/** Fills a row with Σ side·weight·row, which is the norm of the rows left out for as long as none changes sides. */
function mergeOutsiders(rows: ScaledRows, sides: Int32Array, band: ScaledRows, row: number): void {
  const { arena, equations, weights, rhs, width } = rows;
  const merged = band.matrix.subarray(row * width, (row + 1) * width).fill(0);
  const mergedAt = merged.byteOffset;
  let mergedRhs = 0;
  for (let i = 0; i < equations; i++) {
    const factor = sides[i] * weights[i];
    arena.run.addMultiple(mergedAt, rowAddress(rows, i), factor, width);
    mergedRhs += factor * rhs[i];
  }
  const weight = powerOfTwo(exponentOf(largest(merged) || 1));
  for (let j = 0; j < width; j++) merged[j] /= weight;
  band.rhs[row] = mergedRhs / weight;
  band.weights[row] = weight;
}

/** About `size` equations that are nearest to holding at x, and one for all the rest. Undefined if ties exceed `room`. */
export function nearRowsOf(rows: ScaledRows, x: Float64Array, size: number, room: number): NearRows | undefined {
  const { arena, equations } = rows;
  const sides = arena.list(equations);
  const list = arena.list(equations);
  let listed = 0;
  withResiduals(rows, x, ({ values, terms }) => {
    const limit = halfWidth(equations, values, size);
    for (let i = 0; i < equations; i++) {
      const isNear = Math.abs(values[i]) <= limit + ZERO_RESIDUAL * terms[i];
      sides[i] = isNear ? 0 : 2 * Number(values[i] > 0) - 1;
      if (isNear) list[listed++] = i;
    }
  });
  if (listed > room) return undefined;
  const band = subproblem(rows, list.subarray(0, listed), 1);
  mergeOutsiders(rows, sides, band, listed);
  const countStrays = (point: Float64Array): number =>
    withResiduals(rows, point, ({ values }) => {
      let strays = 0;
      for (let i = 0; i < equations; i++) strays += Number(sides[i] * values[i] < 0);
      return strays;
    });
  return { rows: band, countStrays };
}
