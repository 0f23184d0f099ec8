import { type Matrix, transposed } from "../../linear/matrix.js";
import { solveLower, solveUpper } from "../../linear/triangular.js";
import type { ScaledRows } from "../problem/scaled-rows.js";
import { GramSchmidt } from "./gram-schmidt.js";

/** A constraint is violated if it fails by this share of the terms of the step. */
const VIOLATED = 1e-9;
/** Rounding could make the method cycle, so it ends after this many constraints for each unknown. */
const ADDITIONS_PER_UNKNOWN = 4;

/**
 * Overwrites `step`, the unconstrained minimum of a quadratic with the Hessian RᵀR, with the minimum subject to
 * slacks + C·step ≥ 0. This is Goldfarb and Idnani's dual method, in the coordinates R·step: each violated constraint
 * in turn is made tight, and an active one is dropped when its multiplier falls to 0.
 */
export function constrainStep(constraints: ScaledRows, slacks: Float64Array, r: Matrix, step: Float64Array): void {
  const { arena, matrix, matrixAt, count, unknowns, width } = constraints;
  const [rates, terms] = [arena.uninitialised(count), arena.uninitialised(count)];
  const normals = new GramSchmidt(arena, unknowns, unknowns);
  const { vector, coefficients } = normals;
  const lower = transposed(r);
  const active: number[] = [];
  const multipliers: number[] = [];

  /** Of the constraint's normal R⁻ᵀ·row, against those of the active ones. */
  function orthogonalise(row: number): number {
    for (let j = 0; j < width; j++) vector[j] = matrix[row * width + j];
    solveLower(lower, vector);
    const length = normals.orthogonalise();
    return normals.size < unknowns ? length : 0;
  }

  function drop(position: number): void {
    active.splice(position, 1);
    multipliers.splice(position, 1);
    for (normals.size = position; normals.size < active.length; ) normals.add(orthogonalise(active[normals.size]));
  }

  /** False if the row contradicts the active ones. */
  function makeTight(row: number, violation: number): boolean {
    for (let multiplier = 0, left = violation; ; ) {
      const length = orthogonalise(row);
      // As the row's multiplier rises by 1, the others drop by `falls`, and its violation by length².
      const falls = coefficients.slice();
      solveUpper(normals.r, falls);
      let [rise, blocking] = [left / (length * length), -1];
      for (let k = 0; k < active.length; k++) {
        if (falls[k] > 0 && multipliers[k] < rise * falls[k]) [rise, blocking] = [multipliers[k] / falls[k], k];
      }
      if (!(rise < Infinity)) return false;
      for (let k = 0; k < active.length; k++) multipliers[k] -= rise * falls[k];
      multiplier += rise;
      left -= rise * length * length;
      if (blocking < 0) normals.add(length);
      solveUpper(r, vector);
      for (let j = 0; j < unknowns && length > 0; j++) step[j] += rise * vector[j];
      if (blocking < 0) {
        active.push(row);
        multipliers.push(multiplier);
        return true;
      }
      drop(blocking);
    }
  }

  for (let additions = 0; additions < ADDITIONS_PER_UNKNOWN * unknowns; additions++) {
    arena.run.multiply(rates.byteOffset, terms.byteOffset, matrixAt, step.byteOffset, count, width);
    let [worst, violation] = [-1, 0];
    for (let i = 0; i < count; i++) {
      const shortfall = -Math.max(slacks[i], 0) - rates[i];
      if (shortfall > violation && shortfall > VIOLATED * terms[i] && !active.includes(i))
        [worst, violation] = [i, shortfall];
    }
    if (worst < 0 || !makeTight(worst, violation)) return;
  }
}

/** How many times over a constrained step can be taken before it violates one of the rows from `first` to `end`. */
export function longestMultiple(
  slacks: Float64Array,
  rates: Float64Array,
  terms: Float64Array,
  first: number,
  end: number,
): number {
  let limit = Infinity;
  for (let i = first; i < end; i++) {
    if (-rates[i] > VIOLATED * terms[i]) limit = Math.min(limit, slacks[i] / -rates[i]);
  }
  return Math.max(limit, 1);
}
