/** Smaller problems that stand in for a large one. Each keeps all the constraints. */
import { exponentOf, largest, powerOfTwo } from "../base/magnitudes.js";
import { withResiduals } from "./residuals.js";
import { copyRow, newRows, type Rows, rowAddress } from "./rows.js";
import { scatter } from "./scatter.js";
import { ZERO_RESIDUAL } from "./tolerances.js";

/** How many residuals are looked at to find the width of a band. */
const PROBES = 500;

/** The listed equations, then `spare` rows for the caller to fill, then the constraints. */
function subproblem(rows: Rows, list: Int32Array, spare: number): Rows {
  const constraints = rows.count - rows.equations;
  const equations = list.length + spare;
  const reduced = newRows(rows.arena, rows.unknowns, equations, equations + constraints);
  for (let i = 0; i < list.length; i++) copyRow(rows, list[i], reduced, i);
  for (let i = 0; i < constraints; i++) copyRow(rows, rows.equations + i, reduced, equations + i);
  return reduced;
}

/** About `size` equations, and at most `room`, each drawn with a probability in proportion to its weight. */
export function sampleOf(rows: Rows, size: number, room: number): Rows {
  const { arena, equations, weights } = rows;
  let share = 0;
  for (let i = 0; i < equations; i++) share += weights[i] / size;
  const list = arena.list(room);
  let listed = 0;
  for (let i = 0; i < equations && listed < room; i++) {
    if (scatter(i + equations) * share <= weights[i]) list[listed++] = i;
  }
  const sample = subproblem(rows, list.subarray(0, listed), 0);
  // A light row stands for those that were passed over.
  const least = powerOfTwo(exponentOf(share));
  for (let i = 0; i < listed; i++) sample.weights[i] = Math.max(sample.weights[i] / least, 1);
  return sample;
}

export interface Band {
  readonly rows: Rows;
  /** How many of the equations left out are on their other side at a point. With none, the band's minimum is the true one. */
  countStrays(x: Float64Array): number;
}

function halfWidth(equations: number, residuals: Float64Array, size: number): number {
  const probes = new Float64Array(PROBES);
  for (let i = 0; i < PROBES; i++)
    probes[i] = Math.abs(residuals[Math.floor(((i + 1 - scatter(i)) * equations) / PROBES)]);
  return probes.sort()[Math.ceil((PROBES * size) / equations)];
}

/** Fills a row with Σ side·weight·row, which is the norm of the rows left out for as long as none changes sides. */
function mergeOutsiders(rows: Rows, sides: Int32Array, band: Rows, row: number): void {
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
export function bandOf(rows: Rows, x: Float64Array, size: number, room: number): Band | undefined {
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
