/** Steps that the F01, F03 and F04 families share. They work on copies, so that a fault leaves the outputs alone. */
import { factorCholesky, solveCholesky } from "../../../src/linear/cholesky.js";
import { convertToCrout, factorLu, failedPivot, type Lu } from "../../../src/linear/lu.js";
import {
  copyMatrix,
  copySymmetric,
  element,
  type Matrix,
  newMatrix,
  type Solve,
  transposed,
} from "../../../src/linear/matrix.js";
import { solvePlain, solveRefined } from "../../../src/linear/refinement.js";
import { type Fault, fault } from "../../runtime/fault.js";

export function factorGeneral(a: Matrix): Lu | Fault<"singular"> {
  const lu = factorLu(a, newMatrix(a.rows, a.rows));
  const k = failedPivot(lu);
  if (k < 0) return lu;
  const pivot = element(lu.factors, k, k);
  const cause = pivot === 0 ? "is singular" : "holds a number that is not finite, or its factors overflow";
  return fault("singular", `\`a\` ${cause}: pivot ${k + 1} is ${pivot}.`);
}

/** Spoils `lu`. */
export function storeCrout({ factors }: Lu, target: Matrix): void {
  convertToCrout(factors);
  copyMatrix(factors, target);
}

export function indefiniteFault(order: number): Fault<"indefinite"> {
  return fault("indefinite", `The leading minor of order ${order} of \`a\` is not positive definite and finite.`);
}

interface Definite {
  /** L, in the lower triangle. */
  readonly factor: Matrix;
  readonly solve: Solve;
}

/** Reads the upper triangle. */
export function factorDefinite(a: Matrix): Definite | Fault<"indefinite"> {
  const factor = newMatrix(a.rows, a.rows);
  const finished = factorCholesky(transposed(a), factor);
  return finished < a.rows ? indefiniteFault(finished + 1) : { factor, solve: (x) => solveCholesky(factor, x) };
}

export function fullFromUpper(a: Matrix): Matrix {
  return copySymmetric(transposed(a), newMatrix(a.rows, a.rows));
}

/** NaN in B propagates. An overflow is the fault `key`, since it would spread NaN to other elements. */
export function plainSolution<Key extends string>(key: Key, solve: Solve, b: Matrix): Matrix | Fault<Key> {
  const x = newMatrix(b.rows, b.columns);
  return solvePlain(solve, b, x) ? x : fault(key, "`a` is so near to singular that the result overflows.");
}

export function refinedSolution(a: Matrix, solve: Solve, b: Matrix): Matrix | Fault<"unrefined"> {
  const x = newMatrix(b.rows, b.columns);
  const failed = solveRefined(a, solve, b, x);
  if (failed < 0) return x;
  const causes = "`a` is too ill-conditioned, or a number is not finite";
  return fault("unrefined", `Refinement does not converge for column ${failed + 1} of the solution: ${causes}.`);
}
