import { checkAbove, checkCount, checkOptions, checkTolerance, finiteCopy } from "../base/arguments.js";
import { checkFunction, copyMatrixResult, copyResult } from "../base/callbacks.js";
import { ROOT_OF_ROUNDOFF, UNIT_ROUNDOFF } from "../base/constants.js";
import { ArgumentError } from "../base/errors.js";
import { largest } from "../base/magnitudes.js";
import { newReals } from "../base/memory.js";
import type { Rows } from "../base/rows.js";
import { serialisable } from "../base/serialisable.js";
import type { Equations } from "./equations.js";
import { HybridSolver } from "./hybrid.js";

export interface EquationOptions {
  /** A guess at the solution. */
  readonly start: ArrayLike<number>;
  /** Row i holds the derivatives of f[i]. Forward differences by default. */
  readonly jacobian?: (x: Float64Array) => Rows;
  /** How many diagonals below and above the Jacobian's main one can be nonzero. It makes differences cheaper. */
  readonly band?: readonly [lower: number, upper: number];
  /** Positive factors that bring the unknowns to like size. By default they come from the Jacobian. */
  readonly scales?: ArrayLike<number>;
  /** The error allowed in the scaled x, relative to its norm. About 1e-8 by default. */
  readonly tolerance?: number;
  /** Also stops where the norm of f is at most this, which a root at the origin may need. 0 by default. */
  readonly valueTolerance?: number;
  /** 200·(n + 1) by default. The iteration in progress and the error estimate may pass it. */
  readonly maxEvaluations?: number;
}

export interface EquationSolution {
  /**
   * - `precisionLimit`: x is as good as it can be, but `tolerance` asks for more
   * - `noProgress`: the residuals stopped falling. There may be no root nearby: try another start.
   * - `notFinite`: f or its Jacobian is NaN or infinite at x, or f is wherever a step from x was tried
   */
  readonly status: "converged" | "precisionLimit" | "limitReached" | "noProgress" | "notFinite";
  /** The best point found, and f there. */
  readonly x: Float64Array;
  readonly residuals: Float64Array;
  /** An estimate of the largest error in x: four times Newton's correction. Rounding errors in f can add to it. */
  readonly error: number;
  readonly evaluations: number;
}

/**
 * An x where n functions of n unknowns are all 0, by Powell's hybrid method. The x that callbacks get is valid only
 * during the call.
 *
 * @throws ArgumentError for a bad option, or a callback's result of the wrong shape
 * @throws ResourceError past 5,000 unknowns
 */
export function solveEquations(f: (x: Float64Array) => ArrayLike<number>, options: EquationOptions): EquationSolution {
  checkOptions(options, ["start", "jacobian", "band", "scales", "tolerance", "valueTolerance", "maxEvaluations"]);
  checkFunction("f", f);
  const x = finiteCopy("start", options.start);
  const n = x.length;
  if (n === 0) throw new ArgumentError("start", options.start, "have at least one element");
  const {
    jacobian,
    band = [n, n],
    tolerance = ROOT_OF_ROUNDOFF,
    valueTolerance = 0,
    maxEvaluations = 200 * (n + 1),
  } = options;
  if (jacobian !== undefined) checkFunction("jacobian", jacobian);
  const [lower, upper] = finiteCopy("band", band, 2);
  checkCount("band[0]", lower, 0);
  checkCount("band[1]", upper, 0);
  const scales = options.scales === undefined ? undefined : finiteCopy("scales", options.scales, n);
  for (const [j, scale] of scales?.entries() ?? []) checkAbove(`scales[${j}]`, scale, 0);
  checkTolerance("tolerance", tolerance);
  checkTolerance("valueTolerance", valueTolerance);
  checkCount("maxEvaluations", maxEvaluations, 1);

  const equations: Equations = {
    residuals: (point, values) => copyResult("f", f(point), values),
    jacobian: jacobian && ((point, _, columns) => copyMatrixResult("jacobian", jacobian(point), n, columns)),
    lower,
    upper,
    noise: 0,
  };
  const solver = new HybridSolver(equations, x, {
    tolerance,
    valueTolerance,
    maxEvaluations,
    scales,
    radiusFactor: 100,
  });
  const ending = solver.solve();
  const hasModel = ending !== "notFinite" && solver.linearise();
  return serialisable({
    status: ending === "idleTrials" || ending === "idleJacobians" ? "noProgress" : ending,
    x,
    residuals: solver.f,
    error: hasModel ? 4 * (largest(solver.model.newtonStep(newReals(n))) + UNIT_ROUNDOFF * largest(x)) : Infinity,
    evaluations: solver.evaluations,
  });
}
