import { exponentOf, largest, powerOfTwo } from "../../base/magnitudes.js";
import { PINNED } from "../basis/basis.js";
import { withResiduals } from "../problem/residuals.js";
import type { ScaledRows } from "../problem/scaled-rows.js";
import { type Generator, reduceByLattice } from "./lattice.js";

/** The reduction costs up to n⁴. */
const MAX_ACTIVE_ROWS = 60;
const FRACTION_BITS = 52;
/** No row costs less than this share of the most, which bounds the condition of the lattice. */
const LEAST_COST = 1e-10;
/** A constraint is weighted by its multiplier, but at least by this, so that it stays within its own tolerance. */
const LEAST_CONSTRAINT_WEIGHT = 1e-4;

/**
 * With nearly dependent columns, or a very heavy row, rounding each unknown of a vertex by itself leaves residuals far
 * larger than need be. This minimises |W·(r + B·δ)| over the δ whose elements are whole numbers of ulps of x: a closest
 * vector problem, where B holds the rows of the basis and W their weights.
 */
export function roundTogether(
  rows: ScaledRows,
  x: Float64Array,
  members: Int32Array,
  multipliers: Float64Array,
): Float64Array {
  const { matrix, width, weights } = rows;
  const active = members.filter((row) => row !== PINNED);
  if (active.length > MAX_ACTIVE_ROWS) return x;
  const [residuals, sizes] = withResiduals(rows, x, ({ values, terms }) =>
    [values, terms].map((all) => Float64Array.from(active, (row) => all[row])),
  );
  const weightOf = (row: number): number =>
    row < rows.equations ? weights[row] : Math.max(-multipliers[row], LEAST_CONSTRAINT_WEIGHT);
  const costs = sizes.map((size, i) => size * weightOf(active[i]));
  const least = LEAST_COST * largest(costs);
  const importance = costs.map((cost, i) => Math.max(cost, least) / (sizes[i] || largest(sizes)));
  const imageOf = (valueAt: (i: number) => number): Float64Array => importance.map((weight, i) => weight * valueAt(i));
  const generators: Generator[] = [];
  members.forEach((member, j) => {
    if (member === PINNED || x[j] === 0) return;
    const step = new Float64Array(width);
    step[j] = powerOfTwo(exponentOf(x[j]) - FRACTION_BITS);
    generators.push({ step, image: imageOf((i) => matrix[active[i] * width + j] * step[j]) });
  });
  const target = { step: new Float64Array(width), image: imageOf((i) => residuals[i]) };
  reduceByLattice(target, generators);
  return x.map((value, j) => value + target.step[j]);
}
