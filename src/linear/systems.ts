/** Linear systems and least squares. A matrix that is returned has its rows end to end. */
import { checkChoice, checkOptions, finiteCopy } from "../base/arguments.js";
import { UNIT_ROUNDOFF } from "../base/constants.js";
import { ArgumentError } from "../base/errors.js";
import { newReals } from "../base/memory.js";
import { columnCount, type Rows, readRows } from "../base/rows.js";
import { serialisable } from "../base/serialisable.js";
import { factorCholesky, solveCholesky } from "./cholesky.js";
import { readSquareMatrix, readSymmetricMatrix } from "./inputs.js";
import { minimiseResidual, minimiseWide } from "./least-squares.js";
import { factorLu, failedPivot, solveLu } from "./lu.js";
import { byRows, identity, type Matrix, newMatrix, type Solve } from "./matrix.js";
import { factorQr } from "./qr.js";
import { solvePlain, solveRefined } from "./refinement.js";

export interface SolveOptions {
  /** Uses Cholesky's factor, which takes half the work. The matrix must be symmetric. */
  readonly positiveDefinite?: boolean;
  /** With `false` it is quicker, but digits may be lost to ill-conditioning without notice. */
  readonly refine?: boolean;
}

export interface LinearSystem extends SolveOptions {
  readonly a: Rows;
  /** A vector, or a matrix with a right-hand side in each column. */
  readonly b: Rows;
}

/** Refinement goes on until a correction is a rounding of the column's largest element, or ends in "illConditioned". */
export type LinearSolution =
  | { readonly status: "solved"; readonly x: Float64Array }
  | { readonly status: "singular" | "indefinite" | "illConditioned"; readonly x?: undefined };

export interface LeastSquaresProblem {
  readonly a: Rows;
  readonly b: ArrayLike<number>;
  /** Singular values up to this fraction of the largest count as 0. By default 2^-52 times the longer side of A. */
  readonly rankTolerance?: number;
}

export interface LeastSquaresSolution {
  readonly x: Float64Array;
  readonly rank: number;
  /** |A·x - b|. */
  readonly residualNorm: number;
  /** From 1 to n times the ratio of A's extreme singular values. x may have lost as many digits as this has. */
  readonly condition: number;
}

function solverFor(a: Matrix, isDefinite: boolean): Solve | undefined {
  const factors = newMatrix(a.rows, a.rows);
  if (isDefinite) return factorCholesky(a, factors) < a.rows ? undefined : (x) => solveCholesky(factors, x);
  const lu = factorLu(a, factors);
  return failedPivot(lu) >= 0 ? undefined : (x) => solveLu(lu, x);
}

function solveFor(rows: Rows, sidesOf: (n: number) => Matrix, options: SolveOptions): LinearSolution {
  const { positiveDefinite = false, refine = true } = options;
  checkChoice("positiveDefinite", positiveDefinite, [false, true]);
  checkChoice("refine", refine, [false, true]);
  const a = positiveDefinite ? readSymmetricMatrix(rows) : readSquareMatrix(rows);
  const b = sidesOf(a.rows);
  const solve = solverFor(a, positiveDefinite);
  if (solve === undefined) return { status: positiveDefinite ? "indefinite" : "singular" };
  const x = newReals(b.rows * b.columns);
  const view = byRows(x, b.rows, b.columns);
  const isSolved = refine ? solveRefined(a, solve, b, view) < 0 : solvePlain(solve, b, view);
  return isSolved ? serialisable({ status: "solved", x }) : { status: "illConditioned" };
}

/**
 * Solves A·x = b for a square A.
 * @throws ArgumentError for a wrong size, or a number that is not finite
 * @throws ResourceError past order 10,000
 */
export function solveLinear(system: LinearSystem): LinearSolution {
  checkOptions(system, ["a", "b", "positiveDefinite", "refine"]);
  function sidesOf(n: number): Matrix {
    const count = columnCount("b", system.b, n) ?? 0;
    if (count === 0 && n > 0) throw new ArgumentError("b", system.b, `have ${n} elements or rows`);
    return byRows(readRows("b", system.b, n, count), n, count);
  }
  return solveFor(system.a, sidesOf, system);
}

/** As `solveLinear`, for A·X = I. */
export function invertMatrix(a: Rows, options: SolveOptions = {}): LinearSolution {
  checkOptions(options, ["positiveDefinite", "refine"]);
  return solveFor(a, identity, options);
}

/**
 * The shortest x that minimises |A·x - b|, for an A of any shape and rank.
 * @throws ArgumentError for a wrong size, or a number that is not finite
 * @throws ResourceError if both sides of A are past 10,000, or 5,000 if the rank is in doubt
 */
export function solveLeastSquares(problem: LeastSquaresProblem): LeastSquaresSolution {
  checkOptions(problem, ["a", "b", "rankTolerance"]);
  const b = finiteCopy("b", problem.b);
  const [m, n] = [b.length, columnCount("a", problem.a, b.length) ?? 0];
  const { rankTolerance = Math.max(m, n) * Number.EPSILON } = problem;
  if (!(typeof rankTolerance === "number" && rankTolerance >= 0 && rankTolerance < 1)) {
    throw new ArgumentError("rankTolerance", rankTolerance, "be at least 0 and below 1");
  }
  const a = byRows(readRows("a", problem.a, m, n), m, n);
  const tolerance = Math.max(rankTolerance, UNIT_ROUNDOFF);
  const fit = m >= n ? minimiseResidual(factorQr(a), b, tolerance) : minimiseWide(a, b, tolerance);
  if (fit === undefined) throw new ArgumentError("a", problem.a, "have a norm that does not overflow");
  const { x, rank, residualNorm, condition } = fit;
  return serialisable({ x, rank, residualNorm, condition });
}
