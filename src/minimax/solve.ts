/**
 * Minimises max|b - A·x|.
 *
 * 1. Scale b and the columns by powers of two, and set aside the dependent columns, whose unknowns are 0 (pivots.ts).
 * 2. Factor the rest as Q·R, and solve for y = R·x by exchanges (exchange.ts). Then solve again for the residuals.
 * 3. Accept x only if its largest residual meets the dual's lower bound, both from residuals in double-double.
 */

import { exponentOf, largest, shifted, unitScale } from "../base/magnitudes.js";
import { checkLimit, newReals } from "../base/memory.js";
import { byColumns, type Matrix, newMatrix, readColumn, writeColumn } from "../linear/matrix.js";
import { factorQr, formQ } from "../linear/qr.js";
import { residualVector } from "../linear/refinement.js";
import { solveUpper } from "../linear/triangular.js";
import { Exchange, type SignedRow } from "./exchange.js";
import { independentColumns } from "./pivots.js";

export interface MinimaxFit {
  /**
   * - `optimal`: multipliers show that `norm` is within 1e-9 of the least, plus 1e-12 of the largest |b|.
   * - `illConditioned`: that could not be shown in double precision. The other members describe the last point.
   */
  readonly status: "optimal" | "illConditioned";
  readonly x: Float64Array;
  /** b - A·x. */
  readonly residuals: Float64Array;
  /** The largest |residual|. */
  readonly norm: number;
  /** Of A. The unknown of a column that is a combination of the others, to about 13 digits, is 0. */
  readonly rank: number;
  /** Whether the multipliers also show that no other x is optimal. */
  readonly isUnique: boolean;
  /** The number of exchanges. */
  readonly steps: number;
}

/** Each exchange takes O(n³ + m·n) time, and there are a few for each unknown. */
const MAX_UNKNOWNS = 400;
const MAX_STEPS_PER_UNKNOWN = 200;

const RELATIVE_GAP = 1e-9;

/** Relative to the largest |b|. */
const ABSOLUTE_GAP = 1e-12;

interface Levelled {
  readonly x: Float64Array;
  readonly reference: readonly SignedRow[];
  readonly weights: Float64Array;
  readonly steps: number;
}

/** For independent columns. With none, the largest |b| alone is the reference. */
function levelled(a: Matrix, b: Float64Array): Levelled {
  const { rows: m, columns: n } = a;
  const x = newReals(n);
  if (n === 0) {
    const size = largest(b);
    const row = b.findIndex((value) => Math.abs(value) === size);
    return { x, reference: [{ row, sign: Math.sign(b[row]) }], weights: Float64Array.of(1), steps: 0 };
  }
  const [factors, q] = [newMatrix(m, n), newReals(m * n)];
  formQ(factorQr(a, factors), byColumns(q, m, n));
  const exchange = new Exchange(Array.from(x, (_, j) => q.subarray(j * m, (j + 1) * m)));
  for (let pass = 0; pass < 2; pass++) {
    const step = exchange.level(residualVector(a, x, b), MAX_STEPS_PER_UNKNOWN * (n + 1));
    solveUpper(factors, step);
    for (let j = 0; j < n; j++) x[j] += step[j];
  }
  return { x, reference: exchange.reference, weights: exchange.weights(), steps: exchange.steps };
}

/** If Σ λₖ·σₖ·aₖ = 0, then Σ λₖ·σₖ·rₖ is the same for every x, so some |r| is at least that over Σ|λₖ|. */
function lowerBound({ reference, weights }: Levelled, residuals: Float64Array): number {
  const sum = reference.reduce((total, { row, sign }, k) => total + weights[k] * sign * residuals[row], 0);
  return Math.abs(sum) / weights.reduce((total, weight) => total + Math.abs(weight), 0);
}

/** For finite numbers, and at least one row and column. It changes neither argument. @throws ResourceError */
export function solveMinimax(a: Matrix, b: Float64Array): MinimaxFit {
  checkLimit("the number of unknowns", a.columns, MAX_UNKNOWNS);
  const given = Array.from({ length: a.columns }, (_, j) => readColumn(a, j, newReals(a.rows)));
  const [scales, bScale] = [given.map((column) => unitScale(largest(column))), unitScale(largest(b))];
  for (const [j, column] of given.entries()) for (let i = 0; i < a.rows; i++) column[i] *= scales[j];
  const [kept, side] = [independentColumns(given), b.map((value) => value * bScale)];
  const independent = newMatrix(a.rows, kept.length);
  for (const [k, j] of kept.entries()) writeColumn(independent, k, given[j]);
  const found = levelled(independent, side);
  const x = newReals(a.columns);
  for (const [k, j] of kept.entries()) {
    // The check is of x as the caller gets it, after any overflow or underflow.
    const exponent = exponentOf(scales[j]) - exponentOf(bScale);
    x[j] = shifted(found.x[k], exponent);
    found.x[k] = shifted(x[j], -exponent);
  }
  const residuals = residualVector(independent, found.x, side);
  const [norm, floor] = [largest(residuals), ABSOLUTE_GAP * largest(side)];
  const isOptimal = norm <= floor || norm <= (1 + RELATIVE_GAP) * lowerBound(found, residuals) + floor;
  const isPinned = norm <= floor || found.weights.every((weight) => weight > RELATIVE_GAP);
  return {
    status: isOptimal ? "optimal" : "illConditioned",
    x,
    residuals: residuals.map((value) => value / bScale),
    norm: norm / bScale,
    rank: kept.length,
    isUnique: isOptimal && kept.length === a.columns && isPinned,
    steps: found.steps,
  };
}
